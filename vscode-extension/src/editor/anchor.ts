import * as vscode from 'vscode';
import type { Position } from '../shared/protocol';
import { offsetAfter } from './offsets';

/** A place in a document that stays with its text through edits. */
export class Anchor implements vscode.Disposable {
  private offset: number;
  private readonly subscription: vscode.Disposable;

  constructor(
    readonly document: vscode.TextDocument,
    { line, character }: Position,
  ) {
    this.offset = document.offsetAt(new vscode.Position(line, character));
    this.subscription = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document === document) this.offset = offsetAfter(this.offset, event.contentChanges);
    });
  }

  get position(): Position {
    const { line, character } = this.document.positionAt(this.offset);
    return { line, character };
  }

  dispose(): void {
    this.subscription.dispose();
  }
}
