import * as vscode from 'vscode';
import { isSuperseded, messageOf } from '../server/failures';
import type { Server } from '../server/server';
import type { FromView, ToView } from '../shared/messages';
import type { Listing } from '../shared/protocol';

/** Passes a view's commands to the server, and cancels those that it no longer waits for. */
export class Relay implements vscode.Disposable {
  private readonly running = new Map<number, vscode.CancellationTokenSource>();
  private shownUri: string | undefined;
  private listing: Listing | undefined;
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
      if (command === 'riddle.solutions.start' && result && 'id' in result) {
        this.listing = result;
        this.follow(this.shownUri);
      }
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

  /** A listing searches without a time limit, so it is stopped when the view leaves its model. */
  follow(uri: string | undefined): void {
    this.shownUri = uri;
    if (!this.listing || this.listing.uri === uri) return;
    // This fails if an edit has discarded the listing, and then it has stopped already.
    this.server.execute('riddle.solutions.stop', { id: this.listing.id }).catch(() => undefined);
    this.listing = undefined;
  }

  dispose(): void {
    this.subscription.dispose();
    for (const cancellation of this.running.values()) cancellation.cancel();
    this.follow(undefined);
  }
}
