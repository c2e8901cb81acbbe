import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

const EXTENSION = '.riddle';
const FOR_NEWCOMERS = ['einstein', 'sudoku', 'queens'];

export interface Example {
  name: string;
  /** The first sentence of the opening comment. */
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
  const prose = comment.replace(/^\/\//gm, '').replace(/\s+/g, ' ').trim();
  return { name, summary: /^.*?[.?!](?= |$)/.exec(prose)?.[0] ?? prose, text };
}
