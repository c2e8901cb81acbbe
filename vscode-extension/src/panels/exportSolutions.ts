import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { stemOf } from '../editor/models';
import type { Server } from '../server/server';
import type { ExportFormat } from '../shared/protocol';
import { counted } from '../shared/words';

const FILE_TYPES: Record<ExportFormat, { name: string; extension: string }> = {
  json: { name: 'JSON Lines', extension: 'jsonl' },
  csv: { name: 'CSV', extension: 'csv' },
  svg: { name: 'SVG', extension: 'svg' },
};

/** Asks where, and saves the solutions that a listing has found so far. */
export async function exportSolutions(
  server: Server,
  model: vscode.TextDocument,
  id: number,
  format: ExportFormat,
): Promise<void> {
  const { name, extension } = FILE_TYPES[format];
  const target = await vscode.window.showSaveDialog({
    title: `Export Solutions as ${name}`,
    defaultUri: vscode.Uri.joinPath(folderOf(model), `${stemOf(model)}-solutions.${extension}`),
    filters: { [name]: [extension] },
  });
  if (!target) return;
  const { text, count } = await server.execute('riddle.solutions.export', { id, format });
  await vscode.workspace.fs.writeFile(target, Buffer.from(text));
  const choice = await vscode.window.showInformationMessage(
    `Exported ${counted(count, 'solution')}.`,
    'Open',
  );
  if (choice) await vscode.commands.executeCommand('vscode.open', target);
}

function folderOf(model: vscode.TextDocument): vscode.Uri {
  if (!model.isUntitled) return vscode.Uri.joinPath(model.uri, '..');
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}
