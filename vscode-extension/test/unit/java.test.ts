import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { after, describe, test } from 'node:test';
import { findJava } from '../../src/java/find';
import { jvmEnvironment, jvmOptions } from '../../src/java/options';

const root = mkdtempSync(join(tmpdir(), 'riddle java '));
after(() => rmSync(root, { recursive: true }));

/** A Java home whose program only runs `script`. */
function fakeJava(name: string, script: string) {
  const home = join(root, name);
  const bin = join(home, 'bin');
  const program = join(bin, 'java');
  mkdirSync(bin, { recursive: true });
  writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { home, bin, program };
}

describe('finding Java', { skip: process.platform === 'win32' && 'the stand-ins are shell scripts' }, () => {
  const java8 = fakeJava('8', `echo 'java version "1.8.0_392"' >&2`);
  const java17 = fakeJava('17', `echo 'openjdk version "17.0.15" 2025-04-15' >&2`);
  const java25 = fakeJava('25', `echo 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "25-ea"' >&2`);
  const broken = fakeJava('broken', 'exit 1');
  const stranger = fakeJava('stranger', 'echo hello');
  const found = async (setting: string, environment: NodeJS.ProcessEnv) =>
    (await findJava(setting, environment)).program;

  test('the setting beats JAVA_HOME, which beats PATH', async () => {
    assert.equal(await found(java25.home, { JAVA_HOME: java17.home }), java25.program);
    assert.equal(await found('', { JAVA_HOME: java17.home, PATH: java25.bin }), java17.program);
    assert.equal(await found('', { PATH: java25.bin }), java25.program);
  });

  test('the setting may be a home, its bin, the program, or quoted', async () => {
    for (const setting of [java17.home, java17.bin, java17.program, ` "${java17.home}" `]) {
      assert.equal(await found(setting, {}), java17.program);
    }
  });

  test('an old or broken Java is passed over for a later one', async () => {
    const PATH = [broken.bin, stranger.bin, java17.bin].join(delimiter);
    assert.equal(await found('', { JAVA_HOME: java8.home, PATH }), java17.program);
  });

  test('the message says what was found and what to install', async () => {
    await assert.rejects(
      found('', { PATH: java8.bin }),
      /needs Java 17 or later, but .* is Java 8\. Install one/,
    );
    await assert.rejects(found('', {}), /none was found in JAVA_HOME or on the PATH\. Install one/);
  });

  test('a wrong setting is reported even when another Java would do', async () => {
    const environment = { PATH: java17.bin };
    await assert.rejects(found(java8.home, environment), /is Java 8\. Correct the setting/);
    await assert.rejects(found(broken.home, environment), /does not start/);
    await assert.rejects(found(stranger.home, environment), /does not report a Java version/);
    await assert.rejects(found(join(root, 'nothing'), environment), /there is no Java at/);
  });

  test('nothing is looked up from the working folder', async () => {
    await assert.rejects(found(relative('.', java17.home), {}), /not an absolute path/);
    const environment = { JAVA_HOME: relative('.', java17.home), PATH: relative('.', java17.bin) };
    await assert.rejects(found('', environment), /none was found/);
  });
});

test('the JVM is never given two collectors', () => {
  const collectors = (options: string[]) => options.filter((option) => option.endsWith('GC'));
  assert.deepEqual(collectors(jvmOptions([], {})), ['-XX:+UseSerialGC']);
  assert.deepEqual(collectors(jvmOptions(['-XX:+UseZGC'], {})), ['-XX:+UseZGC']);
  assert.deepEqual(collectors(jvmOptions([], { JAVA_TOOL_OPTIONS: '-Xmx1g -XX:+UseG1GC' })), []);
});

test("only the C locale is replaced, and not a user's own", () => {
  assert.equal(jvmEnvironment({}, 'linux').LC_ALL, 'C.UTF-8');
  assert.equal(jvmEnvironment({ LC_ALL: 'POSIX', LANG: 'de_DE.UTF-8' }, 'linux').LC_ALL, 'C.UTF-8');
  assert.equal(jvmEnvironment({ LANG: 'de_DE.UTF-8' }, 'linux').LC_ALL, undefined);
});
