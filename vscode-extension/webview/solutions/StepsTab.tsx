import type { Model } from '../../src/shared/messages';
import type { Instance, Steps } from '../../src/shared/protocol';
import { Banner, Empty, obstacle } from '../common/notices';
import { Player, StepList, usePlayback } from '../common/Player';
import { SourceLink } from '../common/SourceLink';
import { revisionThatRuns, useAnswer } from '../common/useAnswer';
import { useHighlight } from '../common/useHighlight';
import { Picture } from './Picture';

const MILLISECONDS_PER_STEP = 1800;

export function StepsTab({ model }: { model: Model }) {
  const { result, current, failure } = useAnswer('riddle.steps', { uri: model.uri }, revisionThatRuns(model));
  const problem = obstacle(model, failure);
  if (!result || (result.steps.length === 0 && !current)) {
    return <Empty {...(problem ?? { icon: 'loading', title: 'Working out the steps…' })} />;
  }
  if (result.steps.length === 0) return <Empty icon="info" title="No steps" detail={result.summary} />;
  return (
    <>
      {problem && <Banner {...problem} />}
      <Deduction deduction={result} current={current} />
    </>
  );
}

function Deduction({ deduction: { steps, summary }, current }: { deduction: Steps; current: boolean }) {
  const playback = usePlayback(steps.length, MILLISECONDS_PER_STEP);
  const step = steps[playback.index];
  useHighlight(current && step ? step.because : []);
  if (!step) return null;
  return (
    <div class={current ? 'content' : 'content stale'}>
      <Player playback={playback} />
      <div class="step">
        <p class="sentence" aria-live="polite">
          {step.text}
        </p>
        <ul class="reasons" aria-label="Statements used">
          {step.because.map((instance) => (
            <li key={describe(instance) + instance.line}>
              <SourceLink text={describe(instance)} range={instance.range} />
            </li>
          ))}
        </ul>
        {step.svg && <Picture svg={step.svg} />}
      </div>
      <div class="content all-steps">
        <StepList label="Steps" playback={playback}>
          {(index) => <span>{steps[index]?.text}</span>}
        </StepList>
      </div>
      <p class="summary">{summary}</p>
    </div>
  );
}

/** A binding to a list or an unknown comes as `#3`. */
function isOrdinal(value: unknown): boolean {
  return /^#\d+$/.test(`${value}`);
}

function describe({ kind, label, bindings }: Instance): string {
  const values = Object.entries(bindings).map(
    ([name, value]) => `${name} ${isOrdinal(value) ? '' : '= '}${value}`,
  );
  return [kind, label && `“${label}”`, values.length > 0 && `(${values.join(', ')})`]
    .filter(Boolean)
    .join(' ');
}
