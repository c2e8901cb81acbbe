import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectHighlightedLines, type Scenarios } from './scenario';

export const solutionsScenarios: Scenarios = {
  async 'the panel enumerates, marks differences, exports and follows edits'(editor) {
    const view = editor.view();
    await editor.openOnly('queens.riddle');
    await editor.runCommand('Riddle: Enumerate All Solutions');
    await view.getByText('92 solutions in all').waitFor();
    await view.getByRole('option').nth(1).locator('svg .differs').first().waitFor();

    await view.getByRole('button', { name: 'JSON' }).click();
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.notification('Exported 92 solutions').waitFor();
    const exported = readFileSync(join(editor.folder, 'queens-solutions.json'), 'utf8');
    const { solutions }: { solutions: object[] } = JSON.parse(exported);
    assert.equal(new Set(solutions.map((solution) => JSON.stringify(solution))).size, 92);
    await editor.runCommand('Notifications: Clear All Notifications');

    await editor.replace('n = 8', 'n = 6');
    await view.getByText('4 solutions in all').waitFor();
    await editor.replace('n = 6', 'n = ?');
    await view.getByText('The model has errors').waitFor();
    await view.locator('.stale .gallery').waitFor();
    await editor.replace('n = ?', 'n = 8');
    await view.getByText('92 solutions in all').waitFor();
  },

  async 'the gallery holds 100,000 solutions, with few of them in the page'(editor) {
    const view = editor.view();
    await editor.openOnly('switches.riddle');
    await editor.runCommand('Riddle: Show Solutions');
    await view.getByText('1,000 solutions so far').waitFor();
    await view.getByRole('button', { name: 'More' }).click();
    await view.getByText('2,000 solutions so far').waitFor();
    await view.getByRole('button', { name: 'All', exact: true }).click();
    await view.getByText('100,000 solutions kept').waitFor();

    await view.getByRole('listbox').press('End');
    const last = view.getByRole('option', { selected: true }).filter({ hasText: 'Solution 100,000' });
    await last.locator('svg').waitFor();
    assert.ok((await view.getByRole('option').count()) < 200);
  },

  async 'a hopeless search can be stopped'(editor) {
    const view = editor.view();
    await editor.openOnly('hopeless.riddle');
    await editor.runCommand('Riddle: Enumerate All Solutions');
    await view.getByRole('button', { name: 'Stop' }).click();
    await view.getByText('Stopped before the first solution').waitFor();
    await view.getByRole('button', { name: 'Go On' }).click();
    await view.getByRole('button', { name: 'Stop' }).waitFor();
  },

  async 'the steps play from the keyboard, and light up the hints that they use'(editor) {
    const view = editor.view();
    await editor.openOnly('pets.riddle');
    await editor.runCommand('Riddle: Explain Step by Step');
    for (const [position, key] of [
      [/^1 of/, 'ArrowRight'],
      [/^2 of/, 'ArrowLeft'],
      [/^1 of/, 'End'],
    ] as const) {
      await view.getByText(position).waitFor();
      const reasons = await view.getByRole('list', { name: 'Statements used' }).textContent();
      const lines = [...(reasons ?? '').matchAll(/line (\d+)/g)].map((match) => Number(match[1]));
      if (key === 'ArrowRight') assert.notDeepEqual(lines, []);
      await expectHighlightedLines(editor, lines);
      await view.getByRole('listbox', { name: 'Steps' }).press(key);
    }
    await view.getByRole('button', { name: 'Next Step', disabled: true }).waitFor();
    await view.getByRole('tab', { name: 'Solutions' }).click();
    await expectHighlightedLines(editor, []);
  },

  async 'a label that looks like markup stays text'(editor) {
    const view = editor.view();
    await editor.openOnly('hostile.riddle');
    await editor.lens('unique solution').waitFor();
    const hover = await editor.hover('hint');
    await hover.getByText('<img src=x onerror=alert(1)> **bold** [link](command:x)').waitFor();
    assert.equal(await hover.locator('img, a[data-href^="command:x"]').count(), 0);

    await editor.runCommand('Riddle: Show Solutions');
    await view.locator('svg').getByText('<img src=x onerror=alert(2)>').waitFor();
    await view.getByRole('tab', { name: 'Steps' }).click();
    await view.getByRole('button', { name: '<img src=x onerror=alert(1)>' }).waitFor();
    assert.equal(await view.locator('img').count(), 0);
  },
};
