import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import manifest from '../../package.json';
import { EXTENSION } from '../../scripts/paths';

const wasm = readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async (scope) => {
    const path = manifest.contributes.grammars.find((grammar) => grammar.scopeName === scope)?.path ?? '';
    return textmate.parseRawGrammar(readFileSync(join(EXTENSION, path), 'utf8'), path);
  },
});

/** Asserts that each piece of `text` is one token, whose innermost scope starts as given. */
async function expectScopes(text: string, expected: Record<string, string>, root = 'source.riddle') {
  const grammar = await registry.loadGrammar(root);
  assert.ok(grammar);
  const scopes = new Map<string, string | undefined>();
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const token of tokens)
      scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1));
    state = ruleStack;
  }
  for (const [piece, scope] of Object.entries(expected)) {
    assert.equal(scopes.get(piece)?.slice(0, scope.length), scope, piece);
  }
}

test('statements, phrases and encodings', () =>
  expectScopes('rule "row": at most 0x1F of rows(g) using heule; // why', {
    rule: 'keyword.control',
    row: 'string',
    'at most': 'keyword.operator',
    '0x1F': 'constant.numeric',
    rows: 'entity.name.function',
    heule: 'support.type',
    '// why': 'comment',
  }));

test('a keyword inside a name, and a phrase word outside its phrase, are names', () =>
  expectScopes('var left, in_1, forêt, 红if, x1: bool;', {
    left: 'variable',
    in_1: 'variable',
    forêt: 'variable',
    红if: 'variable',
    x1: 'variable',
    bool: 'support.type',
  }));

test('a grid ends at its quotes, and an open string at the end of its line', () =>
  expectScopes('let g = """\n  5 . rule\n""";\nshow "open\nhint true;', {
    5: 'constant.numeric',
    rule: 'string',
    show: 'keyword.control',
    hint: 'keyword.control',
  }));

test('a riddle block in Markdown is highlighted, up to its fence', () =>
  expectScopes(
    '```riddle\nhint true;\n```\nrule',
    { hint: 'keyword.control', rule: 'markdown' },
    'markdown.riddle.codeblock',
  ));

test('DIMACS', () =>
  expectScopes(
    'c 1 x\np cnf 10 1\n-10 0',
    { 'c 1 x': 'comment', '-10': 'string', 0: 'keyword' },
    'source.dimacs',
  ));
