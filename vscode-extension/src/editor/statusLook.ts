import type { ServerState } from '../shared/messages';
import type { Status, Verdict } from '../shared/protocol';
import { capitalized, counted } from '../shared/words';

const ICONS: Record<Verdict, string> = {
  pending: 'sync',
  error: 'error',
  off: 'debug-pause',
  none: 'circle-slash',
  unique: 'pass',
  multiple: 'layers',
  satisfiable: 'check',
  unknown: 'question',
};
const SPINNER = 'sync~spin';

export interface StatusLook {
  icon: string;
  text: string;
  tooltip: string;
  command: string;
}

/** What the status bar shows, and what a click on it does. */
export function statusLook(server: ServerState, status: Status | undefined): StatusLook {
  if (server === 'failed') {
    const command = 'riddle.editor.restartServer';
    return { icon: 'warning', text: 'Riddle is not running', tooltip: 'Try again', command };
  }
  if (!status) {
    const text = server === 'starting' ? 'Starting Riddle…' : 'Solving…';
    return { icon: SPINNER, text, tooltip: 'Show the log', command: 'riddle.editor.showLog' };
  }
  const parts = [capitalized(status.text)];
  if (status.clauses !== undefined) parts.push(counted(status.clauses, 'clause'));
  if (status.variables !== undefined) parts.push(counted(status.variables, 'variable'));
  return { icon: status.busy ? SPINNER : ICONS[status.verdict], text: parts.join(' · '), ...click(status) };
}

function click({ verdict, canContinue }: Status): Pick<StatusLook, 'tooltip' | 'command'> {
  if (verdict === 'off') return { tooltip: 'Solve now', command: 'riddle.editor.keepSolving' };
  if (canContinue) return { tooltip: 'Keep solving', command: 'riddle.editor.keepSolving' };
  if (verdict === 'error' || verdict === 'none') {
    return { tooltip: 'Show why', command: 'workbench.actions.view.problems' };
  }
  return { tooltip: 'Show the solutions', command: 'riddle.editor.showSolutions' };
}
