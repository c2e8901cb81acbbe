import assert from 'node:assert/strict';
import { eventually } from '../rig/eventually';
import type { Scenarios } from './scenario';

export const textScenarios: Scenarios = {
  async 'the verdict and the solution appear, though the workspace names another Java'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.lens('unique solution').waitFor();
    await editor.statusBar(/Unique solution.*\d+ clauses/).waitFor();
    await editor.line(/Brit\W+1\W+Dane\W+2\W+Swede\W+3/).waitFor();
    await editor.line(/who\(nation,\sFish\).*Brit/).waitFor();
  },

  async 'a hover gives the size of a statement'(editor) {
    await editor.openOnly('queens.riddle');
    await editor.lens('multiple solutions').waitFor();
    const hover = await editor.hover('"diagonal"');
    await hover
      .filter({ hasText: /\d+ clauses/ })
      .filter({ hasText: /\d+ variables/ })
      .waitFor();
  },

  async 'a typo is underlined, and its quick fix mends it'(editor) {
    const { page } = editor;
    await editor.openOnly('pets.riddle');
    await editor.replace('Dane is', 'Dnae is');
    await page.locator('.squiggly-error').waitFor();
    await editor.statusBar(/error/i).waitFor();
    await editor.line(/Brit,\sDane,\sSwede;/).waitFor();

    await editor.select('Dnae');
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget .monaco-list-row.focused', { hasText: 'Dane' }).waitFor();
    await page.keyboard.press('Enter');
    await editor.line(/Dane\sis\sDog/).waitFor();
    await editor.lens('unique solution').waitFor();
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
  },

  async 'the hints of a conflict are underlined'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.replace('show', 'hint Brit is at 2; show');
    await editor.lens('no solution').waitFor();
    await editor.statusBar('No solution').waitFor();
    const underlines = editor.page.locator('.squiggly-error, .squiggly-warning');
    await eventually(async () => assert.ok((await underlines.count()) >= 2));

    await editor.runCommand('Riddle: Show Solutions');
    await editor.view().getByRole('heading', { name: 'No solution' }).waitFor();
    await editor.replace('hint Brit is at 2; show', 'show');
    await editor.view().getByText('1 solution in all').waitFor();
  },

  async 'Show CNF opens the clauses of the model, and of one statement'(editor) {
    await editor.openOnly('pigeons.riddle');
    await editor.lens('Show CNF').click();
    await editor.line(/^c.*sits\[1,\s?1\]/).waitFor();
    await editor.line(/^p\scnf\s12\s22$/).waitFor();

    await editor.select('"housed"');
    await editor.runCommand('Riddle: Show CNF of This Statement');
    await editor.line(/^p\scnf\s\d+\s4$/).waitFor();
  },

  async 'an example opens as an untitled file, and is solved'(editor) {
    await editor.openOnly('queens.riddle');
    await editor.runCommand('Riddle: New Puzzle from Example');
    await editor.page.getByPlaceholder('Pick a puzzle').waitFor();
    await editor.pick('Einstein');
    await editor.statusBar('Unique solution').waitFor();
    await editor.runCommand('View: Revert and Close Editor');
    await editor.statusBar('Multiple solutions').waitFor();
  },
};
