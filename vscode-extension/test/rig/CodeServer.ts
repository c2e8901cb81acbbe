import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const FLAGS = [
  '--bind-addr=127.0.0.1:0',
  '--auth=none',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-proxy',
];

/** The back end of VS Code, with a profile of its own that goes when it stops. */
export class CodeServer {
  readonly profile = mkdtempSync(join(tmpdir(), 'riddle-editor-'));
  private process: ChildProcess | undefined;

  constructor(private readonly rig: string) {
    process.on('exit', this.stop);
  }

  writeSettings(settings: object): void {
    mkdirSync(join(this.profile, 'User'), { recursive: true });
    writeFileSync(join(this.profile, 'User/settings.json'), JSON.stringify(settings));
  }

  async start(vsix: string): Promise<URL> {
    const args = [
      join(this.rig, 'code-server/out/node/entry.js'),
      `--config=${join(this.profile, 'config.yaml')}`,
      `--user-data-dir=${this.profile}`,
      `--extensions-dir=${join(this.profile, 'extensions')}`,
    ];
    const env = this.environment();
    await promisify(execFile)(process.execPath, [...args, '--install-extension', vsix], { env });
    this.process = spawn(process.execPath, [...args, ...FLAGS], { env, detached: true });
    return addressOf(this.process);
  }

  readonly stop = (): void => {
    process.off('exit', this.stop);
    // Its process group holds the extension host and the language server too.
    if (this.process?.pid && this.process.exitCode === null) process.kill(-this.process.pid, 'SIGKILL');
    this.process = undefined;
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  };

  private environment(): NodeJS.ProcessEnv {
    // These would change the address, or hand the file to an editor that is already running.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(PORT$|VSCODE_|CODE_SERVER_)/.test(name),
    );
    const own = { EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: this.profile, XDG_RUNTIME_DIR: this.profile };
    return { ...Object.fromEntries(inherited), ...own };
  }
}

function addressOf(server: ChildProcess): Promise<URL> {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer) => {
      log += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
      if (address) resolve(new URL(address));
    };
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    server.on('error', reject);
    server.on('exit', () => reject(new Error(`code-server exited:\n${log}`)));
  });
}
