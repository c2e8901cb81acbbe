// Traces and comparisons, as docs/trace-and-compare.md describes them.
import type { Range } from 'vscode-languageclient';

export interface Literal {
  id: number;
  name: string;
}

export interface Clause {
  text: string;
  origin?: string;
  line?: number;
  range?: Range;
  cells?: Range[];
}

export interface GraphNode extends Literal {
  level: number;
  kind: 'decision' | 'implied' | 'flipped' | 'conflict';
  side: 'reason' | 'conflict';
  uip: boolean;
  clause?: Clause;
}

export interface GraphEdge {
  from: number;
  to: number;
  cut: boolean;
}

export interface Resolution {
  pivot: string;
  reason: Clause;
  resolvent: Clause;
  minimizing: boolean;
}

export interface ImplicationGraph {
  conflict: number;
  nodes: GraphNode[];
  edges: GraphEdge[];
  resolutions: Resolution[];
  learned?: Clause;
  omitted: number;
}

export interface TraceEvent {
  type: string;
  step: number;
  level: number;
  trail: number;
  text: string;
  literal?: Literal;
  clause?: Clause;
  graph?: ImplicationGraph;
}

export interface Trace {
  events: TraceEvent[];
  result: { status: string; conflicts: number; complete: boolean };
}

export interface CompareRow {
  using: string;
  kind?: string | null;
  inUse?: boolean;
  status: 'satisfiable' | 'unsatisfiable' | 'unknown' | 'over-limit';
  variables?: number | null;
  clauses?: number | null;
  conflicts?: number | null;
  seconds?: number | null;
  message?: string;
}
