// What the extension and its webviews say to each other.
import type { Commands, ExportFormat, Listing, Position, Range, Status } from './protocol';

export type ServerState = 'starting' | 'running' | 'failed';

export const VIEW_NAMES = ['solutions', 'trace', 'compare'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** The model that a view shows. */
export interface Model {
  uri: string;
  name: string;
  /** Changes whenever earlier results stop being current: an edit, a setting, a restart, another file. */
  revision: number;
  /** Absent until the server has seen the newest text. */
  status?: Status;
}

/** What the user asked of a view by a command. */
export type Intent = 'show' | 'enumerate' | 'steps';

export interface ViewState {
  server: ServerState;
  model?: Model;
  /** The statement that the view is narrowed to, kept in place through edits. */
  statement?: Position;
  /** The newest command. `serial` tells a repeated one from the one before. */
  request: { intent: Intent; serial: number };
}

/** Statements to light up in the text, and grid cells that they read. */
export interface Highlight {
  statements: Range[];
  cells: Range[];
}

export type ToView =
  | { type: 'state'; state: ViewState }
  | { type: 'listing'; listing: Listing }
  | { type: 'result'; id: number; result: unknown }
  | { type: 'failure'; id: number; message: string; superseded: boolean };

export type Action = 'newFromExample' | 'restartServer' | 'showProblems';

export type FromView =
  | { type: 'ready' }
  | { type: 'execute'; id: number; command: keyof Commands; argument: Commands[keyof Commands]['argument'] }
  | { type: 'cancel'; id: number }
  | { type: 'highlight'; highlight: Highlight }
  | { type: 'reveal'; range: Range }
  | { type: 'export'; listing: number; format: ExportFormat }
  | { type: 'action'; action: Action };
