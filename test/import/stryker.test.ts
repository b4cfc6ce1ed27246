import { expect, it } from 'vitest';
import { marked, place, read } from './support.js';

/** A report with one mutant. */
function reportOn(text: string, mutant: object = {}, more: object = {}, path = 'a.js') {
  const { source, span, replacement } = marked(text);
  const location = source.lines.location(span);
  const mutants = [{ mutatorName: 'Kind', status: 'Survived', location, replacement, ...mutant }];
  return { files: { [path]: { source: source.text, mutants } }, ...more };
}

const mutantIn = (...given: Parameters<typeof reportOn>) =>
  place(read(reportOn(...given)), marked(given[0]).source.text.replace('\uFEFF', ''))[0];

it.each([
  ['Killed', 'Killed'],
  ['Survived', 'Survived'],
  ['NoCoverage', 'NoCoverage'],
  ['Timeout', 'Timeout'],
  ['TimedOut', 'Timeout'],
  ['Pending', 'Pending'],
  ['NotRun', 'Pending'],
  ['CompileError', 'CompileError', 'compiler'],
  ['BuildError', 'CompileError', 'compiler'],
  ['RuntimeError', 'RuntimeError', 'test runner'],
  ['Ignored', 'Ignored', 'settings'],
  ['Skipped', 'Ignored', 'settings'],
])('reads %s as %s', (...[given, status, reason]) => {
  const verdictWith = (statusReason?: string) => mutantIn('«a»', { status: given, statusReason }).verdict;
  expect(verdictWith()).toEqual({ status, reason: reason && expect.stringContaining(reason) });
  expect(verdictWith(` ${'x'.repeat(600)}`).reason).toBe(reason && 'x'.repeat(500));
});

it('says that a status is unknown, whatever reason comes with it', () => {
  expect(mutantIn('«a»', { status: 'Odd', statusReason: 'Fine' }).verdict.reason).toContain('unknown');
});

it('names the tests, but claims no coverage of which it knows only a part', () => {
  const more = { testFiles: { 't.js': { tests: [{ id: 1, name: 'adds' }] } } };
  const test = { file: 't.js', name: 'adds' };
  expect(mutantIn('«a»', { coveredBy: ['1'], killedBy: [1] }, more).verdict).toMatchObject({
    coveredBy: [test],
    killedBy: test,
  });
  expect(mutantIn('«a»', { coveredBy: ['1', '2'] }, more).verdict.coveredBy).toBeUndefined();
});

it.each([
  ['a.cs', 'Stryker.NET'],
  ['a.scala', 'Stryker4s'],
  ['a.php', 'Infection'],
  ['a.kt', 'PIT'],
  ['a.mts', 'StrykerJS'],
  ['a.json', 'Stryker'],
  ['a.css', 'Stryker'],
  ['a.js', 'My Tool.2', '<My Tool.2>'],
  ['a.js', 'x'.repeat(40), 'x'.repeat(50)],
])('takes a report on %s for one of %s', (...[path, tool, name]) => {
  expect(read(reportOn('«a»', {}, { framework: { name }, projectRoot: '/ci' }, path))).toMatchObject({
    tool,
    files: [{ paths: [path], root: '/ci', size: 1, showsAllCode: true }],
  });
});

it('reads a report with no files', () => {
  expect(read({ schemaVersion: '1', thresholds: {}, files: {} })).toEqual({ tool: 'Stryker', files: [] });
});

it.each([
  ['«a && b→a || b» && c', '(a || b)'],
  ['c && «a && b→a || b»', '(a || b)'],
  ['«a ?? b→a && b» ?? c', '(a && b)'],
  ['«a→a && b» && c', 'a && b'],
  ['«a && b→a || b» || c', 'a || b'],
  ['«a→f(g(a) || b, "||")» && c', 'f(g(a) || b, "||")'],
  ['x;\r\n«a→{\n}»', '{\r\n}'],
])('keeps the meaning of %j with %j', (text, replacement) => {
  expect(mutantIn(text)).toMatchObject({ replacement, operator: 'Kind' });
});

it.each([
  ['«a→b»', 'a.php', 'b'],
  ['«a\nb→b»', 'a.php', undefined],
  ['«a→b\nc»', 'a.php', undefined],
  ['«a→b»', 'a.java', undefined],
  ['«a»', 'a.js', undefined],
])('trusts the replacement of %j in %s to be %j', (text, path, replacement) => {
  expect(mutantIn(text, {}, {}, path).replacement).toBe(replacement);
});

it("allows for StrykerJS's counting a byte-order mark, and for a column past the line", () => {
  expect(mutantIn('\uFEFFa «+» b').original).toBe('+');
  expect(mutantIn('\uFEFFa\nb «+» c').original).toBe('+');
  const location = { start: { line: 1, column: 3 }, end: { line: 1, column: 99 } };
  expect(mutantIn('\uFEFF«a» + b\nc', { location }, {}, 'a.cs').original).toBe('+ b');
});

it.each([0, 2])('refuses a mutant on line %i of one line', (line) => {
  const location = { start: { line, column: 1 }, end: { line, column: 2 } };
  expect(() => mutantIn('«a»', { location })).toThrow(`a mutant lies outside \`a.js\`, on line ${line}`);
});

it('refuses another text', () => {
  expect(() => place(read(reportOn('«a»')), 'a\nb')).toThrow('line 2 differs');
});

it.each(['app', "document.querySelector('mutation-test-report-app')"])(
  'reads a page that sets %s.report',
  (app) => {
    const json = JSON.stringify(reportOn('a «<→<=» b')).replaceAll('<', '<"+"');
    expect(place(read(`<html><script>${app}.report = ${json};</script>`), 'a < b')).toMatchObject([
      { replacement: '<=' },
    ]);
  },
);
