import * as vscode from 'vscode';
import { editorsOf } from '../editor/models';
import type { Highlight } from '../shared/messages';
import type { Range } from '../shared/protocol';

export const NO_HIGHLIGHT: Highlight = { statements: [], cells: [] };

/** Lights up in the text what a view is speaking of. */
export class Highlighter implements vscode.Disposable {
  private readonly statement: vscode.TextEditorDecorationType;
  private readonly cell: vscode.TextEditorDecorationType;

  constructor() {
    const backgroundColor = new vscode.ThemeColor('riddle.sourceHighlight');
    const borderColor = new vscode.ThemeColor('riddle.sourceHighlightBorder');
    this.statement = vscode.window.createTextEditorDecorationType({
      backgroundColor,
      borderColor,
      borderStyle: 'solid',
      borderWidth: '0 0 1px 0',
      overviewRulerColor: borderColor,
    });
    this.cell = vscode.window.createTextEditorDecorationType({
      backgroundColor,
      outlineColor: borderColor,
      outlineStyle: 'solid',
      outlineWidth: '2px',
      borderRadius: '2px',
    });
  }

  show(document: vscode.TextDocument | undefined, highlight: Highlight): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { statements, cells } = editor.document === document ? highlight : NO_HIGHLIGHT;
      editor.setDecorations(this.statement, statements.map(toEditorRange));
      editor.setDecorations(this.cell, cells.map(toEditorRange));
    }
    const first = highlight.cells[0] ?? highlight.statements[0];
    if (!first) return;
    const scroll = vscode.TextEditorRevealType.InCenterIfOutsideViewport;
    editorsOf(document)[0]?.revealRange(new vscode.Range(first.start.line, 0, first.start.line, 0), scroll);
  }

  dispose(): void {
    this.statement.dispose();
    this.cell.dispose();
  }
}

export function toEditorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
