import { describe, expect, it } from 'vitest';
import { viewFindings } from '../../src/report/finding-view.js';
import { splitAtDifference } from '../../src/report/line-difference.js';
import { FILE, numberedSource, onLine, reportOf, type Planted } from './reports.js';

const view = (source: string, mutant: Omit<Planted, 'id'>) =>
  viewFindings(reportOf({ [FILE]: source }, [{ id: 'm', ...mutant }]))[0];

describe('the headline', () => {
  it.each([
    [{ coveredBy: ['t1', 't2', 't3'] }, 'All 3 tests that run this line still pass if `>=` becomes `>`.'],
    [{ coveredBy: ['t1', 't2'] }, 'Both tests that run this line still pass if `>=` becomes `>`.'],
    [{ coveredBy: ['t1'] }, 'The one test that runs this line still passes if `>=` becomes `>`.'],
    [{ coveredBy: [] }, 'The tests that load this code still pass if `>=` becomes `>`.'],
    [{}, 'The tests still pass if `>=` becomes `>`.'],
    [{ status: 'NoCoverage' }, 'No test reaches this code, so none fails if `>=` becomes `>`.'],
    [{ description: undefined }, 'The tests still pass if this becomes `>`.'],
    [{ description: undefined, replacement: ' ' }, 'The tests still pass if this code is removed.'],
    [{ measurement: {} }, 'The metric shows no clear difference if `>=` becomes `>`.'],
  ])('claims only what is known from %j', (known, headline) => {
    const mutant = { at: '>=', replacement: '>', description: '`>=` becomes `>`', ...known } as Planted;
    expect(view('a >= b', mutant).headline).toBe(headline);
  });

  it.each([
    ['Survived', 'Fuzzing finds no crash if `m1` changes.'],
    ['NoCoverage', 'No input reaches this code, so none crashes if `m1` changes.'],
    ['Killed', 'Only fuzzing notices if `m1` changes: no input of the corpus does.'],
  ] as const)('speaks of inputs where a fuzzer says %s', (status, headline) => {
    const report = reportOf({ [FILE]: numberedSource(1) }, [onLine(1)], { runner: 'fuzz' });
    report.files[FILE].mutants[0].status = status;
    expect(viewFindings(report)[0].headline).toBe(headline);
  });
});

describe('the lines before and after', () => {
  it('are whole, without indentation or CRLF', () => {
    const source = 'f(() => {\r\n\t\tif (a != null && a === b) go();\r\n});\r\n';
    expect(view(source, { at: 'a != null', replacement: 'true' })).toMatchObject({
      before: ['if (a != null && a === b) go();'],
      after: ['if (true && a === b) go();'],
    });
  });

  it('leave out lines that the replacement repeats', () => {
    const source = '  await send(\n    a,\n  );\n';
    expect(view(source, { at: 'await send(\n    a,\n  )', replacement: 'send(\n    a,\n  )' })).toMatchObject(
      {
        before: ['await send('],
        after: ['send('],
      },
    );
  });

  it.each([
    ['a\nb\nc', 'a\nx\nc', ['b'], ['x']],
    ['a\nb\nc', 'a\nc', ['b'], []],
    ['a\na\na', 'a\na', ['a'], []],
    ['a', 'a\nb', ['a'], ['a', 'b']],
    ['  a\n\n    b', '  x\n\n    y', ['a', '', '  b'], ['x', '', '  y']],
    [[...'abcdefgh'].join('\n'), 'x', [...'abcdefgh'], ['x']],
    [`  ${'a'.repeat(199)}b`, `  ${'a'.repeat(199)}c`, [`${'a'.repeat(199)}b`], [`${'a'.repeat(199)}c`]],
    [
      `${'a'.repeat(200)}b\nc`,
      `${'a'.repeat(200)}\nd`,
      [`…${'a'.repeat(60)}b`, 'c'],
      [`…${'a'.repeat(60)}`, 'd'],
    ],
    [`  b${'a'.repeat(200)}`, '  c', [`b${'a'.repeat(199)}…`], ['c']],
  ])('are those that differ, and as much of them as fits: %#', (source, replacement, before, after) => {
    expect(view(source, { at: source, replacement })).toMatchObject({ before, after });
  });

  it('are only quoted where the replacement is not known', () => {
    expect(view('  a;\n    b;\n', { at: 'a;\n    b', replacement: 'a;\n    b' })).toMatchObject({
      before: [],
      after: [],
      quoted: ['a;', '  b;'],
    });
  });

  it('show a removed line as only removed', () => {
    expect(view('a();\n  b();\n', { at: 'b();', replacement: '' })).toMatchObject({
      before: ['b();'],
      after: [],
    });
  });

  it('show both ends of a long block', () => {
    const block = `{\n${numberedSource(30)}}`;
    const { before, after } = view(`function f() ${block}\n`, { at: block, replacement: '{}' });
    expect(before.slice(3)).toEqual(['use(v3_);', '… 26 more lines', 'use(v30_);', '}']);
    expect(after).toEqual(['function f() {}']);
  });

  it('keep the change in sight on a very long line, and split no emoji', () => {
    const emoji = '🙂'.repeat(17_500);
    const { before, after } = view(`f('${emoji}', a >= bb, '${emoji}')`, { at: '>=', replacement: '>' });
    expect(before[0]).toMatch(/^…🙂+', a >= bb, '🙂+…$/u);
    expect(after[0]).toMatch(/^…🙂+', a > bb, '🙂+…$/u);
    expect(before[0].length).toBeLessThan(210);
  });
});

it('names the test files that reach a finding, and its other survivors', () => {
  const planted = [onLine(1, { coveredBy: ['t1', 't2', 't3'] }), onLine(3, { joins: 'm1' })];
  expect(viewFindings(reportOf({ [FILE]: numberedSource(3) }, planted))).toMatchObject([
    {
      testFiles: ['test/b.test.js', 'test/a.test.js'],
      others: [{ id: 'm3', line: 3, description: '`m3` changes' }],
    },
  ]);
});

it('names no file for a test whose file is not known, and shows no finding without its mutants', () => {
  const report = reportOf({ [FILE]: numberedSource(1) }, [onLine(1, { coveredBy: ['t'] })]);
  report.testFiles = { '': { tests: [{ id: 't', name: 'adds' }] } };
  expect(viewFindings(report)).toMatchObject([{ testFiles: [], reachedBy: [] }]);
  expect(viewFindings({ ...report, files: {} })).toEqual([]);
});

it.each([
  ['a >= b', 'a > b', ['a ', '>=', ' b']],
  ['f(größe1)', 'f(größe2)', ['f(', 'größe1', ')']],
  ['f(a, a)', 'f(a)', ['f(a', ', a', ')']],
  ['((a))', '((a)))', ['((a))', '', '']],
  ['a))', 'a)', ['a)', ')', '']],
  ['', 'a', ['', '', '']],
])('%j differs from %j in whole words and operators', (line, other, parts) => {
  expect(splitAtDifference(line, other)).toEqual(parts);
});
