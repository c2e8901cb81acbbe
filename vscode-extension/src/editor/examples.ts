import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

const EXTENSION = '.riddle';
const FOR_NEWCOMERS = ['einstein', 'sudoku', 'queens'];

export interface Example {
  name: string;
  /** The opening comment, on one line. */
  summary: string;
  text: string;
}

/** The models in a folder: those for newcomers first, and the rest by name. */
export async function readExamples(folder: string): Promise<Example[]> {
  const files = (await readdir(folder)).filter((file) => file.endsWith(EXTENSION));
  const names = files.map((file) => basename(file, EXTENSION)).sort();
  const ordered = new Set([...FOR_NEWCOMERS.filter((name) => names.includes(name)), ...names]);
  return Promise.all([...ordered].map((name) => readExample(folder, name)));
}

async function readExample(folder: string, name: string): Promise<Example> {
  const text = await readFile(join(folder, name + EXTENSION), 'utf8');
  const comment = /^(?:\/\/.*\r?\n)*/.exec(text)?.[0] ?? '';
  const summary = comment.replace(/^\/\//gm, '').replace(/\s+/g, ' ').trim();
  return { name, summary, text };
}
