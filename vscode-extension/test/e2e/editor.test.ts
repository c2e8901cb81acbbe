import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { EXTENSION, VSIX } from '../../scripts/paths';
import { Editor } from '../rig/Editor';
import { inspectionScenarios } from './inspection';
import { lifecycleScenarios } from './lifecycle';
import { solutionsScenarios } from './solutions';
import { textScenarios } from './text';

const RESULTS = join(EXTENSION, 'test-results');

let editor: Editor;

// One editor serves all scenarios, as it takes longer to start than any of them to run.
before(async () => {
  const folder = join(EXTENSION, 'test/e2e/workspace');
  editor = await Editor.open({ rig: process.env.VSCODE_RIG ?? '', vsix: VSIX, folder });
});
after(() => editor?.close());

const scenarios = { ...textScenarios, ...solutionsScenarios, ...inspectionScenarios, ...lifecycleScenarios };
for (const [name, scenario] of Object.entries(scenarios)) {
  test(name, async () => {
    try {
      await scenario(editor);
    } catch (error) {
      mkdirSync(RESULTS, { recursive: true });
      await editor.page.screenshot({ path: join(RESULTS, `${name.replace(/\W+/g, '-')}.png`) });
      await editor.page.keyboard.press('Escape');
      throw error;
    }
  });
}
