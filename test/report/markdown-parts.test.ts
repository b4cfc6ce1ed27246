import { describe, expect, it } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { viewFindings } from '../../src/report/finding-view.js';
import { renderFinding } from '../../src/report/markdown/finding.js';
import { cellLiteral, clip, fenced, fit, link, prose } from '../../src/report/markdown/text.js';
import { onLine, type Planted } from '../github/reports.js';
import { reachedBy, reportWith, times, verified, withOthers } from './support.js';

describe('a comment', () => {
  const commentOn = (report: Report) => renderFinding(viewFindings(report)[0]);
  const blocks = (planted: Planted[]) => commentOn(reportWith(planted)).split('\n\n');
  const REPRODUCE = 'Reproduce: `mutagate run --only m1`.';

  it('is the consequence, the change, the hint and the way to reproduce it', () => {
    expect(blocks([onLine(1, { replacement: 'a,\nb' })])).toEqual([
      '**The tests still pass if `m1` changes.**',
      '```diff\n- use(v1_);\n+ use(a,\n+ b);\n```',
      'Test m1.',
      `<sub>${REPRODUCE}</sub>`,
    ]);
  });

  it('quotes the lines where an imported result has no replacement, and offers only its id to ignore', () => {
    const [, quoted, , ways] = blocks([
      onLine(1, { at: ';\nuse', replacement: ';\nuse', finding: { importedFrom: 'PIT' } }),
    ]);
    expect(quoted).toBe('```js\nuse(v1_);\nuse(v2_);\n```');
    expect(ways).toBe(
      '<sub>Found by PIT. Not worth a test? Put `- id: m1` under `ignore:` in `.mutagate.yml`.</sub>',
    );
  });

  it('leads with the ignore comment only if the change is likely equivalent', () => {
    expect(blocks(withOthers(0, { ignoreComment: '// no', cause: 'likely-equivalent' })).slice(2)).toEqual([
      'Test m1. To do that, put this above the line:',
      '```js\n// no\n```',
      `<sub>${REPRODUCE}</sub>`,
    ]);
    expect(blocks(withOthers(0, { ignoreComment: '// no' })).slice(3)).toEqual([
      `<sub>${REPRODUCE} Not worth a test? Put \`// no\` above the line.</sub>`,
    ]);
  });

  const withTests = (...tests: object[]) => ({ finding: { tests: tests.map((more) => verified([], more)) } });

  it.each<[Partial<Planted>, string]>([
    [{ coveredBy: ['t1'] }, ' The tests that run this line are in `test/a.test.js`.'],
    [{ coveredBy: ['t2', 't1'] }, ' The tests that run this line are in `test/a.test.js` and 1 other file.'],
    [{ coveredBy: ['t1'], finding: { cause: 'likely-equivalent' } }, ''],
    [withTests({ input: '' }), ' `mutagate apply` adds it as `a.test.js`:'],
    [withTests({ patch: '+--- /dev/null' }), ' If the expected value is right, add this to `a.test.js`:'],
    [
      withTests({ patch: 'diff\n--- /dev/null\n' }, {}),
      ' If the expected values are right, add these to a new file, `a.test.js`:',
    ],
  ])('says where the test goes: %j', (mutant, where) => {
    expect(blocks([onLine(1, mutant)])[2]).toBe(`Test m1.${where}`);
  });

  it("has a block for each test file, in that file's language", () => {
    const tests = withTests(
      { file: 'a.test.cpp', code: 'a();\r\nb();\r\n' },
      { file: 'b.test.cjs' },
      { file: 'Makefile' },
    );
    expect(blocks([onLine(1, tests)]).slice(3, -1)).toEqual([
      '```cpp\na();\nb();\n```',
      'And to `b.test.cjs`:',
      '```js\nit(works);\n```',
      'And to `Makefile`:',
      '```\nit(works);\n```',
    ]);
  });

  it.each([
    [1, [['m1'], ['m2']], 'Verified: they pass on your code, fail with this change and the related one.<br>'],
    [1, [['m1']], 'Verified: passes on your code, fails with this change.<br>'],
    [1, [['elsewhere']], ''],
  ])('claims only the kills that were verified, with %i other survivor: %j', (others, kills, claim) => {
    const tests = kills.map((each) => verified(each));
    expect(blocks(withOthers(others, { tests })).at(-1)).toBe(`<sub>${claim}${REPRODUCE}</sub>`);
  });

  it('places the other survivors by their distance, which a rebase keeps', () => {
    const others = [onLine(1), onLine(3, { id: 'n' }), onLine(4)].map((each) => ({ ...each, joins: 'm3' }));
    expect(blocks([onLine(3), ...others]).slice(3, 5)).toEqual([
      '<details><summary>3 related changes also go unnoticed</summary>',
      '- `m1` changes (2 lines above)\n- `n` changes\n- `m4` changes (1 line below)',
    ]);
    expect(blocks(withOthers(1))[3]).toContain('1 related change also goes unnoticed');
  });

  it('counts the other survivors that it has no room for', () => {
    const planted = withOthers(6).map((each) => ({ ...each, description: 'x'.repeat(450) }));
    expect(blocks(planted)[5]).toBe('…and 2 more.');
  });

  it.each([
    [1, 'The test that runs', []],
    [5, 'The tests that run', []],
    [7, 'The tests that run', ['- and 2 more']],
  ])('names five at most of the %i tests that reach it', (size, title, rest) => {
    expect(commentOn(reachedBy(size)).split('\n\n').slice(3, 5)).toEqual([
      `<details><summary>${title} this line</summary>`,
      [...times(Math.min(size, 5), (n) => `- \`a.test.js\`: \`case ${n}\``), ...rest].join('\n'),
    ]);
  });
});

describe('text', () => {
  it.each([
    [' a  \n  b\u2028c ', 'a b c'],
    ['- a - b', '\\- a - b'],
    ['12) a', '12\\) a'],
    ['see 1. a', 'see 1. a'],
    ['1.5 a', '1.5 a'],
    ['@a @ #a GH-a gh-1', '@&#8203;a @ \\#a GH-a gh-&#8203;1'],
    ['www.a www a: b', 'www&#8203;.a www a: b'],
    ['*a* `*b*` *c*', '\\*a\\* `*b*` \\*c\\*'],
  ])('%j is escaped only where Markdown or GitHub would read it', (text, markdown) => {
    expect(prose(text)).toBe(markdown);
  });

  it.each([
    ['abcd', 'abcd'],
    ['abcde', 'abc…'],
    ['ab🙂c', 'ab…'],
    ['🙂abc', '🙂a…'],
  ])('%s is clipped to four units as %s', (text, clipped) => {
    expect(clip(text, 4)).toBe(clipped);
  });

  it('ends no cell, block or address early', () => {
    expect(cellLiteral('a|b*')).toBe('<code>a&#124;b&#42;</code>');
    expect(fenced('`````\r\n`', 'js')).toBe('``````js\n`````\n`\n``````');
    expect(link('a', 'b (c)\u00a0')).toBe('[a](b%20%28c%29%c2%a0)');
  });

  it.each([
    [13, 'éé,b,c'],
    [12, 'éé,b\n\n+1'],
    [8, '+3'],
  ])('fits whole entries into %i bytes, with room to count the rest', (bytes, text) => {
    expect(fit(['éé', 'b', 'c'], bytes, ',', (n) => `+${n}`)).toBe(text);
  });
});
