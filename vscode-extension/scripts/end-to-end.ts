// Packages the extension and tests it in a real VS Code, or says loudly why not. Arguments go to the test runner.
import { spawnSync } from 'node:child_process';
import { locateRig } from '../test/rig/locate';
import { EXTENSION } from './paths';
import { buildVsix } from './vsix';

await buildVsix();
const rig = locateRig();
if (rig === undefined) {
  const rule = '!'.repeat(78);
  console.error(
    `\n${rule}\nSKIPPED: the end-to-end test. VS Code could not be installed; see above.\n${rule}\n`,
  );
  process.exit(process.env.CI === 'true' ? 1 : 0);
}

const args = ['--import=tsx', '--test-reporter=spec', ...process.argv.slice(2), 'test/e2e/editor.test.ts'];
const env = { ...process.env, VSCODE_RIG: rig };
process.exit(spawnSync(process.execPath, args, { cwd: EXTENSION, env, stdio: 'inherit' }).status ?? 1);
