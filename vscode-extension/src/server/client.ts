import * as vscode from 'vscode';
import {
  CloseAction,
  CodeLensRequest,
  ErrorAction,
  type Executable,
  LanguageClient,
  RevealOutputChannelOn,
} from 'vscode-languageclient/node';
import type { Place } from '../shared/protocol';

/** The commands of lenses and code actions that VS Code presents better than the server's fallback. */
const PRESENTED_HERE: Record<string, string> = {
  'riddle.showVerdict': 'riddle.editor.showSolutions',
  'riddle.showCnf': 'riddle.editor.showCnf',
};

/** A client for one run of the server. It reports a lost connection and leaves the rest to its owner. */
export class RiddleClient extends LanguageClient {
  constructor(command: Executable, log: vscode.LogOutputChannel, onLost: () => void) {
    super('riddle', 'Riddle', command, {
      documentSelector: [{ language: 'riddle' }],
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      synchronize: { configurationSection: 'riddle' },
      initializationOptions: initialSettings,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          onLost();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
      middleware: {
        executeCommand: (name, args: Place[], next) => {
          const ours = PRESENTED_HERE[name];
          return ours ? vscode.commands.executeCommand(ours, ...args) : next(name, args);
        },
      },
    });
  }

  refreshLenses(): void {
    for (const { document } of vscode.window.visibleTextEditors) {
      this.getFeature(CodeLensRequest.method).getProvider(document)?.onDidChangeCodeLensEmitter.fire();
    }
  }

  /** Logs without the library's pop-ups, which would bury the one message that says what to do. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

function initialSettings() {
  const settings = vscode.workspace.getConfiguration('riddle');
  return {
    notifications: true,
    liveSolving: settings.get('liveSolving'),
    timeLimit: settings.get('timeLimit'),
    encodings: settings.get('encodings'),
  };
}
