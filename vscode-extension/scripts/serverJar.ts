import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './paths';

const JAR = join(CHECKOUT, 'server/target/riddle.jar');
const MODULES = ['solver', 'language', 'server'];

/** The jar to bundle: `RIDDLE_JAR` if set, or else the checkout's, which Maven builds if it is missing or stale. */
export function serverJar(): string {
  if (process.env.RIDDLE_JAR) return process.env.RIDDLE_JAR;
  if (!existsSync(JAR) || sources().some((file) => statSync(file).mtimeMs > statSync(JAR).mtimeMs)) {
    console.log('Building the server with Maven…');
    execSync('mvn -q -B -Dmaven.test.skip=true package', { cwd: CHECKOUT, stdio: 'inherit' });
    // Maven leaves a jar alone if its content would be the same.
    utimesSync(JAR, new Date(), new Date());
  }
  return JAR;
}

function sources(): string[] {
  const poms = ['.', ...MODULES].map((module) => join(CHECKOUT, module, 'pom.xml'));
  const folders = MODULES.map((module) => join(CHECKOUT, module, 'src/main'));
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  return [...poms, ...files];
}
