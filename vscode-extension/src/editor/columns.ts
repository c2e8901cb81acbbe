import * as vscode from 'vscode';
import { editorsOf } from './models';

/** The column to the right of the model's text, whichever editor has the focus. */
export function columnBeside(document: vscode.TextDocument | undefined): vscode.ViewColumn {
  const column = editorsOf(document)[0]?.viewColumn;
  return column === undefined ? vscode.ViewColumn.Two : column + 1;
}
