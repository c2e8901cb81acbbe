import * as vscode from 'vscode';
import type { CnfDocuments } from './editor/cnfDocuments';
import { editorsOf, isModel, type Models } from './editor/models';
import type { Panels } from './panels/panels';
import type { Server } from './server/server';
import type { Place, Position } from './shared/protocol';

/** A title bar passes its resource, a lens its place, and the palette nothing. */
type Target = vscode.Uri | Place | undefined;

type ModelCommand = (model: vscode.TextDocument, position?: Position) => unknown;

/** Registers the commands that act on a model. */
export function registerModelCommands(
  server: Server,
  models: Models,
  panels: Panels,
  cnf: CnfDocuments,
): vscode.Disposable[] {
  const commands: Record<string, ModelCommand> = {
    showSolutions: () => panels.show('solutions'),
    enumerate: () => panels.show('solutions', 'enumerate'),
    showSteps: () => panels.show('solutions', 'steps'),
    nextSolution: (model) => server.execute('riddle.nextSolution', placeOf(model)),
    previousSolution: (model) => server.execute('riddle.previousSolution', placeOf(model)),
    keepSolving: (model) => server.execute('riddle.keepSolving', placeOf(model)),
    stopSolving: (model) => server.execute('riddle.stopSolving', placeOf(model)),
    showCnf: (model, position) => cnf.show(model, position),
    showStatementCnf: (model) => cnf.show(model, cursorIn(model)),
    trace: () => panels.show('trace'),
    compare: () => panels.show('compare'),
    compareStatement: (model) => panels.show('compare', 'show', cursorIn(model)),
  };
  return Object.entries(commands).map(([name, command]) =>
    vscode.commands.registerCommand(`riddle.editor.${name}`, (target: Target) =>
      run(command, target, models),
    ),
  );
}

function run(command: ModelCommand, target: Target, models: Models): unknown {
  const place = target instanceof vscode.Uri ? { uri: target.toString() } : target;
  const named = vscode.workspace.textDocuments.find((document) => document.uri.toString() === place?.uri);
  if (isModel(named)) models.select(named);
  if (!models.current) return offerExample();
  return command(models.current, place?.position);
}

async function offerExample(): Promise<void> {
  const choice = await vscode.window.showInformationMessage('Open a Riddle file first.', 'Pick an Example');
  if (choice) await vscode.commands.executeCommand('riddle.editor.newFromExample');
}

function placeOf(model: vscode.TextDocument): Place {
  return { uri: model.uri.toString() };
}

function cursorIn(model: vscode.TextDocument): Position | undefined {
  const active = vscode.window.activeTextEditor;
  return (active?.document === model ? active : editorsOf(model)[0])?.selection.active;
}
