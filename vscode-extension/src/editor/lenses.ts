import * as vscode from 'vscode';
import type { Server } from '../server/server';

/** The focus follows the change of editor by a moment. */
const DELAY_MS = 500;

/** VS Code drops a pending lens update when an editor loses the focus, which would leave an old verdict. */
export function keepLensesCurrent(server: Server): vscode.Disposable {
  return vscode.window.onDidChangeActiveTextEditor(() => setTimeout(() => server.refreshLenses(), DELAY_MS));
}
