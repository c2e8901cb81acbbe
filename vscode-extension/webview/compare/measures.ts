import type { CompareRow } from '../../src/shared/inspection';
import { formatNumber } from '../../src/shared/words';

export interface Measure {
  title: string;
  field: 'variables' | 'clauses' | 'conflicts' | 'seconds';
  format: (value: number) => string;
  /** It measures the search, so a run that was cut short gives only a lower bound. */
  ofSearch: boolean;
}

export const MEASURES: Measure[] = [
  { title: 'Variables', field: 'variables', format: formatNumber, ofSearch: false },
  { title: 'Clauses', field: 'clauses', format: formatNumber, ofSearch: false },
  { title: 'Conflicts', field: 'conflicts', format: formatNumber, ofSearch: true },
  { title: 'Time', field: 'seconds', format: formatSeconds, ofSearch: true },
];

export interface Bar {
  label: string;
  /** The length, as a part of the longest bar of the column. */
  share: number;
  /** No row does better, and some row does worse. */
  best: boolean;
}

export function barOf(row: CompareRow, measure: Measure, rows: readonly CompareRow[]): Bar | undefined {
  const value = row[measure.field];
  if (typeof value !== 'number') return undefined;
  const values = rows.flatMap((other) => other[measure.field] ?? []);
  const largest = Math.max(...values);
  const least = Math.min(...rows.map((other) => rankOf(other, measure)));
  return {
    label: (isLowerBound(row, measure) ? '> ' : '') + measure.format(value),
    share: largest === 0 ? 0 : value / largest,
    best: rankOf(row, measure) === value && value === least && value < largest,
  };
}

/** The rows from best to worst, with those that have no final figure last. */
export function sortedBy(rows: readonly CompareRow[], measure: Measure): CompareRow[] {
  return rows.toSorted((a, b) => rankOf(a, measure) - rankOf(b, measure));
}

function rankOf(row: CompareRow, measure: Measure): number {
  return isLowerBound(row, measure) ? Number.MAX_VALUE : (row[measure.field] ?? Number.MAX_VALUE);
}

function isLowerBound(row: CompareRow, measure: Measure): boolean {
  return measure.ofSearch && row.status === 'unknown';
}

function formatSeconds(seconds: number): string {
  const rounded = Number(seconds.toPrecision(2));
  return rounded < 1 ? `${Number((rounded * 1000).toPrecision(2))} ms` : `${formatNumber(rounded)} s`;
}
