import type { ImplicationGraph, TraceEvent } from '../../src/shared/inspection';

/** What the solver does about a conflict, which is still part of that conflict's story. */
const AFTERMATH = ['learn', 'backjump', 'backtrack', 'fail'];

/** The events that put each literal on the trail, as it stands after the event at `index`. */
export function trailAfter(events: readonly TraceEvent[], index: number): TraceEvent[] {
  const trail: TraceEvent[] = [];
  for (const event of events.slice(0, index + 1)) {
    trail.splice(event.literal ? event.trail - 1 : event.trail);
    if (event.literal) trail.push(event);
  }
  return trail;
}

export interface Focus {
  graph: ImplicationGraph;
  /** False while the search is still on its way to this conflict. */
  reached: boolean;
}

/** The conflict that the event at `index` belongs to, or else the next one. */
export function conflictInFocus(events: readonly TraceEvent[], index: number): Focus | undefined {
  const cause = events.findLast((event, at) => at <= index && !AFTERMATH.includes(event.type));
  if (cause?.graph) return { graph: cause.graph, reached: true };
  const graph = events.find((event, at) => at > index && event.graph)?.graph;
  return graph && { graph, reached: false };
}

/** The index of the nearest conflict before (-1) or after (1) the event at `index`. */
export function nearestConflict(events: readonly TraceEvent[], index: number, direction: 1 | -1) {
  for (let at = index + direction; at >= 0 && at < events.length; at += direction) {
    if (events[at]?.type === 'conflict') return at;
  }
  return undefined;
}
