// Retakes the screenshots in docs/images/. It looks best with the fonts Inter and JetBrains Mono installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Editor } from '../test/rig/Editor';
import { locateRig } from '../test/rig/locate';
import { CHECKOUT, EXAMPLES, VSIX } from './paths';
import { buildVsix } from './vsix';

const DARK = 'Default Dark Modern';
const LIGHT = 'Default Light Modern';

/** Time for colours, lenses and hints to catch up, which nothing announces. */
const SETTLE_MS = 2000;

const SETTINGS = {
  'editor.fontFamily': "'JetBrains Mono', monospace",
  'editor.fontSize': 13,
  'editor.lightbulb.enabled': 'off',
  'editor.occurrencesHighlight': 'off',
  'editor.renderLineHighlight': 'none',
  'breadcrumbs.enabled': false,
  'workbench.activityBar.location': 'hidden',
};

interface Scene {
  image: string;
  theme: string;
  example: string;
  arrange: (editor: Editor) => Promise<void>;
}

const SCENES: Scene[] = [
  {
    image: 'editor',
    theme: DARK,
    example: 'einstein',
    async arrange(editor) {
      await editor.runCommand('Riddle: Show Solutions');
      await editor.view().getByRole('option').locator('svg').waitFor();
    },
  },
  {
    image: 'solutions',
    theme: LIGHT,
    example: 'queens',
    async arrange(editor) {
      await editor.runCommand('Riddle: Enumerate All Solutions');
      await editor.view().getByText('92 solutions in all').waitFor();
      await editor.view().getByRole('option').nth(8).locator('svg').waitFor();
      const hover = await editor.hover('"no shared diagonal"');
      await hover.getByText('heule').waitFor();
    },
  },
  {
    image: 'steps',
    theme: LIGHT,
    example: 'einstein',
    async arrange(editor) {
      await editor.runCommand('Riddle: Explain Step by Step');
      await editor.view().getByRole('slider').fill('19');
      await editor
        .view()
        .getByText(/^20 of/)
        .waitFor();
    },
  },
  {
    image: 'trace',
    theme: DARK,
    example: 'pigeons',
    async arrange(editor) {
      await editor.replace('pigeons = 6;', 'pigeons = 4;');
      await editor.replace('holes = 5;', 'holes = 3;');
      await editor.runCommand('Riddle: Trace the Search');
      await editor.view().getByRole('button', { name: 'Next Conflict' }).click();
      await editor.view().locator('.graph.reached').waitFor();
    },
  },
  {
    image: 'compare',
    theme: DARK,
    example: 'queens',
    async arrange(editor) {
      await editor.runCommand('Riddle: Compare Encodings');
      await editor.view().getByRole('table').waitFor();
    },
  },
];

async function shoot(editor: Editor, { image, theme, example, arrange }: Scene): Promise<void> {
  const { page } = editor;
  await editor.configure({ 'workbench.colorTheme': theme });
  await page.locator(`.monaco-workbench.${theme === DARK ? 'vs-dark' : 'vs'}`).waitFor();
  await editor.openOnly(`${example}.riddle`);
  await editor.lens('solution').waitFor();
  await arrange(editor);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);

  const path = join(CHECKOUT, 'docs/images', `${image}.png`);
  // The title bar is left out: it names the test rig.
  const top = (await page.locator('.part.editor').boundingBox())?.y ?? 0;
  const { width = 0, height = 0 } = page.viewportSize() ?? {};
  await page.screenshot({
    path,
    animations: 'disabled',
    clip: { x: 0, y: top, width, height: height - top },
  });
  if (spawnSync('pngquant', ['--force', '--strip', '--nofs', '--output', path, path]).status !== 0) {
    console.warn(`${image}.png is larger than it need be: pngquant is not installed.`);
  }
}

await buildVsix();
const rig = locateRig();
if (rig === undefined) throw new Error('VS Code could not be installed.');
const viewport = { width: 1280, height: 760 };
const editor = await Editor.open({
  rig,
  vsix: VSIX,
  folder: EXAMPLES,
  settings: SETTINGS,
  viewport,
  deviceScaleFactor: 1.5,
});
try {
  await editor.runCommand('View: Toggle Primary Side Bar Visibility');
  for (const scene of SCENES) await shoot(editor, scene);
} finally {
  await editor.close();
}
