import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import { OPERATORS } from '../../src/languages/javascript/operators/index.js';
import { parseProgram } from '../../src/languages/javascript/syntax/parse.js';
import { applyEdit } from '../../src/model/source.js';
import { mutate, programs, sourceFile } from './support.js';

const path = 'src/code.tsx';

describe.each(OPERATORS)('$name', ({ name, level, examples }) => {
  test.each(examples)('$source', async ({ source, mutants, deep = [], hint }) => {
    const excludeOperators = OPERATORS.map((other) => other.name).filter((other) => other !== name);
    const atItsLevel = await programs(source, { path, level, excludeOperators });
    const atDeep = await programs(source, { path, operators: [name] });

    expect(atItsLevel.sort()).toEqual(mutants.toSorted());
    expect(atDeep.sort()).toEqual([...mutants, ...deep].sort());
    for (const text of atDeep) expect(() => parseProgram(sourceFile(text, path))).not.toThrow();
    if (hint === undefined) return;
    const made = (await javascriptMutator.parse(sourceFile(source, path))).candidates(new Set([name]));
    expect(made.find((each) => applyEdit(source, each) === mutants[0])?.hint).toBe(hint);
  });
});

test('the manual lists exactly these operators, each with its level', () => {
  const manual = readFileSync(new URL('../../docs/operators.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `([a-z-]+)` +\| (basic|standard|deep) /gm)];

  expect(rows.map(([, name, level]) => [name, level])).toEqual(
    OPERATORS.map(({ name, level }) => [name, level]),
  );
});

describe('what is never mutated', () => {
  test.each([
    ['types', "type A = 'a' | 1; interface B { c: `d`; e: -1 } let f: Array<'g'>; declare const h = 1;"],
    ['enums', "const enum Perm { R = 1, W = R + 1 } enum Tone { Hi = 'hi' }"],
    ['directives', "#!/usr/bin/env node\n'use client';\n'use strict';"],
    [
      'specifiers',
      "import a from './a.json' with { type: 'json' }; export * from './b'; export { c as 'd' } from './c';",
    ],
    [
      'loaded names',
      "const a = import(`./${b + 1}.js`), c = require('c'), d = import.meta.glob('./*', { eager: true });",
    ],
    ['asset addresses', "const worker = new URL('./worker.js', import.meta.url);"],
    ['mock factories', "jest.mock('./clock', () => ({ now: () => 1 + 1 })); vi.mock('./a', () => [1]);"],
    ['tests in the source', "if (import.meta.vitest) { test('a', () => expect(1 + 1).toBe(2)); }"],
    ['metadata', "@Component({ selector: 'x-tag', inputs: ['a'], standalone: true }) class Tag {}"],
    ['the mark of a compiled module', "Object.defineProperty(exports, '__esModule', { value: true });"],
  ])('%s', async (_, text) => {
    expect(await mutate(text, { level: 'deep' })).toEqual({ mutants: [], skippedFiles: [], notices: [] });
  });

  test('a function among the arguments of a decorator is logic', async () => {
    const made = await programs("class A { @Clamp('size', (v) => v > 9) size; }", {
      operators: ['boundary', 'string'],
    });

    expect(made).toEqual(["class A { @Clamp('size', (v) => v >= 9) size; }"]);
  });

  test('so is the value under a cast, and a default of a parameter property', async () => {
    const text = 'class A { constructor(private n = (a + b) as const satisfies N) {} }';

    expect(await programs(text)).toEqual([text.replace('+', '-')]);
  });
});

describe('redundant mutants', () => {
  const guard = 'if (missing) {\n  throw error;\n}';

  test.each(['standard', 'deep'] as const)('%s skips a guarded statement in one way only', async (level) => {
    expect(await programs(guard, { level })).toEqual(
      ['true', 'false'].map((value) => guard.replace('missing', value)),
    );
  });

  test('the statement is removed when its guard is not part of the change', async () => {
    expect(await programs(guard, { lines: [2] })).toEqual(['if (missing) {\n  \n}']);
  });

  test('a moved boundary stands in for the value that it moves towards', async () => {
    expect(await programs('const big = n > max;')).toEqual(['const big = false;', 'const big = n >= max;']);
    expect(await programs('const big = n > max;', { excludeOperators: ['boundary'] })).toHaveLength(2);
    expect(await programs('const big = n > max;', { level: 'deep' })).toContain('const big = true;');
  });

  test('an ignored mutant stands in for no other', async () => {
    expect(await programs('x = n > max; // mutagate-ignore boundary')).toContain(
      'x = true; // mutagate-ignore boundary',
    );
  });

  test('two edits that give one program are one mutant', async () => {
    expect(await programs('const x = a ?? a;')).toEqual(['const x = a;']);
    expect(await programs('const x = [a, a, a];', { operators: ['element-removal'] })).toEqual([
      'const x = [a, a];',
    ]);
  });
});

test.each([
  ['if (a) { b(); } else { c(); }', '`a` is always false', ['{ b(); }']],
  ['if (a) { b(); } else { c(); }', '`a` is always true', ['{ c(); }']],
  ['x = rows.sort((a, b) => a - b)', 'the call to `sort` is removed', ['(a, b) => a - b']],
  ['function f() { return 1; }', '`f` does nothing', ['{ return 1; }']],
  ['x = a ?? make(b)', '`?? make(b)` is removed', ['make(b)']],
])('in %s, "%s" names the code that it skips', async (text, description, skipped) => {
  const mutant = (await mutate(text)).mutants.find((each) => each.description === description);

  expect(mutant?.bypasses?.map(({ start, end }) => text.slice(start, end))).toEqual(skipped);
});

test('the mutants of one condition share a cluster, and each shows which part it forces', async () => {
  const text = 'if (a != null && !(a < b)) go();';
  const { mutants } = await mutate(text);

  expect(new Set(mutants.map(({ cluster }) => text.slice(cluster?.start, cluster?.end)))).toEqual(
    new Set(['a != null && !(a < b)']),
  );
  expect(new Set(mutants.map(({ description }) => description)).size).toBe(mutants.length);
});
