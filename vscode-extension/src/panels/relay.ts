import * as vscode from 'vscode';
import { isSuperseded, messageOf } from '../server/failures';
import type { Server } from '../server/server';
import type { FromView, ToView } from '../shared/messages';

/** Passes a view's commands to the server, and cancels those that it no longer waits for. */
export class Relay implements vscode.Disposable {
  private readonly running = new Map<number, vscode.CancellationTokenSource>();
  /** A listing searches without a time limit, so it must not outlive its view. */
  private searching: number | undefined;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly post: (message: ToView) => void,
  ) {
    this.subscription = server.onListing((listing) => post({ type: 'listing', listing }));
  }

  async execute({ id, command, argument }: Extract<FromView, { type: 'execute' }>): Promise<void> {
    const cancellation = new vscode.CancellationTokenSource();
    this.running.set(id, cancellation);
    try {
      const result = await this.server.execute(command, argument, cancellation.token);
      if (command === 'riddle.solutions.start' && result && 'id' in result) this.searching = result.id;
      this.post({ type: 'result', id, result });
    } catch (error) {
      this.post({ type: 'failure', id, message: messageOf(error), superseded: isSuperseded(error) });
    } finally {
      this.running.delete(id);
      cancellation.dispose();
    }
  }

  cancel(id: number): void {
    this.running.get(id)?.cancel();
  }

  dispose(): void {
    this.subscription.dispose();
    for (const cancellation of this.running.values()) cancellation.cancel();
    if (this.searching === undefined) return;
    // This fails if an edit has discarded the listing, and then it has stopped already.
    this.server.execute('riddle.solutions.stop', { id: this.searching }).catch(() => undefined);
  }
}
