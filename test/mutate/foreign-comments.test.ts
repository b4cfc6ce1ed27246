import { describe, expect, test } from 'vitest';
import { OPERATORS } from '../../src/languages/javascript/operators/index.js';
import { GRUNT_MUTATIONS, STRYKER_MUTATORS } from '../../src/mutate/foreign-comments.js';
import { mutate } from './support.js';

/** The line and operator of each ignored mutant, then the notices. */
async function ignoredIn(...lines: string[]) {
  const options = { path: 'src/code.tsx', operators: ['arithmetic', 'boundary'] };
  const { mutants, notices } = await mutate(lines.join('\n'), options);
  return [
    ...mutants.filter(({ ignored }) => ignored).map(({ line, operator }) => `${line} ${operator}`),
    ...notices,
  ];
}

const BOTH = 'x = a + b > c;';

test('every name stands for operators that exist', () => {
  const named = [...STRYKER_MUTATORS.values(), ...GRUNT_MUTATIONS.values()].flat();

  expect(OPERATORS.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
});

describe("StrykerJS's comments", () => {
  test('next-line covers the next line of code, with the reason', async () => {
    const lines = [
      '// Stryker disable next-line EqualityOperator, regex: see: spec',
      '',
      '// More.',
      BOTH,
      BOTH,
    ];

    expect(await ignoredIn(...lines)).toEqual(['4 boundary']);
    expect((await mutate(lines.join('\n'))).mutants).toContainEqual(
      expect.objectContaining({ ignored: 'see: spec' }),
    );
  });

  test('next-line covers an expression that starts there, but not the block that does', async () => {
    expect(await ignoredIn('// Stryker disable next-line all', 'if (a', '  > b) {', BOTH, '}')).toEqual([
      '3 boundary',
    ]);
  });

  test('next-line works among JSX children', async () => {
    const lines = ['<p>', '{/* Stryker disable next-line all */}', '{a + b}', '{a + b}', '</p>'];

    expect(await ignoredIn(...lines)).toEqual(['3 arithmetic']);
  });

  test('a disable holds until its restore, and the latest comment wins', async () => {
    const lines = [
      BOTH,
      '// Stryker disable all',
      BOTH,
      '// Stryker restore next-line all',
      BOTH,
      '// Stryker restore ArithmeticOperator',
      BOTH,
      '/* Stryker restore all */',
      BOTH,
    ];

    expect(await ignoredIn(...lines)).toEqual(['3 arithmetic', '3 boundary', '7 boundary']);
  });

  test('may follow the slashes directly, but a mention is none', async () => {
    expect(await ignoredIn('//Stryker disable Regex, all,', BOTH)).toEqual(['2 arithmetic', '2 boundary']);
    expect(await ignoredIn('// No Stryker disable all', BOTH)).toEqual([]);
  });

  test('an unknown name gives a notice, and the others hold', async () => {
    expect(await ignoredIn('// Stryker disable EqualityOperater,ArithmeticOperator', BOTH)).toEqual([
      '2 arithmetic',
      expect.stringMatching(/code.tsx:1.*`EqualityOperater`.*Did you mean/),
    ]);
  });
});

describe('@excludeMutations', () => {
  test('covers all of the statement after it', async () => {
    const lines = ['/**', ' * Adds.', ' * @excludeMutations', ' */', 'function f() {', BOTH, '}', BOTH];

    expect(await ignoredIn(...lines)).toEqual(['6 arithmetic', '6 boundary']);
  });

  test('can name kinds, and stand inside a line', async () => {
    expect(await ignoredIn("// @excludeMutations ['COMPARISON', 'LITERAL']", BOTH)).toEqual(['2 boundary']);
    expect(await ignoredIn('f(/* @excludeMutations ["MATH"] */ a + b,', 'c + d);')).toEqual(['1 arithmetic']);
  });

  test('ignores nothing for an unknown kind, or when it is only mentioned', async () => {
    expect(await ignoredIn("// @excludeMutations ['MATHS']", BOTH)).toEqual([
      expect.stringContaining('`MATHS`'),
    ]);
    expect(await ignoredIn('// No @excludeMutations here.', BOTH)).toEqual([]);
  });
});
