import type { Solution } from '../../src/shared/protocol';
import type { Span } from '../common/gridGeometry';

const LARGEST_PAGE = 60;
/** How many solutions are kept on each side of those in sight. */
const KEPT = 400;

/** Solutions by their index, from 0. */
export type Loaded = ReadonlyMap<number, Solution>;

/** The next page to fetch so that `span` can be shown, if any is needed. */
export function nextPage(loaded: Loaded, span: Span): { start: number; count: number } | undefined {
  let start = span.first;
  while (start < span.end && loaded.has(start)) start++;
  let end = start;
  while (end < span.end && end - start < LARGEST_PAGE && !loaded.has(end)) end++;
  return end > start ? { start, count: end - start } : undefined;
}

/** Adds a page, and forgets what is far out of sight. */
export function withPage(loaded: Loaded, page: Solution[], span: Span): Loaded {
  const near = [...loaded].filter(([index]) => index >= span.first - KEPT && index < span.end + KEPT);
  return new Map([...near, ...page.map((solution) => [solution.number - 1, solution] as const)]);
}
