import * as vscode from 'vscode';
import { messageOf } from '../server/failures';
import type { Server } from '../server/server';
import type { Position } from '../shared/protocol';
import { Anchor } from './anchor';
import { columnBeside } from './columns';
import { type Models, stemOf } from './models';

const SCHEME = 'riddle-cnf';
const REFRESH_DELAY_MS = 400;

interface Origin {
  model: vscode.TextDocument;
  statement?: Anchor;
  /** The version of the model that the CNF document shows. */
  version?: number;
}

/** Read-only DIMACS documents, of a model or of one statement, that follow edits while they are on screen. */
export class CnfDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  private readonly origins = new Map<string, Origin>();
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly server: Server,
    models: Models,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      models.onChange(() => this.refreshSoon()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.refreshSoon()),
      vscode.workspace.onDidCloseTextDocument((document) => this.forget(document.uri)),
    );
  }

  async show(model: vscode.TextDocument, position?: Position): Promise<void> {
    const path = `${stemOf(model)}${position ? '-statement' : ''}.dimacs`;
    const uri = vscode.Uri.from({ scheme: SCHEME, path, query: model.uri.toString() });
    this.forget(uri);
    this.origins.set(uri.toString(), { model, statement: position && new Anchor(model, position) });
    this.changed.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: columnBeside(model), preserveFocus: true });
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    const origin = this.origins.get(uri.toString());
    if (!origin) return comment('Run "Riddle: Show CNF" on the model again.');
    origin.version = origin.model.version;
    try {
      const place = { uri: origin.model.uri.toString(), position: origin.statement?.position };
      return (await this.server.execute('riddle.cnf', place, token)).text;
    } catch (error) {
      return comment(messageOf(error));
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
    for (const origin of this.origins.values()) origin.statement?.dispose();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { document } of vscode.window.visibleTextEditors) {
        const origin = this.origins.get(document.uri.toString());
        if (origin && origin.version !== origin.model.version) this.changed.fire(document.uri);
      }
    }, REFRESH_DELAY_MS);
  }

  private forget(uri: vscode.Uri): void {
    this.origins.get(uri.toString())?.statement?.dispose();
    this.origins.delete(uri.toString());
  }
}

function comment(text: string): string {
  return `${text.replace(/^/gm, 'c ')}\n`;
}
