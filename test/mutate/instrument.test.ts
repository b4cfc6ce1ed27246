import { createContext, runInContext } from 'node:vm';
import { inspect } from 'node:util';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { OPERATORS } from '../../src/languages/javascript/operators/index.js';
import { instrument } from '../../src/languages/javascript/schemata/instrument.js';
import { parseProgram } from '../../src/languages/javascript/syntax/parse.js';
import type { Mutant } from '../../src/model/mutant.js';
import { applyEdit, type TextEdit } from '../../src/model/source.js';
import { mutate, sourceFile } from './support.js';
import { TRICKY_PROGRAMS } from './tricky-programs.js';

const path = 'src/code.tsx';
const MOST_ROUNDS = 200;
const realm = createContext({
  __mutagateSees: (...args: unknown[]) => args[2],
  __mutagateLoop: () => undefined,
});

/** Makes each loop call `round`, so that an endless one ends at the same point with and without switches. */
const countRounds: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const round = () =>
    factory.createExpressionStatement(
      factory.createCallExpression(factory.createIdentifier('round'), [], []),
    );
  const visit = (node: ts.Node, parent?: ts.Node): ts.Node => {
    const visited = ts.visitEachChild(node, (child) => visit(child, node), context);
    const isBody = parent && ts.isIterationStatement(parent, false) && parent.statement === node;
    return isBody ? factory.createBlock([round(), visited as ts.Statement]) : visited;
  };
  return visit(file) as ts.SourceFile;
};

function compile(text: string, useDefineForClassFields = true) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.React,
    jsxFactory: 'h',
    alwaysStrict: false,
    useDefineForClassFields,
  };
  const transformers = { after: [countRounds] };
  const { outputText } = ts.transpileModule(text, { fileName: path, compilerOptions, transformers });
  const program = runInContext(`async (log, attempt, round, __mutagate) => {${outputText}\n}`, realm);

  return async (...on: number[]) => {
    const seen: string[] = [];
    const hits = new Set<number>();
    let rounds = 0;
    const log = (...values: unknown[]) => void seen.push(inspect(values, { depth: 6 }));
    const fail = (error: Error) => log('threw', error?.name);
    const attempt = (action: () => unknown) => {
      try {
        log(action());
      } catch (error) {
        fail(error as Error);
      }
    };
    const round = () => {
      if (++rounds > MOST_ROUNDS) throw new RangeError();
    };
    await program(log, attempt, round, (number: number) => hits.add(number) && on.includes(number)).catch(
      fail,
    );
    return { seen, hits };
  };
}

const withSwitches = (text: string, edits: TextEdit[]) =>
  instrument(
    sourceFile(text, path),
    edits.map((edit, number) => ({ number, mutant: edit as Mutant })),
  );

async function instrumentAll(text: string) {
  const { mutants, skippedFiles } = await mutate(text, { path, level: 'deep' });
  expect(skippedFiles).toEqual([]);
  return { mutants, ...withSwitches(text, mutants) };
}

async function expectSwitchesToMatchEdits(source: string, useDefineForClassFields?: boolean) {
  const { mutants, text, unplaced } = await instrumentAll(source);
  const run = compile(text, useDefineForClassFields);
  const original = await compile(source, useDefineForClassFields)();
  const allOff = await run();

  expect(unplaced.map((number) => mutants[number].description)).toEqual([]);
  expect(original.seen.at(-1)).not.toContain('threw');
  expect(allOff.seen).toEqual(original.seen);
  expect(text.split('\n')).toHaveLength(source.split('\n').length);
  for (const [number, mutant] of mutants.entries()) {
    const edited = applyEdit(source, mutant);
    parseProgram(sourceFile(edited, path));
    const { seen } = await compile(edited, useDefineForClassFields)();
    expect((await run(number)).seen, edited).toEqual(seen);
    if (!allOff.hits.has(number)) expect(seen, edited).toEqual(original.seen);
  }
}

describe('a switch that is on equals the text edit, and with none on nothing changes', () => {
  test.each(Object.entries(TRICKY_PROGRAMS))('%s', (_, source) => expectSwitchesToMatchEdits(source));

  test('with fields that are assigned, not defined', () =>
    expectSwitchesToMatchEdits(TRICKY_PROGRAMS['super() before fields and parameter properties'], false));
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
