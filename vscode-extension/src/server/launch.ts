import * as vscode from 'vscode';
import type { Executable } from 'vscode-languageclient/node';
import { findJava } from '../java/find';
import { jvmOptions } from '../java/options';

/** The command that starts the bundled server. Both settings have machine scope: no workspace can set them. */
export async function serverCommand(context: vscode.ExtensionContext): Promise<Executable> {
  const settings = vscode.workspace.getConfiguration('riddle.java');
  const java = await findJava(settings.get('path', ''), process.env);
  const options = jvmOptions(settings.get<string[]>('options', []), process.env);
  return {
    command: java.program,
    args: [...options, '-jar', context.asAbsolutePath('dist/riddle.jar'), 'lsp'],
    // Not the workspace, where a relative path in an option would find a stranger's file.
    options: { cwd: context.extensionPath },
  };
}
