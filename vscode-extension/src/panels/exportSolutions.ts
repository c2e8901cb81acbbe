import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { stemOf } from '../editor/models';
import type { Server } from '../server/server';
import type { ExportFormat } from '../shared/protocol';
import { counted, formatNumber } from '../shared/words';

/** Asks where, and saves the solutions that a listing has found so far. */
export async function exportSolutions(
  server: Server,
  model: vscode.TextDocument,
  id: number,
  format: ExportFormat,
): Promise<void> {
  const name = format.toUpperCase();
  const target = await vscode.window.showSaveDialog({
    title: `Export Solutions as ${name}`,
    defaultUri: vscode.Uri.joinPath(folderOf(model), `${stemOf(model)}-solutions.${format}`),
    filters: { [name]: [format] },
  });
  if (!target) return;
  const { text, count, omitted } = await server.execute('riddle.solutions.export', { id, format });
  await vscode.workspace.fs.writeFile(target, Buffer.from(text));
  const rest = omitted > 0 ? ` The other ${formatNumber(omitted)} would make the file too large.` : '';
  const choice = await vscode.window.showInformationMessage(
    `Exported ${counted(count, 'solution')}.${rest}`,
    'Open',
  );
  if (choice) await vscode.commands.executeCommand('vscode.open', target);
}

function folderOf(model: vscode.TextDocument): vscode.Uri {
  if (!model.isUntitled) return vscode.Uri.joinPath(model.uri, '..');
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}
