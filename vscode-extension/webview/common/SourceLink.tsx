import type { Range } from '../../src/shared/protocol';
import { send } from './host';

/** Names a statement, and puts the cursor on it when clicked. */
export function SourceLink({ text, range }: { text: string; range?: Range }) {
  if (!range) return <span class="muted">{text}</span>;
  return (
    <button type="button" class="link" onClick={() => send({ type: 'reveal', range })}>
      {text} <span class="muted">line {range.start.line + 1}</span>
    </button>
  );
}
