import { describe, expect, it } from 'vitest';
import { applyEdit } from '../../src/model/source.js';
import { place, read } from './support.js';

const entry = (originalFilePath: string, mutator = {}, diff?: string) => ({
  mutator: { mutatorName: 'Kind', originalFilePath, originalStartLine: 1, ...mutator },
  diff,
});
const log = (lists: object, stats = {}) => read({ stats, escaped: [], ...lists });

it.each([
  ['a.php', 'killed', 'Killed'],
  ['a.php', 'timeouted', 'Timeout'],
  ['a.php', 'uncovered', 'NoCoverage'],
  ['a.php', 'killedByStaticAnalysis', 'Killed', 'Static analysis'],
  ['a.php', 'errored', 'Killed', 'fatal error'],
  ['a.php', 'syntaxErrors', 'CompileError', 'not valid PHP'],
  ['a.php', 'ignored', 'Ignored', 'settings'],
  ['a.php', 'vanquished', 'RuntimeError', 'unknown'],
  ['a.go', 'escaped', 'Survived'],
  ['a.go', 'notCovered', 'NoCoverage'],
  ['a.go', 'skipped', 'CompileError', 'compiler'],
  ['a.go', 'errored', 'RuntimeError', 'go-mutesting does not know'],
])('reads a mutant of %s in the list %s as %s', (...[path, list, status, reason]) => {
  const verdict = { status, reason: reason && expect.stringContaining(reason) };
  expect(place(log({ [list]: [entry(path)], notes: ['a', {}] }), 'go();')).toEqual([
    { span: { start: 0, end: 5 }, original: 'go();', operator: 'Kind', verdict },
  ]);
});

it('tells the tools apart with no mutants', () => {
  expect([log({ uncovered: [] })?.tool, log({})?.tool]).toEqual(['Infection', 'go-mutesting']);
});

it('compares the lists with the totals', () => {
  const lists = { killed: [entry('a.go')] };
  expect(log(lists, { killedCount: 1, totalMutantsCount: 1 })?.notices).toEqual([]);
  expect(log(lists, { totalMutantsCount: 3 })?.notices).toEqual([
    expect.stringContaining('counts 2 mutants that It does not list'),
  ]);
  expect(() => log(lists, { killedCount: 2 })).toThrow('it counts 2 killed mutants, but lists 1');
  expect(() => log(lists, { escapedCount: 1 })).toThrow('it counts 1 escaped mutant, but lists 0');
  expect(() => log({ killed: [{}] })).toThrow('`killed.0.mutator` is missing');
});

describe('go-mutesting', () => {
  const TEXT = 'a()\nb < c\n';
  const EDIT = { original: '<', replacement: '<=' };

  it.each([
    [entry('a.go', {}, '@@ -2 +2 @@\n-b < c\n+b <= c'), EDIT],
    [entry('a.go', { originalSourceCode: TEXT, mutatedSourceCode: 'a()\nb <= c\n' }), EDIT],
    [entry('a.y', { location: { physical: { filename: 'a.go', line: 2 } } }), { original: 'b < c' }],
  ])('places %j', (mutant, expected) => {
    const reading = log({ escaped: [mutant] });
    expect(reading).toMatchObject({ tool: 'go-mutesting', files: [{ paths: ['a.go'] }] });
    expect(place(reading, TEXT)).toMatchObject([expected]);
  });

  it.each([
    { escaped: [entry('a.go', { originalSourceCode: 'a()\n' })] },
    { escaped: [entry('a.go', { originalSourceCode: '' })], sources: { 'a.go': 'a()\n' } },
  ])('notices another text by %j', (lists) => {
    expect(() => place(log(lists), TEXT)).toThrow('line 2 differs');
  });
});

describe('Infection', () => {
  const TEXT = '<?php\nfunction f($a) {\n  if ($a>1) { go( $a, 1 ); }\n  if ($a>1) { stop( $a ); }\n}\n';
  const PRINTED =
    '<?php\n\nfunction f($a)\n{\n if ($a > 1) {\n go($a, 1);\n }\n if ($a > 1) {\n stop($a);\n }\n}';

  function mutantOf(
    mutatedSourceCode: string,
    originalStartLine = 3,
    text = TEXT,
    originalSourceCode = PRINTED,
  ) {
    const mutant = entry('a.php', { originalSourceCode, mutatedSourceCode, originalStartLine });
    return place(log({ escaped: [mutant] }), text)[0];
  }

  it('gives the text as it is', () => {
    expect(mutantOf(TEXT.replace('stop', 'go'), 4, TEXT, TEXT.trim())).toMatchObject({
      original: 'stop',
      replacement: 'go',
      verdict: { status: 'Survived', reachedFrom: [] },
    });
  });

  it.each([
    ['> 1) {\n go', '>= 1) {\n go', '>1) { go', '>=1) { go'],
    ['> 1) {\n stop', '>= 1) {\n stop', '>1) { stop', '>=1) { stop'],
    ['$a > 1) {\n stop', 'true) {\n stop', '$a>1) { stop', 'true) { stop'],
    ['go($a, 1)', 'go($a)', '$a, 1 )', '$a )'],
    ['stop($a)', 'stop(!$a)', 'stop( $a', 'stop( !$a'],
  ])('printed %j as %j in its own layout', (old, fresh, written, expected) => {
    const { span, replacement } = mutantOf(PRINTED.replace(old, fresh));
    expect(applyEdit(TEXT, { span, replacement: replacement! })).toBe(TEXT.replace(written, expected));
  });

  it.each([
    ['the code before it', 'a(1, 2, 3, 4) + $x; b(5, 6, 7, 8) + $x; c(0, 0, 0, 0); c(0, 0);', 2],
    ['the code after it', '$x + a(1, 2, 3, 4); c(0, 0, 0, 0, 0, 0); $x + b(5, 6, 7, 8);', 2],
    ['its line', `${'c(0, 0, 0, 0, 0, 0);\n$x + 1;'.repeat(2)} c(0, 0, 0, 0, 0, 0);`, 4],
  ])('tells a token from its like by %s', (_, code, line) => {
    const text = `<?php\n${code}`;
    const printed = text.replace(/\s+/g, '  ');
    const start = text.lastIndexOf('+');
    expect(mutantOf(printed.replace(/\+(?!.*\+)/, '-'), line, text, printed)).toMatchObject({
      span: { start, end: start + 1 },
      replacement: '-',
    });
  });

  it('gives only the line where the layout hides the edit', () => {
    const mutant = mutantOf(PRINTED.replace('stop', 'go'), 4, TEXT.replace('stop', 'STOP'));
    expect([mutant.original, mutant.replacement]).toEqual(['if ($a>1) { STOP( $a ); }', undefined]);
  });

  it.each([
    [TEXT.replace('$a, 1', '$b, 1'), 3, 'line 3 differs'],
    [`${TEXT}$b;\n`, 3, 'line 6 differs'],
    [TEXT.replace('stop( $a )', 'stop()'), 3, 'line 5 differs'],
    [TEXT, 7, 'there is no line 7'],
  ])('notices that %j is another text', (text, line, message) => {
    expect(() => mutantOf(PRINTED.replace('>', '>='), line, text)).toThrow(message);
  });
});
