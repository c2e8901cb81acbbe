import { useState } from 'preact/hooks';
import type { Model } from '../../src/shared/messages';
import type { ExportFormat, Listing } from '../../src/shared/protocol';
import { capitalized, counted, formatNumber } from '../../src/shared/words';
import { Button, Icon, IconButton, Toolbar } from '../common/controls';
import type { Span } from '../common/gridGeometry';
import { send } from '../common/host';
import type { ViewProps } from '../common/mount';
import { Banner, Empty, type NoticeProps, obstacle, ShowProblems } from '../common/notices';
import { useZoom, ZoomButtons } from '../common/Zoom';
import { Gallery } from './Gallery';
import { ALL, BATCH, type Search, useListing } from './useListing';
import { usePages } from './usePages';

const EXPORTS: ExportFormat[] = ['json', 'csv', 'svg'];

const STATES: Record<Listing['state'], { icon: string; words: string }> = {
  running: { icon: 'loading', words: 'so far' },
  paused: { icon: 'debug-pause', words: 'so far' },
  complete: { icon: 'pass', words: 'in all' },
  capped: { icon: 'warning', words: 'kept; there may be more' },
  failed: { icon: 'error', words: 'before the search failed' },
};

export function SolutionsTab({ model, request }: ViewProps) {
  const search = useListing(model, request);
  const [sight, setSight] = useState<Span>({ first: 0, end: 1 });
  const pages = usePages(search.listing, sight);
  const zoom = useZoom();
  const [marked, setMarked] = useState(true);

  const problem = obstacle(model, search.failure ?? pages.failure);
  const absence = absenceOf(model, search);
  if (absence || pages.count === 0) {
    const stop = search.listing && <Button label="Stop" onClick={search.stop} />;
    return <Empty {...(problem ?? absence ?? { icon: 'loading', title: 'Solving…', children: stop })} />;
  }

  return (
    <>
      <Toolbar>
        <Progress search={search} idle={problem !== undefined} />
        <span class="spacer" />
        <IconButton
          icon="diff-single"
          label="Mark Differences"
          pressed={marked}
          onClick={() => setMarked(!marked)}
        />
        <ZoomButtons zoom={zoom} />
        <Exports listing={search.listing} />
      </Toolbar>
      {problem && <Banner {...problem} />}
      <div class={`content ${pages.current ? '' : 'stale'} ${marked ? '' : 'unmarked'}`}>
        <Gallery pages={pages} zoom={zoom.factor} onVisible={setSight} />
      </div>
    </>
  );
}

/** Why there is nothing to show for the text as it is, if that is known. */
function absenceOf({ status }: Model, { listing, starting, start, more }: Search): NoticeProps | undefined {
  if (status?.verdict === 'none' || (listing?.state === 'complete' && listing.count === 0)) {
    const detail = 'The statements that cannot hold together are underlined in the text.';
    return {
      icon: 'circle-slash',
      title: 'No solution',
      detail,
      children: <ShowProblems label="Show the Conflict" />,
    };
  }
  if (listing?.count === 0 && listing.state === 'paused') {
    const children = <Button label="Go On" primary onClick={() => more(BATCH)} />;
    return { icon: 'debug-pause', title: 'Stopped before the first solution', children };
  }
  if (!listing && !starting && (status?.verdict === 'off' || status?.verdict === 'unknown')) {
    const children = <Button label="Search" primary onClick={() => start(BATCH)} />;
    return {
      icon: 'question',
      title: capitalized(status.text),
      detail: 'A search from here has no time limit.',
      children,
    };
  }
  return undefined;
}

function Progress({ search: { listing, more, stop }, idle }: { search: Search; idle: boolean }) {
  if (!listing) return <span role="status">{idle ? 'Out of date' : 'Solving…'}</span>;
  const { icon, words } = STATES[listing.state];
  const running = listing.state === 'running';
  const paused = listing.state === 'paused';
  return (
    <>
      <span role="status" aria-busy={running}>
        <Icon name={icon} />
        <span>
          <strong>{counted(listing.count, 'solution')}</strong> <span class="muted">{words}</span>
        </span>
      </span>
      {(running || paused) && (
        <Button
          label={running ? 'Stop' : 'More'}
          hint={running ? undefined : `Find ${formatNumber(BATCH)} more`}
          primary
          onClick={running ? stop : () => more(BATCH)}
        />
      )}
      {paused && <Button label="All" hint={`Find up to ${formatNumber(ALL)}`} onClick={() => more(ALL)} />}
    </>
  );
}

function Exports({ listing }: { listing: Listing | undefined }) {
  return (
    <fieldset class="exports" aria-label="Export">
      <Icon name="save" />
      {EXPORTS.map((format) => (
        <Button
          key={format}
          label={format.toUpperCase()}
          hint={`Export as ${format.toUpperCase()}`}
          disabled={!listing}
          onClick={() => listing && send({ type: 'export', listing: listing.id, format })}
        />
      ))}
    </fieldset>
  );
}
