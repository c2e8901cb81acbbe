import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXAMPLES } from '../../scripts/paths';
import { readExamples } from '../../src/editor/examples';
import { offsetAfter } from '../../src/editor/offsets';
import { statusLook } from '../../src/editor/statusLook';
import { pageHtml } from '../../src/panels/page';
import { CrashPolicy } from '../../src/server/crashPolicy';
import type { Status } from '../../src/shared/protocol';

const STATUS: Status = {
  uri: 'file:///q',
  version: 1,
  verdict: 'unique',
  text: 'unique solution',
  busy: false,
};

test('the status bar gives the verdict and the size', () => {
  const look = statusLook('running', { ...STATUS, variables: 1, clauses: 12_345 });
  assert.equal(look.text, 'Unique solution · 12,345 clauses · 1 variable');
});

test('a click on the status bar does what helps next', () => {
  const click = (changes: Partial<Status>) => statusLook('running', { ...STATUS, ...changes }).command;
  assert.equal(click({}), 'riddle.editor.showSolutions');
  assert.equal(click({ verdict: 'none' }), 'workbench.actions.view.problems');
  assert.equal(click({ verdict: 'unknown', canContinue: true }), 'riddle.editor.keepSolving');
  assert.equal(statusLook('failed', STATUS).command, 'riddle.editor.restartServer');
});

test('a server that crashes now and then is always restarted, and one that keeps crashing is not', () => {
  const seldom = new CrashPolicy();
  for (let hour = 0; hour < 10; hour++) assert.ok(seldom.shouldRestart(hour * 3_600_000));
  const often = new CrashPolicy();
  const answers = [0, 1, 2, 3, 4].map((second) => often.shouldRestart(second * 1000));
  assert.deepEqual(answers, [true, true, true, true, false]);
});

test('a place stays with its text through edits', () => {
  const edit = (rangeOffset: number, rangeLength: number, text: string) => ({
    rangeOffset,
    rangeLength,
    text,
  });
  assert.equal(offsetAfter(10, [edit(2, 1, 'abc')]), 12);
  assert.equal(offsetAfter(10, [edit(10, 0, 'abc')]), 13);
  assert.equal(offsetAfter(10, [edit(11, 5, '')]), 10);
  assert.equal(offsetAfter(10, [edit(8, 5, '')]), 8);
  assert.equal(offsetAfter(10, [edit(20, 0, 'x'), edit(0, 4, '')]), 6);
});

test('a page allows one script, by a fresh nonce, and nothing inline or remote', () => {
  const page = () => pageHtml('trace', 'https://assets/dist', 'https://assets');
  const html = page();
  const nonce = /<script nonce="(.+?)"/.exec(html)?.[1];
  assert.match(
    html,
    new RegExp(`default-src 'none'; script-src 'nonce-${nonce}'; style-src https://assets;`),
  );
  assert.doesNotMatch(html, /unsafe-/);
  assert.notEqual(page(), html);
});

test("the examples start with Einstein's, and each has a summary", async () => {
  const examples = await readExamples(EXAMPLES);
  assert.equal(examples[0]?.name, 'einstein');
  for (const { name, summary } of examples) assert.match(summary, /^[^/].{9,}/, name);
});
