import { describe, expect, it } from 'vitest';
import { applyEdits, contains, insertion, LineIndex, overlaps, withEdit } from '../../src/model/source.js';
import { code, fitsSentence, snippet } from '../../src/model/words.js';
import { asGlob, asPath } from '../../src/model/workflow.js';

describe('edits', () => {
  it('are applied by place, with insertions first and in their order', () => {
    const replace = (start: number, end: number, replacement: string) => ({
      span: { start, end },
      replacement,
    });
    const edits = [replace(4, 5, 'E'), replace(1, 3, '_'), insertion(1, '('), insertion(1, '[')];
    expect(applyEdits('abcdef', edits)).toBe('a([_dEf');
    expect(applyEdits('abc', [])).toBe('abc');
  });

  it("keep a file's path and encoding", () => {
    const file = { path: 'a.c', text: 'ac', encoding: 'latin1' } as const;
    expect(withEdit(file, insertion(1, 'b'))).toEqual({ ...file, text: 'abc' });
  });
});

it.each([
  [2, 5, true, true],
  [1, 3, false, true],
  [4, 6, false, true],
  [0, 2, false, false],
  [5, 7, false, false],
])(
  'of the span from 2 to 5, that from %i to %i is inside: %s, and overlaps: %s',
  (start, end, ...expected) => {
    const span = { start: 2, end: 5 };
    expect([contains(span, { start, end }), overlaps(span, { start, end })]).toEqual(expected);
  },
);

describe('lines', () => {
  const TEXT = '\nab\r\nc\rd\ne';

  it.each([
    [0, 1, 1],
    [1, 2, 1],
    [4, 2, 4],
    [7, 3, 3],
    [10, 4, 2],
  ])('put offset %i at line %i, column %i', (offset, line, column) => {
    expect(new LineIndex(TEXT).position(offset)).toEqual({ line, column });
    expect(new LineIndex(TEXT).offset({ line, column })).toBe(offset);
  });

  it('end only at a line feed, and are given without their ending', () => {
    const lines = new LineIndex(TEXT);
    expect([1, 2, 3, 4, 5].map((line) => lines.lineText(line))).toEqual(['', 'ab', 'c\rd', 'e', '']);
    expect([new LineIndex('').lineCount, lines.lineCount]).toEqual([1, 4]);
  });
});

describe('quoted code', () => {
  it.each([
    ['a b', '`a b`'],
    ['', '`  `'],
    ['a `` b ` c', '``` a `` b ` c ```'],
    ['a  \r\n  b\u2028c', '`a b c`'],
  ])('%j is one span', (text, span) => {
    expect(code(text)).toBe(span);
  });

  it.each([
    ['  a  \n  b ', 'a b'],
    [`a${' '.repeat(70)}\n${' '.repeat(70)}b`, 'a b'],
    [`${'x'.repeat(29)}\n${'y'.repeat(31)}`, `${'x'.repeat(29)} ${'y'.repeat(29)}…`],
    ['🙂'.repeat(60), '🙂'.repeat(60)],
    ['🙂'.repeat(61), `${'🙂'.repeat(59)}…`],
  ])('in a sentence has 60 characters at most: %j', (text, shown) => {
    expect(snippet(text)).toBe(`\`${shown}\``);
  });

  it('fits a sentence if it is one short line', () => {
    expect(['x'.repeat(60), 'x'.repeat(61), 'a\nb'].map(fitsSentence)).toEqual([true, false, false]);
  });
});

it.each([
  ['my app/a#!~', 'my app/a#!~', 'my app/a#!~'],
  [' app ', './ app /', './ app /'],
  ['${{ x }}', "${{ '${{' }} x }}", "${{ '${{' }} x }}"],
  ['[id]/a*?\\', '[id]/a*?\\', '[[]id]/a[*][?]\\\\'],
  ['!app', '!app', './!app'],
])('a workflow names %j as the path %j and the glob %j', (name, path, glob) => {
  expect([asPath(name), asGlob(name)]).toEqual([path, glob]);
});
