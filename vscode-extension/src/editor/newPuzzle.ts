import * as vscode from 'vscode';
import { capitalized } from '../shared/words';
import { readExamples } from './examples';

/** Opens a copy of the example that the user picks, as an untitled file. */
export async function newPuzzleFromExample(folder: string): Promise<void> {
  const items = (await readExamples(folder)).map(({ name, summary, text }) => ({
    label: capitalized(name.replaceAll('-', ' ')),
    detail: summary,
    text,
  }));
  const choice = await vscode.window.showQuickPick(items, {
    title: 'New Puzzle from Example',
    placeHolder: 'Pick a puzzle to start from',
    matchOnDetail: true,
  });
  if (!choice) return;
  const document = await vscode.workspace.openTextDocument({ language: 'riddle', content: choice.text });
  await vscode.window.showTextDocument(document);
}
