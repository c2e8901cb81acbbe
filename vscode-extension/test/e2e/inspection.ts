import assert from 'node:assert/strict';
import { expectHighlightedLines, type Scenarios } from './scenario';

export const inspectionScenarios: Scenarios = {
  async 'the Trace view steps forward and back, with trail, graph and source line'(editor) {
    const view = editor.view();
    const trail = view.getByRole('list', { name: 'Trail' }).locator('.literal');
    await editor.openOnly('pigeons.riddle');
    await editor.runCommand('Riddle: Trace the Search');
    await view.getByText(/^unsatisfiable after \d+ conflicts/).waitFor();
    await view.locator('.event.decide').waitFor();
    assert.equal(await trail.count(), 1);

    await view.getByRole('button', { name: 'Next Conflict' }).click();
    const graph = view.getByRole('img', { name: /conflict 1\. The first UIP is .*sits/ });
    await graph.locator('.edge.cut').first().waitFor({ state: 'attached' });
    assert.ok((await trail.count()) > 1);
    const line = /line (\d+)/.exec(await view.locator('.event.conflict').innerText())?.[1];
    await expectHighlightedLines(editor, [Number(line)]);

    await editor.page.keyboard.press('ArrowRight');
    await view.locator('.event.learn').waitFor();
    await editor.page.keyboard.press('Home');
    await view.getByText('Toward conflict 1').waitFor();
    assert.equal(await trail.count(), 1);

    await view.getByLabel('Engine').selectOption('dpll');
    await view.getByText('Tracing…').waitFor({ state: 'detached' });
    await view.getByRole('button', { name: 'Next Conflict' }).click();
    await view.getByRole('button', { name: 'Next Step' }).click();
    await view.locator('.event.backtrack').waitFor();
  },

  async 'the Compare view charts the encodings, and a click applies one'(editor) {
    const view = editor.view();
    await editor.openOnly('queens.riddle');
    await editor.select('"diagonal"');
    await editor.runCommand('Riddle: Compare Encodings of This Statement');
    await view.getByText('The statement on line 9').waitFor();
    const row = view.getByRole('row', { name: /heule/ });
    assert.equal(await row.locator('.bar').count(), 4);

    await row.click();
    await editor.line(/at\smost\s1\sof\sline\susing\sheule;/).waitFor();
    await view.getByText('The model now uses heule').waitFor();
    await editor.replace('line using heule', 'line');
    await view.getByText('The model has changed').waitFor();
  },
};
