import * as vscode from 'vscode';
import type { Server } from '../server/server';
import { editorsOf, type Models } from './models';
import { statusLook } from './statusLook';

/** Shows the current model's verdict and size while its text is on screen. */
export function showStatusBar(server: Server, models: Models): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('riddle.verdict', vscode.StatusBarAlignment.Left);
  item.name = 'Riddle Verdict';

  function update(): void {
    if (!models.current || editorsOf(models.current).length === 0) {
      item.hide();
      return;
    }
    const look = statusLook(server.state, models.statusOf(models.current));
    item.text = `$(${look.icon}) ${look.text}`;
    item.tooltip = look.tooltip;
    item.command = look.command;
    item.accessibilityInformation = { label: `Riddle: ${look.text}. ${look.tooltip}` };
    item.show();
  }

  update();
  return vscode.Disposable.from(
    item,
    models.onChange(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
  );
}
