import { useState } from 'preact/hooks';
import type { CompareRow } from '../../src/shared/inspection';
import { Icon } from '../common/controls';
import { type Bar, barOf, MEASURES, type Measure, sortedBy } from './measures';

interface Props {
  rows: CompareRow[];
  applied: string | undefined;
  onApply: (using: string) => void;
}

/** A table that is also a bar chart of each measure. */
export function Chart({ rows, applied, onApply }: Props) {
  const [order, setOrder] = useState<Measure>();
  return (
    <table aria-label="Encodings compared">
      <thead>
        <tr>
          <th scope="col">Encoding</th>
          {MEASURES.map((measure) => (
            <th key={measure.field} scope="col" aria-sort={measure === order ? 'ascending' : undefined}>
              <button
                type="button"
                title="Sort"
                onClick={() => setOrder(measure === order ? undefined : measure)}
              >
                {measure.title}
                {measure === order && <Icon name="arrow-up" />}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(order ? sortedBy(rows, order) : rows).map((row) => (
          <Row key={row.using} row={row} rows={rows} applied={applied} onApply={onApply} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ row, rows, applied, onApply }: Props & { row: CompareRow }) {
  const kind = row.kind && <span class="kind">{row.kind}</span>;
  if (row.status === 'over-limit') {
    return (
      <tr>
        <th scope="row">
          <span class="formula muted">{row.using}</span>
          {kind}
        </th>
        <td colSpan={MEASURES.length} class="muted">
          {row.message ?? 'Over the size limit'}
        </td>
      </tr>
    );
  }
  return (
    <tr class={row.using === applied ? 'choice applied' : 'choice'}>
      <th scope="row">
        <button
          type="button"
          class="link formula"
          aria-label={`Use ${row.using}`}
          onClick={() => onApply(row.using)}
        >
          {row.using}
        </button>
        {(applied ? row.using === applied : row.inUse) && <span class="badge">in use</span>}
        {kind}
      </th>
      {MEASURES.map((measure) => (
        <BarCell key={measure.field} bar={barOf(row, measure, rows)} />
      ))}
    </tr>
  );
}

function BarCell({ bar }: { bar: Bar | undefined }) {
  if (!bar) return <td class="muted">–</td>;
  return (
    <td class={bar.best ? 'best' : undefined}>
      {bar.label}
      {bar.best && <span class="for-screen-readers"> (best)</span>}
      <div class="track">
        <div class="bar" style={{ width: `${bar.share * 100}%` }} />
      </div>
    </td>
  );
}
