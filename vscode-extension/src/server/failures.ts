import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { JavaError } from '../java/find';

const JAVA_DOWNLOADS = vscode.Uri.parse('https://adoptium.net/temurin/releases/');

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether a request only lost a race with an edit or a cancellation, which needs no message. */
export function isSuperseded(error: unknown): boolean {
  const codes: number[] = [LSPErrorCodes.ContentModified, LSPErrorCodes.RequestCancelled];
  return error instanceof ResponseError && codes.includes(error.code);
}

/** Says why the server is not running, with buttons for the ways out. */
export async function reportServerFailure(error: unknown): Promise<void> {
  const run = vscode.commands.executeCommand;
  const first =
    error instanceof JavaError
      ? { title: 'Download Java', act: () => vscode.env.openExternal(JAVA_DOWNLOADS) }
      : { title: 'Show Log', act: () => run('riddle.editor.showLog') };
  const choice = await vscode.window.showErrorMessage(
    messageOf(error),
    first,
    { title: 'Open Settings', act: () => run('workbench.action.openSettings', 'riddle.java') },
    { title: 'Try Again', act: () => run('riddle.editor.restartServer') },
  );
  await choice?.act();
}
