import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Editor } from '../rig/Editor';
import { eventually } from '../rig/eventually';
import type { Scenarios } from './scenario';

export const lifecycleScenarios: Scenarios = {
  async 'with live solving off, the model is solved on request'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.configure({ 'riddle.liveSolving': false });
    await editor.statusBar(/off/).click();
    await editor.statusBar('Unique solution').waitFor();
    await editor.configure({});
  },

  async 'a crashed server restarts'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.statusBar('Unique solution').waitFor();
    const crashed = newestServer(editor);
    process.kill(crashed, 'SIGKILL');
    await eventually(() => assert.notEqual(newestServer(editor), crashed));
    await editor.replace('Brit is at 1', 'Brit is at 1 or true');
    await editor.statusBar('Multiple solutions').waitFor();
    await editor.replace('Brit is at 1 or true', 'Brit is at 1');
  },

  async 'a missing Java is explained, and correcting the setting is enough'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.configure({ 'riddle.java.path': '/no/such/jdk' });
    await editor
      .notification('Riddle needs Java 17 or later, but there is no Java at /no/such/jdk')
      .waitFor();
    await editor.statusBar('Riddle is not running').waitFor();
    await editor.configure({});
    await editor.statusBar('Unique solution').waitFor();
  },

  async 'the server ends with the window'(editor) {
    await editor.openOnly('pets.riddle');
    await editor.statusBar('Unique solution').waitFor();
    const server = newestServer(editor);
    await editor.runCommand('Developer: Reload Window');
    await eventually(() => assert.throws(() => process.kill(server, 0), { code: 'ESRCH' }));
  },
};

/** The process id of this editor's language server, from the extension's log. */
function newestServer(editor: Editor): number {
  const logs = join(editor.server.profile, 'logs');
  const files = readdirSync(logs, { recursive: true, encoding: 'utf8' });
  const log = files.find((file) => file.endsWith('/Riddle.log'));
  assert.ok(log, 'the extension has a log');
  const ids = [...readFileSync(join(logs, log), 'utf8').matchAll(/runs as process (\d+)/g)];
  const id = Number(ids.at(-1)?.[1]);
  assert.ok(id > 0, 'the log names the process');
  return id;
}
