import { useState } from 'preact/hooks';
import type { Trace } from '../../src/shared/inspection';
import { counted } from '../../src/shared/words';
import { Button, Select, Toolbar } from '../common/controls';
import { mount, type ViewProps } from '../common/mount';
import { Banner, Empty, obstacle } from '../common/notices';
import { revisionThatRuns, useAnswer } from '../common/useAnswer';
import { Replay } from './Replay';
import './trace.css';

const ENGINES = ['cdcl', 'dpll', 'dp'];
const HEURISTICS = ['default', 'vsids', 'vmtf', 'dlis', 'jeroslow-wang', 'clause-weight', 'random'];
const FIRST_LIMIT = 2000;
const LAST_LIMIT = 16_000;

function TraceView({ model }: ViewProps) {
  const [engine, setEngine] = useState('cdcl');
  const [choice, setChoice] = useState('default');
  const [limit, setLimit] = useState(FIRST_LIMIT);
  const branches = engine !== 'dp';
  const heuristic = branches && choice !== 'default' ? choice : undefined;
  const revision = revisionThatRuns(model);
  const question = revision && `${revision} ${engine} ${heuristic} ${limit}`;
  const { result, current, failure } = useAnswer(
    'riddle.trace',
    { uri: model.uri, engine, heuristic, limit },
    question,
  );
  const problem = obstacle(model, failure);
  const extensible = current && result?.result.complete === false && limit < LAST_LIMIT;

  return (
    <>
      <Toolbar>
        <Select label="Engine" value={engine} options={ENGINES} onChange={setEngine} />
        {branches && <Select label="Heuristic" value={choice} options={HEURISTICS} onChange={setChoice} />}
        <span class="spacer" />
        <span role="status" class="muted">
          {current && result ? outcome(result) : !problem && 'Tracing…'}
        </span>
        {extensible && (
          <Button label="Further" hint="Trace twice as far" onClick={() => setLimit(limit * 2)} />
        )}
      </Toolbar>
      {result && result.events.length > 0 ? (
        <>
          {problem && <Banner {...problem} />}
          <Replay key={`${engine} ${heuristic}`} events={result.events} current={current} />
        </>
      ) : (
        <Empty {...(problem ?? (current ? NOTHING_TO_SEARCH : { icon: 'loading', title: 'Tracing…' }))} />
      )}
    </>
  );
}

const NOTHING_TO_SEARCH = { icon: 'info', title: 'There is nothing to search' };

function outcome({ result }: Trace): string {
  return `${result.complete ? result.status : 'cut short'} after ${counted(result.conflicts, 'conflict')}`;
}

mount(TraceView);
