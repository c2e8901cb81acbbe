import * as vscode from 'vscode';
import { Anchor } from '../editor/anchor';
import { editorsOf, type Models } from '../editor/models';
import { messageOf } from '../server/failures';
import type { Server } from '../server/server';
import type { Action, FromView, Intent, ToView, ViewName, ViewState } from '../shared/messages';
import type { Position, Range } from '../shared/protocol';
import { capitalized } from '../shared/words';
import { exportSolutions } from './exportSolutions';
import { Highlighter, NO_HIGHLIGHT, toEditorRange } from './highlighter';
import { pageHtml } from './page';
import { Relay } from './relay';

const ACTIONS: Record<Action, string> = {
  newFromExample: 'riddle.editor.newFromExample',
  restartServer: 'riddle.editor.restartServer',
  showProblems: 'workbench.actions.view.problems',
};

export interface Services {
  server: Server;
  models: Models;
  extensionUri: vscode.Uri;
}

/** One open view. It follows the current model while it is visible, and does for its page what a page cannot. */
export class Panel {
  private readonly highlighter = new Highlighter();
  private readonly relay: Relay;
  private highlight = NO_HIGHLIGHT;
  private request: ViewState['request'] = { intent: 'show', serial: 0 };
  private statement: Anchor | undefined;
  private closed = false;

  constructor(
    private readonly name: ViewName,
    private readonly panel: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    this.relay = new Relay(services.server, (message) => this.post(message));
    const subscriptions = vscode.Disposable.from(
      this.highlighter,
      this.relay,
      services.models.onChange(() => this.sendState()),
      panel.webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(showError)),
      panel.onDidChangeViewState(() => {
        this.sendState();
        this.showHighlight();
      }),
    );
    panel.onDidDispose(() => {
      this.closed = true;
      this.statement?.dispose();
      subscriptions.dispose();
    });
    this.loadPage();
  }

  ask(intent: Intent, statement?: Position): void {
    const model = this.services.models.current;
    this.statement?.dispose();
    this.statement = model && statement && new Anchor(model, statement);
    this.request = { intent, serial: this.request.serial + 1 };
    this.sendState();
  }

  reveal(preserveFocus: boolean): void {
    this.panel.reveal(undefined, preserveFocus);
  }

  private loadPage(): void {
    const { webview } = this.panel;
    const assets = vscode.Uri.joinPath(this.services.extensionUri, 'dist/webview');
    this.panel.iconPath = vscode.Uri.joinPath(this.services.extensionUri, 'media/icon.svg');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    webview.html = pageHtml(this.name, webview.asWebviewUri(assets).toString(), webview.cspSource);
  }

  private async receive(message: FromView): Promise<unknown> {
    const { server, models } = this.services;
    switch (message.type) {
      case 'ready':
        return this.sendState();
      case 'execute':
        return this.relay.execute(message);
      case 'cancel':
        return this.relay.cancel(message.id);
      case 'highlight':
        this.highlight = message.highlight;
        return this.showHighlight();
      case 'reveal':
        return this.goTo(message.range);
      case 'export':
        return models.current && exportSolutions(server, models.current, message.listing, message.format);
      case 'action':
        return vscode.commands.executeCommand(ACTIONS[message.action]);
    }
  }

  private sendState(): void {
    const { server, models } = this.services;
    const model = models.describeCurrent();
    this.relay.follow(model?.uri);
    if (!this.panel.visible) return;
    const statement = this.statement?.document === models.current ? this.statement?.position : undefined;
    this.panel.title = capitalized(this.name) + (model ? `: ${model.name}` : '');
    this.post({ type: 'state', state: { server: server.state, model, statement, request: this.request } });
  }

  private showHighlight(): void {
    this.highlighter.show(this.services.models.current, this.panel.visible ? this.highlight : NO_HIGHLIGHT);
  }

  private async goTo(range: Range): Promise<void> {
    const model = this.services.models.current;
    if (!model) return;
    const viewColumn = editorsOf(model)[0]?.viewColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(model, { viewColumn, selection: toEditorRange(range) });
  }

  private post(message: ToView): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }
}

function showError(error: unknown): void {
  void vscode.window.showErrorMessage(messageOf(error));
}
