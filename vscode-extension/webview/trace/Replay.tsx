import type { Clause, TraceEvent } from '../../src/shared/inspection';
import { IconButton } from '../common/controls';
import { type Playback, Player, StepList, usePlayback } from '../common/Player';
import { SourceLink } from '../common/SourceLink';
import { useHighlight } from '../common/useHighlight';
import { Conflict } from './Conflict';
import { Trail } from './Trail';
import { conflictInFocus, nearestConflict, trailAfter } from './timeline';

const MILLISECONDS_PER_EVENT = 500;

export function Replay({ events, current }: { events: TraceEvent[]; current: boolean }) {
  const playback = usePlayback(events.length, MILLISECONDS_PER_EVENT);
  const event = events[playback.index];
  useHighlight(current && event?.clause ? [event.clause] : []);
  if (!event) return null;
  const trail = trailAfter(events, playback.index);
  return (
    <div class={current ? 'content' : 'content stale'}>
      <Player playback={playback}>
        <ConflictButton events={events} playback={playback} direction={-1} />
        <ConflictButton events={events} playback={playback} direction={1} />
      </Player>
      <div class={`event ${event.type}`} aria-live={playback.playing ? 'off' : 'polite'}>
        <p class="formula">{event.text}</p>
        <Origin clause={event.clause} level={event.level} />
      </div>
      <Conflict focus={conflictInFocus(events, playback.index)} trail={trail} />
      <div class="history">
        <section>
          <h3>Events</h3>
          <StepList label="Events" playback={playback}>
            {(index) => (
              <>
                <span class={`dot ${events[index]?.type}`} />
                <span>{events[index]?.text}</span>
              </>
            )}
          </StepList>
        </section>
        <section>
          <h3>Trail</h3>
          <Trail trail={trail} />
        </section>
      </div>
    </div>
  );
}

function Origin({ clause, level }: { clause: Clause | undefined; level: number }) {
  return (
    <p>
      <span class="muted">
        Level {level}
        {clause?.origin && ' · '}
      </span>
      {clause?.origin && <SourceLink text={clause.origin} range={clause.range} />}
    </p>
  );
}

interface ConflictButtonProps {
  events: TraceEvent[];
  playback: Playback;
  direction: 1 | -1;
}

function ConflictButton({ events, playback, direction }: ConflictButtonProps) {
  const target = nearestConflict(events, playback.index, direction);
  return (
    <IconButton
      icon={direction === 1 ? 'debug-continue' : 'debug-reverse-continue'}
      label={direction === 1 ? 'Next Conflict' : 'Previous Conflict'}
      disabled={target === undefined}
      onClick={() => playback.goTo(target ?? playback.index)}
    />
  );
}
