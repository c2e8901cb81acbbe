import { useState } from 'preact/hooks';
import type { Range } from '../../src/shared/protocol';
import { Button, Toolbar } from '../common/controls';
import { execute } from '../common/host';
import { mount, type ViewProps } from '../common/mount';
import { Banner, Empty, type NoticeProps, obstacle } from '../common/notices';
import { revisionThatRuns, useAnswer } from '../common/useAnswer';
import { useHighlight } from '../common/useHighlight';
import { Chart } from './Chart';
import './compare.css';

/** A comparison keeps a processor busy, so it runs when asked for and not after each edit. */
function CompareView(props: ViewProps) {
  const [round, setRound] = useState(0);
  const again = () => setRound(round + 1);
  return <Comparison key={`${props.request.serial} ${round}`} {...props} again={again} />;
}

function Comparison({ model, statement, again }: ViewProps & { again: () => void }) {
  const place = { uri: model.uri, position: statement };
  const [finished, setFinished] = useState<string>();
  const { result, current, failure } = useAnswer(
    'riddle.compare',
    place,
    finished ?? revisionThatRuns(model),
  );
  if (current && finished === undefined) setFinished(revisionThatRuns(model));

  const [applied, setApplied] = useState<{ using: string; revision: number }>();
  const [refusal, setRefusal] = useState<string>();
  const unchanged = finished === `${model.revision}`;
  useHighlight(unchanged && result ? [result] : []);

  const problem = obstacle(model, failure ?? refusal);
  if (!result) return <Empty {...(problem ?? COMPARING)} />;

  function apply(using: string): void {
    const onResult = () => setApplied({ using, revision: model.revision + 1 });
    setRefusal(undefined);
    execute('riddle.applyEncoding', { ...place, using: [using] }, { onResult, onFailure: setRefusal });
  }

  // The edit that applies an encoding leaves the figures true.
  const justApplied = applied?.revision === model.revision ? applied.using : undefined;
  const notice = problem ?? (unchanged || justApplied ? undefined : CHANGED);
  return (
    <>
      <Toolbar>
        <strong role="status">{scopeOf(result.range)}</strong>
        <span class="spacer" />
        <Button label="Compare Again" icon="refresh" onClick={again} />
      </Toolbar>
      {notice && <Banner {...notice} />}
      <div class={notice ? 'content chart stale' : 'content chart'}>
        <Chart rows={result.rows} applied={justApplied} onApply={apply} />
        <p class="muted" role="status">
          {justApplied
            ? `The model now uses ${justApplied}.`
            : 'Click a row to write its encoding into the model.'}
        </p>
      </div>
    </>
  );
}

const COMPARING: NoticeProps = {
  icon: 'loading',
  title: 'Comparing…',
  detail: 'The model is compiled and solved under each encoding that applies.',
};
const CHANGED: NoticeProps = { icon: 'history', title: 'The model has changed' };

function scopeOf(statement: Range | undefined): string {
  return statement ? `The statement on line ${statement.start.line + 1}` : 'The whole model';
}

mount(CompareView);
