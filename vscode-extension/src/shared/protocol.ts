// The server's commands and notifications, as docs/protocol.md describes them.
import type { Position, Range } from 'vscode-languageclient';
import type { CompareRow, Trace } from './inspection';

export type { Position, Range };

export type Verdict =
  'pending' | 'error' | 'off' | 'none' | 'unique' | 'multiple' | 'satisfiable' | 'unknown';

export interface Status {
  uri: string;
  version: number;
  verdict: Verdict;
  text: string;
  busy: boolean;
  variables?: number;
  clauses?: number;
  canContinue?: boolean;
}

/** A document, or with `position` one of its statements. */
export interface Place {
  uri: string;
  position?: Position;
}

export interface Listing {
  id: number;
  uri: string;
  count: number;
  state: 'running' | 'paused' | 'complete' | 'capped' | 'failed';
  message?: string;
}

export interface Solution {
  number: number;
  svg: string;
  text: string;
}

export type ExportFormat = 'json' | 'csv' | 'svg';

export interface Instance {
  kind: string;
  label: string | null;
  line: number;
  bindings: Record<string, string | number | boolean>;
  range: Range;
  cells?: Range[];
}

export interface Step {
  text: string;
  svg?: string;
  because: Instance[];
}

export interface Steps {
  steps: Step[];
  complete: boolean;
  summary: string;
}

interface Command<Argument, Result> {
  argument: Argument;
  result: Result;
}

export interface Commands {
  'riddle.nextSolution': Command<Place, null>;
  'riddle.previousSolution': Command<Place, null>;
  'riddle.keepSolving': Command<Place, null>;
  'riddle.stopSolving': Command<Place, null>;
  'riddle.applyEncoding': Command<Place & { using: string[] }, null>;
  'riddle.solutions.start': Command<Place & { limit: number }, Listing>;
  'riddle.solutions.more': Command<{ id: number; limit: number }, Listing>;
  'riddle.solutions.stop': Command<{ id: number }, Listing>;
  'riddle.solutions.page': Command<{ id: number; start: number; count: number }, { solutions: Solution[] }>;
  'riddle.solutions.export': Command<
    { id: number; format: ExportFormat },
    { text: string; count: number; omitted: number }
  >;
  'riddle.steps': Command<Place, Steps>;
  'riddle.trace': Command<Place & { engine: string; heuristic?: string; limit: number }, Trace>;
  'riddle.compare': Command<Place, { rows: CompareRow[]; range?: Range }>;
  'riddle.cnf': Command<Place, { text: string }>;
}
