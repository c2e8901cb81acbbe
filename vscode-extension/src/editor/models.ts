import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Server } from '../server/server';
import type { Model } from '../shared/messages';
import type { Status } from '../shared/protocol';

export function isModel(document: vscode.TextDocument | undefined): document is vscode.TextDocument {
  return document?.languageId === 'riddle';
}

export function editorsOf(document: vscode.TextDocument | undefined): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
}

/** The file's name without its folder and extension. */
export function stemOf(document: vscode.TextDocument): string {
  return posix.parse(document.uri.path).name;
}

/** Knows the current model, which is the last one that had the focus, and the status of each open one. */
export class Models implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onChange = this.changed.event;

  current: vscode.TextDocument | undefined;
  private revision = 0;
  private readonly statuses = new Map<string, Status>();
  private readonly subscriptions: vscode.Disposable;

  constructor(server: Server) {
    this.subscriptions = vscode.Disposable.from(
      server.onStatus((status) => this.receive(status)),
      server.onState((state) => {
        if (state !== 'running') this.statuses.clear();
        this.outdate();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => this.choose()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.choose()),
      vscode.workspace.onDidOpenTextDocument(() => this.choose()),
      vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('riddle')) this.outdate();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.current && contentChanges.length > 0) this.outdate();
      }),
    );
    this.choose();
  }

  /** The document's status, if it speaks of the text as it is now. */
  statusOf(document: vscode.TextDocument): Status | undefined {
    const status = this.statuses.get(document.uri.toString());
    return status?.version === document.version ? status : undefined;
  }

  describeCurrent(): Model | undefined {
    if (!this.current) return undefined;
    const { uri } = this.current;
    const status = this.statusOf(this.current);
    return { uri: uri.toString(), name: posix.basename(uri.path), revision: this.revision, status };
  }

  select(document: vscode.TextDocument | undefined): void {
    if (document === this.current) return;
    this.current = document;
    void vscode.commands.executeCommand('setContext', 'riddle.hasModel', document !== undefined);
    this.outdate();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private choose(): void {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const visible = visibleTextEditors.map((editor) => editor.document);
    const candidates = [activeTextEditor?.document, this.current, ...visible];
    this.select(candidates.find((document) => isModel(document) && !document.isClosed));
  }

  private forget(document: vscode.TextDocument): void {
    this.statuses.delete(document.uri.toString());
    if (document === this.current) this.select(undefined);
    this.choose();
  }

  private receive(status: Status): void {
    this.statuses.set(status.uri, status);
    this.changed.fire();
  }

  private outdate(): void {
    this.revision++;
    this.changed.fire();
  }
}
