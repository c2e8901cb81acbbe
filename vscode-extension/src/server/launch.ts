import * as vscode from 'vscode';
import type { Executable } from 'vscode-languageclient/node';
import { ClassArchive } from '../java/classArchive';
import { findJava } from '../java/find';
import { jvmEnvironment, jvmOptions } from '../java/options';

export interface Launch {
  command: Executable;
  /** Makes later starts quicker. To be called once the server has done some work. */
  archiveClasses: (signal: AbortSignal) => Promise<void>;
}

/** How to start the bundled server. Both settings have machine scope: no workspace can set them. */
export async function prepareLaunch(context: vscode.ExtensionContext): Promise<Launch> {
  const settings = vscode.workspace.getConfiguration('riddle.java');
  const java = await findJava(settings.get('path', ''), process.env);
  const jar = context.asAbsolutePath('dist/riddle.jar');
  const storage = vscode.Uri.joinPath(context.globalStorageUri, 'classes');
  const archive = await ClassArchive.open(java, jar, storage.fsPath);
  const options = jvmOptions(settings.get<string[]>('options', []), process.env);
  const env = jvmEnvironment(process.env, process.platform);
  return {
    command: {
      command: java.program,
      args: [...(await archive.options()), ...options, '-jar', jar, 'lsp'],
      // Not the workspace, where a relative path in an option would find a stranger's file.
      options: { cwd: context.extensionPath, env },
    },
    archiveClasses: (signal) => archive.create(env, signal),
  };
}
