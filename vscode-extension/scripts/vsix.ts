import { createVSIX } from '@vscode/vsce';
import { bundle } from './bundle';
import { EXTENSION, VSIX } from './paths';

export async function buildVsix(): Promise<void> {
  await bundle();
  await createVSIX({
    cwd: EXTENSION,
    packagePath: VSIX,
    dependencies: false,
    allowMissingRepository: true,
    // vsce looks for the licence beside package.json only; ours is in dist/.
    skipLicense: true,
  });
}
