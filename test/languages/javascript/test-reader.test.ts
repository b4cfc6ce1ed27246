import { expect, it } from 'vitest';
import { testReader } from '../../../src/languages/javascript/syntax/test-declarations.js';
import { fileOf, words } from './support.js';

const read = (text: string, path = 'test/a.test.ts') => testReader.read(fileOf(text, path));

it('gives each test its suites, its line, and its code without layout', () => {
  const text = `// top
    describe('a', () => {
      context(\`b\`, () => { it('c', () => { /* one */ go('x', 1); // two
      }); })
      test('d');
    });test(name, run => {}) // end`;

  expect(read(text)).toMatchObject([
    { title: 'a', suites: [], isSuite: true, line: 2 },
    { title: 'b', suites: ['a'], isSuite: true, line: 3 },
    { title: 'c', suites: ['a', 'b'], isSuite: false, line: 3, body: '()=>{go(x1)}' },
    { title: 'd', suites: ['a'], line: 5, body: '' },
    { title: 'name', suites: [], line: 6, body: 'run=>{}' },
  ]);
});

it.each([
  ...words('it specify tape t.test st.test t2.test Deno.test it.concurrent it.each(rows) it.each`a`').map(
    (callee) => [`${callee}('a', f)`, undefined],
  ),
  ...words('xit it.skip it.skipIf(a) test.concurrent.fails test.only.todo').map((callee) => [
    `${callee}('a', f)`,
    'skipped',
  ]),
  ...words('fit it.only it.only.each(rows)').map((callee) => [`${callee}('a', f)`, 'focused']),
  ["it('a', wrap(f))", undefined],
  ["it('a', a.f)", undefined],
  ["it('a')", 'skipped'],
  ["it('a', 5)", 'skipped'],
  ["it('a', { skip: true }, f)", 'skipped'],
  ["it('a', { 'todo': 'later' }, f)", 'skipped'],
  ["it('a', { ignore: isWindows }, f)", 'skipped'],
  ["it('a', { only: true }, f)", 'focused'],
  ["it('a', { skip: false, timeout: 1, skipped: 1, noskip: 1, [a()]: 1, ...b }, f)", undefined],
  ["it('a', function () { if (a) this.skip(); go(); })", 'skipped'],
  ["it('a', async (t) => { t.skip('why'); })", 'skipped'],
  ["it('a', (t) => { rows.skip(1); go(t.skip); })", undefined],
  ["it('a', (t) => { go(() => t.skip()); })", undefined],
  ["it('a', () => { go('this.skip()'); })", undefined],
])('%s is a test with the mark %s', (text, mark) => {
  expect(read(text!).map((test) => [test.title, test.isSuite, test.mark])).toEqual([['a', false, mark]]);
});

it.each([
  ...words(
    'submit items pattern.test list.test tx.test t it.extend it.skip.extend it.eachOf it.before this.it a[0]',
  ).map((callee) => `${callee}('a', f)`),
  'it()',
  'test(a, f)',
])('%s declares nothing', (text) => expect(read(text)).toEqual([]));

it('reads a suite of Playwright, and a test without a title', () => {
  expect(read("test.describe('a', f); Deno.test(function b() {})")).toMatchObject([
    { title: 'a', isSuite: true },
    { title: '', isSuite: false },
  ]);
});

it('reads source only if it holds tests of its own', () => {
  expect(read("test('a', f)", 'src/a.ts')).toEqual([]);
  expect(read("if (import.meta.vitest) test('a', f)", 'src/a.ts')).toHaveLength(1);
});

it.each([
  [
    'declaration',
    ['it(', 'xtest  (', 't1.test(', 'st.test(', 'it.concurrent.each`', 'tape('],
    ['split(', 'pattern.test(', '$it(', 'it;'],
  ],
  ['hindrance', ['it.skip(', 'xdescribe(', '{ only: true }', '/* it('], ['skipped', 'a /* b */', 'exit(']],
  ['foreignPath', ['dist/a.js', 'a/node_modules/b.js', 'a.min.js'], ['redist/a.js', 'a.min.jsx']],
] as const)('its pattern `%s` matches %j and not %j', (name, hits, misses) => {
  expect([...hits, ...misses].filter((text) => testReader[name].test(text))).toEqual(hits);
});
