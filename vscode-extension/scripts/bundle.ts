import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { VIEW_NAMES } from '../src/shared/messages';
import { CHECKOUT, DIST, EXAMPLES, EXTENSION } from './paths';
import { serverJar } from './serverJar';

const COMMON = {
  absWorkingDir: EXTENSION,
  bundle: true,
  minify: true,
  metafile: true,
} satisfies BuildOptions;

/** Puts into dist/ all that the extension needs when it runs. */
export async function bundle(): Promise<void> {
  const jar = serverJar();
  rmSync(DIST, { recursive: true, force: true });
  const results = await Promise.all([bundleHost(), bundleViews()]);
  cpSync(jar, join(DIST, 'riddle.jar'));
  cpSync(EXAMPLES, join(DIST, 'examples'), { recursive: true });
  cpSync(join(CHECKOUT, 'LICENSE'), join(DIST, 'LICENSE.txt'));
  const inputs = results.flatMap((result) => Object.keys(result.metafile?.inputs ?? {}));
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), noticesFor(inputs));
}

function bundleHost() {
  return build({
    ...COMMON,
    entryPoints: ['src/extension.ts'],
    outfile: join(DIST, 'extension.cjs'),
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
}

function bundleViews() {
  return build({
    ...COMMON,
    entryPoints: Object.fromEntries(VIEW_NAMES.map((view) => [view, `webview/${view}/main.tsx`])),
    outdir: join(DIST, 'webview'),
    target: 'es2023',
    loader: { '.ttf': 'file' },
  });
}

/** The licences of the packages that went into the bundles. */
function noticesFor(inputs: string[]): string {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const path = join(EXTENSION, folder);
    const licences = readdirSync(path).filter((file) => /^licen[cs]e/i.test(file));
    const texts = licences.map((file) => readFileSync(join(path, file), 'utf8').trim());
    return [folder.replace(/^.*node_modules\//, ''), ...texts].join('\n\n');
  });
  return `${notices.join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
