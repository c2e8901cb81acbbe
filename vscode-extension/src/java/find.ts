import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';

const OLDEST_VERSION = 17;
const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';
const PROBE_TIMEOUT_MS = 30_000;
const NEEDED = `Riddle needs Java ${OLDEST_VERSION} or later`;

export interface Java {
  program: string;
  /** All that `java -version` prints, which tells one build from another. */
  build: string;
}

/** No usable Java was found. The message is written for the user. */
export class JavaError extends Error {}

/** Finds Java by the setting, then `JAVA_HOME`, then `PATH`. A setting that fails is never passed over. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<Java> {
  if (setting.trim() !== '') return fromSetting(setting);
  const problems: string[] = [];
  for (const program of installedPrograms(environment)) {
    const found = await probe(program);
    if ('program' in found) return found;
    problems.push(found.problem);
  }
  throw new JavaError(
    `${NEEDED}, but ${problems[0] ?? 'none was found in JAVA_HOME or on the PATH'}. ` +
      `Install one (${installHint()}), or name it in the setting riddle.java.path.`,
  );
}

async function fromSetting(setting: string): Promise<Java> {
  const path = expand(setting);
  const refuse = (problem: string) =>
    new JavaError(`${NEEDED}, but ${problem}. Correct the setting riddle.java.path, or clear it.`);
  if (!isAbsolute(path)) throw refuse(`${path} is not an absolute path`);
  const folders = ['bin', '.', 'Contents/Home/bin'];
  const program = [path, ...folders.map((folder) => join(path, folder, PROGRAM))].find(isFile);
  if (program === undefined) throw refuse(`there is no Java at ${path}`);
  const found = await probe(program);
  if ('problem' in found) throw refuse(found.problem);
  return found;
}

/** Relative entries are skipped: they could name a program in whatever folder is open. */
function installedPrograms({ JAVA_HOME = '', PATH = '' }: NodeJS.ProcessEnv): string[] {
  const folders = [join(expand(JAVA_HOME), 'bin'), ...PATH.split(delimiter).map(expand)];
  const programs = folders.filter(isAbsolute).map((folder) => join(folder, PROGRAM));
  return [...new Set(programs)].filter(isFile);
}

async function probe(program: string): Promise<Java | { problem: string }> {
  let build: string;
  try {
    const output = await promisify(execFile)(program, ['-version'], { timeout: PROBE_TIMEOUT_MS });
    build = output.stderr + output.stdout;
  } catch {
    return { problem: `${program} does not start` };
  }
  // Java 8 and older call themselves 1.8.
  const version = /version "(?:1\.)?(\d+)/.exec(build)?.[1];
  if (version === undefined) return { problem: `${program} does not report a Java version` };
  if (Number(version) < OLDEST_VERSION) return { problem: `${program} is Java ${version}` };
  return { program, build };
}

/** Reads a path as people paste it: in quotes, or starting with `~`. */
function expand(path: string): string {
  const unquoted = path.trim().replace(/^"(.*)"$/, '$1');
  return /^~[/\\]/.test(unquoted) ? join(homedir(), unquoted.slice(1)) : unquoted;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function installHint(): string {
  switch (process.platform) {
    case 'win32':
      return 'for example with "winget install Microsoft.OpenJDK.21"';
    case 'darwin':
      return 'for example with "brew install --cask temurin"';
    default:
      return 'on Debian or Ubuntu, "sudo apt install openjdk-17-jre-headless"';
  }
}
