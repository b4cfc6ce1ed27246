import { describe, expect, test } from 'vitest';
import { OPERATORS } from '../../src/languages/javascript/operators/index.js';
import { parseProgram } from '../../src/languages/javascript/syntax/parse.js';
import { sourceFile } from './support.js';
import { compile, expectSwitchesToMatchEdits, instrumentAll, path, withSwitches } from './switches.js';
import { TRICKY_PROGRAMS } from './tricky-programs.js';

describe('a switch that is on equals the text edit, and with none on nothing changes', () => {
  test.each(Object.entries(TRICKY_PROGRAMS))('%s', (_, source) => expectSwitchesToMatchEdits(source));

  test('with fields that are assigned, not defined', () =>
    expectSwitchesToMatchEdits(TRICKY_PROGRAMS['super() before fields and parameter properties'], (text) =>
      compile(text, false),
    ));
});

test.each(OPERATORS)('every example of $name gets its switch', async ({ examples }) => {
  for (const { source } of examples) {
    const { text, unplaced } = await instrumentAll(source);

    expect(unplaced, source).toEqual([]);
    expect(() => parseProgram(sourceFile(text, path)), text).not.toThrow();
  }
});

const edit = (text: string, from: string, replacement: string) => ({
  span: { start: text.indexOf(from), end: text.indexOf(from) + from.length },
  replacement,
});

test('an edit that regroups the code around it is switched with that code', async () => {
  const source = 'log(10 - 2 * 3);';

  expect((await compile(withSwitches(source, [edit(source, '*', '+')]).text)(0)).seen).toEqual(['[ 11 ]']);
});

test('switches in different expressions can be on together', async () => {
  const source = 'function f() { log(1 + 2); log(3 * 4); log(5); } f();';
  const { text } = withSwitches(source, [
    edit(source, '+', '-'),
    edit(source, '*', '/'),
    edit(source, 'log(5);', ''),
  ]);

  expect((await compile(text)(0, 1, 2)).seen).toEqual(['[ -1 ]', '[ 0.75 ]']);
});

test('a switch is not passed when its code does not run', async () => {
  const source = 'const f = () => 1 + 2; log(f ? 0 : 3 * 4);';
  const { text } = withSwitches(source, [edit(source, '+', '-'), edit(source, '*', '/')]);

  expect((await compile(text)()).hits.size).toBe(0);
});

test.each([
  ['a var that is used outside', 'if (a) { var v = 1; } log(v);', '{ var v = 1; }', '{}'],
  ['super()', 'class A extends B { constructor() { super(); } }', 'super();', ''],
  ['a declared name', 'const a = 1; log(a);', 'a', 'b'],
  ['a function that takes its name from a variable', 'const f = () => 1;', '() => 1', 'null'],
])('an edit to %s is left to run as text', (_, source, from, replacement) => {
  expect(withSwitches(source, [edit(source, from, replacement)])).toMatchObject({
    text: source,
    unplaced: [0],
  });
});

test('the shebang, pragmas and directives keep their place', async () => {
  const head = "#!/usr/bin/env node\n/** @jsxImportSource preact */\n'use client';\n";
  const { text } = await instrumentAll(`${head}go(1 + 1);`);

  expect(text.startsWith(`${head} if (__mutagate(0))`)).toBe(true);
});

test.each<[string, (size: number) => string]>([
  [
    'cases',
    (size) =>
      `switch (n) { ${Array.from({ length: size }, (_, n) => `case ${n}: return n + ${n};`).join('\n')} }`,
  ],
  [
    'nested callbacks',
    (size) =>
      `${'each(list, (n) => { if (n > 1) { '.repeat(size / 10)}go();${' } go(); });'.repeat(size / 10)}`,
  ],
  [
    'properties',
    (size) => `const x = { ${Array.from({ length: size }, (_, n) => `p${n}: [a, 'b']`).join(',\n')} };`,
  ],
])('the output grows in step with the number of %s', async (_, write) => {
  const [small, large] = [await instrumentAll(write(100)), await instrumentAll(write(400))];

  expect(large.unplaced).toEqual([]);
  expect(large.text.length / small.text.length).toBeLessThan(4.5);
});
