import * as vscode from 'vscode';
import { ExecuteCommandRequest } from 'vscode-languageclient/node';
import type { ServerState } from '../shared/messages';
import type { Commands, Listing, Status } from '../shared/protocol';
import { RiddleClient } from './client';
import { CrashPolicy } from './crashPolicy';
import { messageOf, reportServerFailure } from './failures';
import { prepareLaunch } from './launch';

/** The language server, across its starts, crashes and restarts. */
export class Server {
  private readonly stateChanged = new vscode.EventEmitter<ServerState>();
  private readonly statusReceived = new vscode.EventEmitter<Status>();
  private readonly listingReceived = new vscode.EventEmitter<Listing>();
  readonly onState = this.stateChanged.event;
  readonly onStatus = this.statusReceived.event;
  readonly onListing = this.listingReceived.event;

  state: ServerState = 'starting';
  private client: RiddleClient | undefined;
  private crashes = new CrashPolicy();
  private readonly stopped = new AbortController();
  /** Starts and stops run one after another, so there is never a second JVM. */
  private lifecycle = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Starts the server afresh, and forgives its earlier crashes. */
  restart(): Promise<void> {
    this.crashes = new CrashPolicy();
    return this.relaunch();
  }

  /** Ends the server for good. */
  stop(): Promise<void> {
    this.stopped.abort();
    return this.enqueue(() => this.shutDown());
  }

  async execute<Name extends keyof Commands>(
    command: Name,
    argument: Commands[Name]['argument'],
    token?: vscode.CancellationToken,
  ): Promise<Commands[Name]['result']> {
    await this.lifecycle;
    if (!this.client) throw new Error('The Riddle language server is not running.');
    return this.client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] }, token);
  }

  refreshLenses(): void {
    this.client?.refreshLenses();
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    this.lifecycle = this.lifecycle.then(task).catch((error: unknown) => this.fail(error));
    return this.lifecycle;
  }

  private relaunch(): Promise<void> {
    return this.enqueue(async () => {
      this.setState('starting');
      await this.shutDown();
      this.client = await this.launch();
      this.setState('running');
    });
  }

  private async launch(): Promise<RiddleClient> {
    const { command, archiveClasses } = await prepareLaunch(this.context);
    this.log.info(`Starting ${command.command} ${command.args?.join(' ')}`);
    const client = new RiddleClient(command, this.log, () => {
      if (this.client === client) this.recover();
    });
    client.onNotification('riddle/status', (status: Status) => {
      this.statusReceived.fire(status);
      if (status.clauses === undefined || status.busy) return;
      archiveClasses(this.stopped.signal).catch((error: unknown) => this.log.warn(messageOf(error)));
    });
    client.onNotification('riddle/solutions', (listing: Listing) => this.listingReceived.fire(listing));
    try {
      await client.start();
    } catch (cause) {
      throw new Error('The Riddle language server did not start. Its log says why.', { cause });
    }
    this.log.info(`The server runs as process ${client.serverProcess?.pid}.`);
    return client;
  }

  private async shutDown(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that does not answer in time is ended by the client library.
    await client?.dispose().catch((error: unknown) => this.log.warn(messageOf(error)));
  }

  private recover(): void {
    if (this.crashes.shouldRestart(Date.now())) {
      void this.relaunch();
    } else {
      void this.enqueue(async () => {
        await this.shutDown();
        throw new Error('The Riddle language server keeps crashing. Its log says why.');
      });
    }
  }

  private fail(error: unknown): void {
    this.log.error(messageOf(error));
    this.setState('failed');
    void reportServerFailure(error);
  }

  private setState(state: ServerState): void {
    this.state = state;
    this.stateChanged.fire(state);
  }
}
