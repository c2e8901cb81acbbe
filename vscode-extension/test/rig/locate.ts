import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const INSTALLER = fileURLToPath(new URL('install.sh', import.meta.url));

/** The folder with code-server and Chromium: `VSCODE_RIG`, or else a cache. Undefined if it cannot be installed. */
export function locateRig(): string | undefined {
  if (process.env.VSCODE_RIG) return resolve(process.env.VSCODE_RIG);
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'riddle/vscode-rig');
  return spawnSync('bash', [INSTALLER, cache], { stdio: 'inherit' }).status === 0 ? cache : undefined;
}
