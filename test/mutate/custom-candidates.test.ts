import { describe, expect, test } from 'vitest';
import type { CustomOperator } from '../../src/model/settings.js';
import { mutate, programs } from './support.js';

const using = (operator: object, path?: string) => ({
  path,
  operators: ['mine'],
  customOperators: [{ name: 'mine', languages: [], ...operator } as CustomOperator],
});
const query = (text: string, replacement = '', more = {}) =>
  using({ languages: ['typescript'], query: text, replacement, ...more });

describe('a pair of calls', () => {
  test.each([
    [['up', 'down'], 'up(a);', ['down(a);']],
    [['up', 'down'], 'a.down(up);', ['a.up(up);']],
    [['up', 'down'], 'setup(); $up(); go();', []],
    [['Math.floor', 'round'], 'Math.floor(a);', ['round(a);']],
    [['Math.floor', 'round'], 'MyMath.floor(a); éMath.floor(a); floor(a);', []],
  ])('%j in %s', async (calls, text, expected) => {
    expect(await programs(text, using({ calls }))).toEqual(expected);
  });

  test('is swapped only in its languages', async () => {
    const operator = { calls: ['up', 'down'], languages: ['javascript'] };
    expect(await programs('up();', using(operator, 'a.js'))).toEqual(['down();']);
    expect(await programs('up();', using(operator, 'a.ts'))).toEqual([]);
  });

  test('says what changes, and asks for a check of the call', async () => {
    expect((await mutate('up(a);', using({ calls: ['up', 'down'] }))).mutants).toMatchObject([
      {
        description: '`up` becomes `down`',
        hint: 'Check a result that depends on `up(a)`.',
        gap: 'assertion',
      },
    ]);
  });

  test('runs at every level, unless it is excluded', async () => {
    const options = { ...using({ calls: ['up', 'down'] }), operators: [], level: 'basic' as const };
    expect(await programs('let a = up();', options)).toContain('let a = down();');
    expect(await programs('let a = up();', { ...options, excludeOperators: ['mine'] })).toEqual([]);
  });
});

describe('a query', () => {
  const CALL = '(call_expression arguments: (arguments . (_) @first)) @target';

  test.each([
    ['(number) @n', '{n}0\n', 'f(1, 2);', ['f(10, 2);', 'f(1, 20);']],
    [CALL, '[{first},\n{other}]', 'x = f(a, b);', ['x = [a,\n{other}];']],
    ['(arguments (number) @target (number) @target)', '[{target}]', 'f(1, 2);', ['f([1, 2]);']],
    ['(call_expression arguments: (arguments (number)? @n)) @target', 'g({n})', 'f();', ['g();']],
    ['(call_expression arguments: (arguments (number)? @target)) @call', '0', 'f();', []],
    ['(number) @n', '1', 'f(1);', []],
  ])('%s with %j replaces its target in %s', async (text, replacement, source, expected) => {
    expect(await programs(source, query(text, replacement))).toEqual(expected);
  });

  test('fills its hint with the captures, quoted once', async () => {
    const { mutants } = await mutate('f(a);', query(CALL, ' ', { hint: 'Try `{first}` in {target}.' }));
    expect(mutants).toMatchObject([{ description: '`f(a)` is removed', hint: 'Try `a` in `f(a)`.' }]);
  });

  test("falls back to the language's grammar where the file's own lacks a node", async () => {
    const options = { ...query('[(type_assertion) (number)] @n', '2'), path: 'a.tsx' };
    expect(await programs('f(1);', options)).toEqual(['f(2);']);
  });

  test('makes no mutant that does not parse, and says so once', async () => {
    expect(await mutate('\nf(1);\nf(2);', query('(number) @n', '{n} +'))).toEqual({
      mutants: [],
      skippedFiles: [],
      notices: [
        '`src/code.ts:2`: the custom operator `mine` makes no mutant, since `1 +` does not parse there.',
      ],
    });
  });
});

test.each([
  [
    { name: 'boundary', calls: ['a', 'b'] },
    /^The custom operator `boundary` has the name of a built-in one\.\n.*another `name`/,
  ],
  [
    { languages: ['typscript'] },
    /is for `typscript`, which is no language .*\nTo fix: Did you mean `typescript`\?/,
  ],
  [{ languages: ['cobol'] }, /Choose from: javascript, typescript/],
  [
    { languages: ['vue'] },
    /has a query for vue, which has no tree-sitter grammar here\.\nTo fix: Use `calls`/,
  ],
  [
    { query: '(arguments\n  (numbr)) @n' },
    /at its line 2, column 4 \(`numbr\)\) @n`\): Bad node name 'numbr'\.\nTo fix: Correct/,
  ],
  [{ query: '(number\n' }, /at its line 1, column 8 \(the end\): Bad syntax\.\n/],
  [
    { query: '((number) @n (#eq? @n))' },
    /column 15 \(`#eq\? @n\)\)`\): Wrong number of arguments .*[^.]\.\n/,
  ],
  [{ query: '(number)' }, /does not say what to replace\.\nTo fix: Put `@target` after/],
  [{ query: '(arguments (number) @a) @b' }, /does not say what to replace/],
])('%j is refused, though no file of its language has changed', async (fault, message) => {
  await expect(mutate('', { ...query('(number) @n', '', fault), path: 'a.js' })).rejects.toThrow(message);
});
