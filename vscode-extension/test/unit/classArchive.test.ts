import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { ClassArchive } from '../../src/java/classArchive';

const root = mkdtempSync(join(tmpdir(), 'riddle archive '));
after(() => rmSync(root, { recursive: true }));

const jar = join(root, 'riddle.jar');
const { signal } = new AbortController();
const pathIn = ([option = '']: string[]) => option.slice(option.indexOf('=') + 1);

function fakeJava(name: string, script: string) {
  const program = join(root, name);
  writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { program, build: name };
}

describe('the class archive', {
  skip: process.platform === 'win32' && 'the stand-ins are shell scripts',
}, () => {
  writeFileSync(jar, 'first');
  const copiesTheList = fakeJava('copies', 'cp "$(echo "$2" | cut -d= -f2)" "$(echo "$3" | cut -d= -f2)"');

  test('is made from the whole lines that the first run lists, and only for that jar', async () => {
    const open = () => ClassArchive.open(copiesTheList, jar, join(root, 'storage'));
    const first = await open();
    writeFileSync(pathIn(await first.options()), 'java/lang/Object\njava/la');
    await first.create(process.env, signal);

    const options = await (await open()).options();
    assert.match(options.join(), /^-XX:SharedArchiveFile=/);
    assert.equal(readFileSync(pathIn(options), 'utf8'), 'java/lang/Object\n');
    assert.equal(readdirSync(join(root, 'storage')).length, 1);

    writeFileSync(jar, 'the second');
    assert.match((await (await open()).options()).join(), /^-XX:DumpLoadedClassList=/);
  });

  test('leaves nothing behind when it cannot be made', async () => {
    const archive = await ClassArchive.open(fakeJava('fails', 'exit 1'), jar, join(root, 'failed'));
    await archive.options();
    await assert.rejects(archive.create(process.env, signal));
    assert.deepEqual(readdirSync(join(root, 'failed')), []);
  });

  test('is done without when there is no storage', async () => {
    assert.deepEqual(await (await ClassArchive.open(copiesTheList, jar, join(jar, 'below'))).options(), []);
  });
});
