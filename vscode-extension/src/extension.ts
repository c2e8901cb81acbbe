import * as vscode from 'vscode';
import { registerModelCommands } from './commands';
import { CnfDocuments } from './editor/cnfDocuments';
import { keepLensesCurrent } from './editor/lenses';
import { Models } from './editor/models';
import { newPuzzleFromExample } from './editor/newPuzzle';
import { showStatusBar } from './editor/statusBar';
import { Panels } from './panels/panels';
import { Server } from './server/server';

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Riddle', { log: true });
  const server = new Server(context, log);
  const models = new Models(server);
  const panels = new Panels({ server, models, extensionUri: context.extensionUri });
  const cnf = new CnfDocuments(server, models);
  const { registerCommand, executeCommand } = vscode.commands;

  context.subscriptions.push(
    log,
    models,
    panels,
    cnf,
    showStatusBar(server, models),
    keepLensesCurrent(server),
    ...registerModelCommands(server, models, panels, cnf),
    registerCommand('riddle.editor.newFromExample', () =>
      newPuzzleFromExample(context.asAbsolutePath('dist/examples')),
    ),
    registerCommand('riddle.editor.openWalkthrough', () =>
      executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    ),
    registerCommand('riddle.editor.restartServer', () => server.restart()),
    registerCommand('riddle.editor.showLog', () => log.show()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('riddle.java')) void server.restart();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
