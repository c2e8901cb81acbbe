import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import manifest from '../../package.json';
import { CHECKOUT, EXTENSION } from '../../scripts/paths';

const { commands, configuration, walkthroughs } = manifest.contributes;

test('no workspace can set how Java is run', () => {
  const javaSettings = Object.entries(configuration.properties).filter(([name]) =>
    name.startsWith('riddle.java.'),
  );
  assert.deepEqual(
    javaSettings.map(([, setting]) => 'scope' in setting && setting.scope),
    ['machine', 'machine'],
  );
});

test('every command that a menu, a link or the code names is declared', () => {
  const sources = readdirSync(join(EXTENSION, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(EXTENSION, 'src', file), 'utf8'));
  const named = [JSON.stringify(manifest), ...sources].join().match(/riddle\.editor\.\w+/g);
  assert.deepEqual(new Set(named), new Set(commands.map(({ command }) => command)));
});

test('every step of the walkthrough has its page', () => {
  for (const { media } of walkthroughs.flatMap(({ steps }) => steps)) {
    assert.ok(existsSync(join(EXTENSION, media.markdown)), media.markdown);
  }
});

test('the manual names every command and setting', () => {
  const manual = readFileSync(join(CHECKOUT, 'docs/vscode.md'), 'utf8');
  for (const name of [...commands.map(({ title }) => title), ...Object.keys(configuration.properties)]) {
    assert.ok(manual.includes(name), name);
  }
});

test('the extension has the version of the server that it bundles', () => {
  const pom = readFileSync(join(CHECKOUT, 'pom.xml'), 'utf8');
  assert.equal(manifest.version, /<version>(.*?)</.exec(pom)?.[1]);
});
