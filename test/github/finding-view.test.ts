import { describe, expect, it } from 'vitest';
import { viewFindings } from '../../src/report/finding-view.js';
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
  ])('claims only what is known from %j', (known, headline) => {
    const mutant = { at: '>=', replacement: '>', description: '`>=` becomes `>`', ...known } as Planted;
    expect(view('a >= b', mutant).headline).toBe(headline);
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
