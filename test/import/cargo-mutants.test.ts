import { expect, it } from 'vitest';
import { BaselineError } from '../../src/model/errors.js';
import { place, read, readIn } from './support.js';

const TEXT = 'fn fee() -> u8 {\n    a + b\n}\n';
const span = (line: number, column: number, endLine: number, endColumn: number) => ({
  start: { line, column },
  end: { line: endLine, column: endColumn },
});
const OWNER = { function_name: '<impl Price for Cart>::fee', span: span(1, 1, 3, 2) };
const PLUS = {
  name: 'a.rs:2:7: replace + with - in fee',
  file: 'a.rs',
  function: OWNER,
  span: span(2, 7, 2, 8),
  replacement: '-',
  genre: 'BinaryOperator',
};
const BODY = { ...PLUS, span: span(2, 5, 2, 10), replacement: '0', genre: 'FnValue' };

const outcomes = (Mutant: object, outcome = {}, more = {}) => ({
  total_mutants: 1,
  outcomes: [
    { scenario: 'Baseline', summary: 'Success' },
    { scenario: { Mutant }, summary: 'MissedMutant', ...outcome },
  ],
  ...more,
});

it.each([
  ['CaughtMutant', 'Killed'],
  ['MissedMutant', 'Survived'],
  ['Timeout', 'Timeout'],
  ['Success', 'Pending'],
  ['Unviable', 'CompileError', 'compiler'],
  ['Failure', 'RuntimeError', 'could not tell'],
])('reads %s as %s', (...[summary, status, reason]) => {
  expect(place(read(outcomes(PLUS, { summary })), TEXT)).toEqual([
    {
      span: { start: 23, end: 24 },
      original: '+',
      replacement: '-',
      operator: 'BinaryOperator',
      definition: 'Cart.fee',
      verdict: { status, reason: reason && expect.stringContaining(reason) },
    },
  ]);
});

it('describes a replaced body, of which early versions give only the line', () => {
  const advice = {
    description: 'the body of `fee` becomes `0`',
    hint: 'Check what `fee` returns or changes.',
    gap: 'assertion',
  };
  expect(place(read(outcomes(BODY)), TEXT)[0].advice).toEqual({
    ...advice,
    bypasses: [{ start: 21, end: 26 }],
  });
  const early = read(outcomes({ file: 'a.rs', function: 'fee', line: 1, replacement: '0' }));
  expect(early?.tool).toBe('cargo-mutants');
  expect(place(early, TEXT)).toMatchObject([{ original: 'fn fee() -> u8 {', operator: 'FnValue', advice }]);
});

it.each([null, 'fee', { function_name: 'fee' }])(
  'needs no name, and no more of the function than %j',
  (owner) => {
    expect(place(read(outcomes({ ...PLUS, name: null, function: owner })), TEXT)).toHaveLength(1);
  },
);

it.each([
  ['another operator', PLUS, TEXT.replace('+', '*')],
  ['a name for the operator', { ...PLUS, name: null }, TEXT.replace('a + b', 'a.bcd')],
  ['a moved body', BODY, TEXT.replace('a + b', ' a + b')],
  ['no body', { ...BODY, span: span(2, 5, 2, 5) }, TEXT],
  ['another function', PLUS, TEXT.replace('fee', 'tax')],
  ['a longer function', PLUS, TEXT.replace('}', '  + c }')],
])('notices %s', (_, mutant, text) => {
  expect(() => place(read(outcomes(mutant)), text)).toThrow('line 2 differs');
});

it('checks the lines around a mutant by its diff', () => {
  const [result] = readIn(
    {
      'outcomes.json': JSON.stringify(outcomes(PLUS, { diff_path: 'a.diff' })),
      'a.diff': '@@ -1 +1 @@\n fn fee() -> i8 {',
    },
    'outcomes.json',
  );
  expect(() => place(result, TEXT)).toThrow('line 1 differs');
});

it.each([
  [null, ['Survived', 'Pending', 'Pending']],
  ['2024-01-01T00:00:00Z', ['Survived']],
])('counts the untested mutants of a run with the end time %s', (end_time, statuses) => {
  const files = {
    'outcomes.json': JSON.stringify(outcomes(PLUS, {}, { end_time })),
    'mutants.json': JSON.stringify([PLUS, { ...PLUS, replacement: '*' }, { ...BODY, replacement: '-' }]),
  };
  expect(place(readIn(files, '.')[0], TEXT).map(({ verdict }) => verdict.status)).toEqual(statuses);
});

it.each([
  [outcomes(PLUS, {}, { end_time: null }), /did not finish.*\nTo fix: Let cargo-mutants finish/],
  [
    { missed: 0, outcomes: [{ scenario: 'Baseline', summary: 'Failure' }] },
    /before any mutation.*\nTo fix: Make `cargo test` pass/,
  ],
])('gives no score for a run that was stopped or could not start', (result, message) => {
  expect(() => read(result)).toThrow(message);
  expect(() => read(result)).toThrow(BaselineError);
});
