import * as vscode from 'vscode';
import { columnBeside } from '../editor/columns';
import { type Intent, VIEW_NAMES, type ViewName } from '../shared/messages';
import type { Position } from '../shared/protocol';
import { capitalized } from '../shared/words';
import { Panel, type Services } from './panel';

/** Opens the views, at most one of each, and brings them back when the window is reloaded. */
export class Panels implements vscode.Disposable {
  private readonly open = new Map<ViewName, Panel>();
  private readonly serializers: vscode.Disposable[];

  constructor(private readonly services: Services) {
    this.serializers = VIEW_NAMES.map((name) =>
      vscode.window.registerWebviewPanelSerializer(`riddle.${name}`, {
        deserializeWebviewPanel: async (restored) => {
          if (this.open.has(name)) restored.dispose();
          else this.adopt(name, restored);
        },
      }),
    );
  }

  show(name: ViewName, intent: Intent = 'show', statement?: Position): void {
    // The gallery is watched while typing; everything else is worked from the keyboard.
    const preserveFocus = name === 'solutions' && intent === 'show';
    const panel = this.open.get(name) ?? this.create(name, preserveFocus);
    panel.ask(intent, statement);
    panel.reveal(preserveFocus);
  }

  dispose(): void {
    for (const serializer of this.serializers) serializer.dispose();
  }

  private create(name: ViewName, preserveFocus: boolean): Panel {
    const viewColumn = columnBeside(this.services.models.current);
    const created = vscode.window.createWebviewPanel(
      `riddle.${name}`,
      capitalized(name),
      { viewColumn, preserveFocus },
      { retainContextWhenHidden: true },
    );
    return this.adopt(name, created);
  }

  private adopt(name: ViewName, webviewPanel: vscode.WebviewPanel): Panel {
    const panel = new Panel(name, webviewPanel, this.services);
    this.open.set(name, panel);
    webviewPanel.onDidDispose(() => this.open.delete(name));
    return panel;
  }
}
