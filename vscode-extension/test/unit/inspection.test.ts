import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { CompareRow, GraphNode, ImplicationGraph, TraceEvent } from '../../src/shared/inspection';
import { barOf, MEASURES, sortedBy } from '../../webview/compare/measures';
import { layOut } from '../../webview/trace/layout';
import { conflictInFocus, nearestConflict, trailAfter } from '../../webview/trace/timeline';

function node(id: number): GraphNode {
  return { id, name: `${id}`, level: 1, kind: 'implied', side: 'reason', uip: false };
}

function event(type: string, trail: number, id?: number): TraceEvent {
  return { type, step: 0, level: 0, trail, text: type, literal: id ? { id, name: `${id}` } : undefined };
}

const GRAPH: ImplicationGraph = {
  conflict: 1,
  nodes: [node(1), node(-2), node(0)],
  edges: [
    { from: 1, to: -2, cut: true },
    { from: 1, to: 0, cut: true },
    { from: -2, to: 0, cut: false },
  ],
  resolutions: [],
  omitted: 0,
};

const EVENTS = [
  event('decide', 1, 1),
  event('propagate', 2, -2),
  { ...event('conflict', 2), graph: GRAPH },
  event('learn', 2),
  event('backjump', 0),
  event('propagate', 1, -1),
  event('decide', 2, 3),
  event('backtrack', 2, -3),
];

test('the trail grows, is cut by a backjump, and is flipped by a backtrack', () => {
  const trails = EVENTS.map((_, index) => trailAfter(EVENTS, index).map(({ literal }) => literal?.id));
  assert.deepEqual(trails, [[1], [1, -2], [1, -2], [1, -2], [], [-1], [-1, 3], [-1, -3]]);
});

test('a graph is in focus on the way to its conflict and through its aftermath', () => {
  const reached = EVENTS.map((_, index) => conflictInFocus(EVENTS, index)?.reached);
  assert.deepEqual(reached, [false, false, true, true, true, undefined, undefined, undefined]);
});

test('the nearest conflict is never the present event', () => {
  assert.equal(nearestConflict(EVENTS, 0, 1), 2);
  assert.equal(nearestConflict(EVENTS, 7, -1), 2);
  assert.equal(nearestConflict(EVENTS, 2, 1), undefined);
});

test('causes are laid out above their effects', () => {
  const { nodes, edges } = layOut(GRAPH, 'TB', () => 40);
  const heightOf = (id: number) => nodes.find((placed) => placed.id === id)?.y ?? Number.NaN;
  for (const { from, to, path } of edges) {
    assert.ok(heightOf(from) < heightOf(to));
    assert.match(path, /^M[\d.,]+(Q[\d.,]+ [\d.,]+)+$/);
  }
});

test('a search that was cut short is a lower bound, and never the best', () => {
  const rows: CompareRow[] = [
    { using: 'pairwise', status: 'over-limit', conflicts: null },
    { using: 'bitwise', status: 'unknown', conflicts: 5 },
    { using: 'auto', status: 'satisfiable', conflicts: 2000 },
    { using: 'heule', status: 'satisfiable', conflicts: 500 },
  ];
  const conflicts = MEASURES.find(({ field }) => field === 'conflicts');
  assert.ok(conflicts);
  assert.deepEqual(
    rows.map((row) => barOf(row, conflicts, rows)),
    [
      undefined,
      { label: '> 5', share: 0.0025, best: false },
      { label: '2,000', share: 1, best: false },
      { label: '500', share: 0.25, best: true },
    ],
  );
  assert.deepEqual(
    sortedBy(rows, conflicts).map(({ using }) => using),
    ['heule', 'auto', 'pairwise', 'bitwise'],
  );
});
