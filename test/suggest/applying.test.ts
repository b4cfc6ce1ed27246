import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { KillingTest } from '../../src/model/finding.js';
import { applyTests } from '../../src/suggest/apply-tests.js';
import { locateEdit } from '../../src/suggest/locate-edit.js';
import { makePatch } from '../../src/system/patches.js';
import { projectWith } from '../support/repository.js';

const adding = (file: string, text: string): KillingTest => ({
  ...{ file, code: '', kills: [] },
  patch: makePatch({ path: file, text, encoding: 'utf8' }, `${text}more();\n`)!,
});
const input = (file: string): KillingTest => ({ file, code: '', kills: [], patch: '', input: 'AP8=' });

describe('applyTests', () => {
  it('gives each file its own tests, and an input its exact bytes, once', () => {
    const { root } = projectWith({ 'a.js': 'a();\n', 'b.js': 'b();\n' });
    const tests = [adding('a.js', 'a();\n'), input('corpus/one'), adding('b.js', 'b();\n')];
    const counts = (added: number) => tests.map(({ file }) => ({ file, added, alreadyThere: 1 - added }));
    expect([applyTests(root, tests), applyTests(root, tests)]).toEqual([counts(1), counts(0)]);
    expect(tests.map(({ file }) => readFileSync(join(root, file), 'latin1'))).toEqual([
      'a();\nmore();\n',
      '\x00\xff',
      'b();\nmore();\n',
    ]);
  });

  it("gives new lines the checkout's endings, and leaves the old ones theirs", () => {
    const { root } = projectWith({ 'a.js': 'a();\r\nb();\n' });
    applyTests(root, [adding('a.js', 'a();\nb();\n')]);
    expect(readFileSync(join(root, 'a.js'), 'utf8')).toBe('a();\r\nb();\nmore();\r\n');
  });

  it.each([
    [input('one'), 'one exists, and holds another input.'],
    [adding('gone.js', 'a();\n'), 'gone.js has changed, and a test no longer fits in.'],
    [adding('../a.js', ''), 'The report names ../a.js, which is outside the work tree.'],
  ])('says why it changes nothing: %#', (test, cause) => {
    const { root } = projectWith({ one: 'other' });
    expect(() => applyTests(root, [test])).toThrow(
      expect.objectContaining({
        problem: { cause, remedy: expect.stringContaining('No file was changed.') },
      }),
    );
  });

  it("takes back what it has written when a later file can't be", () => {
    const { root } = projectWith({ 'a.js': 'a();\n', 'c.js': 'c();\n' });
    // The input takes the place where the next file needs a folder.
    const tests = [adding('a.js', 'a();\n'), input('b'), adding('b/new.js', ''), adding('c.js', 'c();\n')];
    expect(() => applyTests(root, tests)).toThrow('Cannot write b/new.js: ');
    expect(readdirSync(root).map((name) => readFileSync(join(root, name), 'utf8'))).toEqual([
      'a();\n',
      'c();\n',
    ]);
  });
});

describe('an edit of a file that has moved on', () => {
  // Lines are parted by commas.
  const linesOf = (text: string) => (text === '' ? [] : text.split(',').map((line) => `${line}\n`));

  it.each<[string, string, string, string, number, number | undefined]>([
    ['where both sides stand', 'a,b,c', 'd,e,f', 'a,b,c,x,a,b,c,d,e,f,x,d,e,f', 3, 7],
    ['at the side with more words', 'a,b,c', 'long,e,f', 'a,b,c,x,long,e,f', 3, 4],
    ['by words rather than brackets', 'ab', '}}}),}}}),}}})', 'ab,x,}}}),}}}),}}})', 2, 1],
    ['by numbers too', '123', 'a,},}', '123,x,a,},}', 2, 1],
    ['at the nearest of equal places', 'a', 'x,y,z', 'a,b,a,b,a,b', 3, 3],
    ['at the earlier of two as near', 'a', 'x,y,z', 'a,b,a,b', 2, 1],
    ['at the top, where it was', '', 'x,y,z', 'a,b', 0, 0],
    ['at the end, where it was', 'x,y,z', '', 'a,b', 1, 2],
    ['before its last lines only at the end', 'x', 'a,b', 'a,b,c,a,b', 0, 3],
    ['past a formatter', "f('a')", 'x,y,z', 'b,f("a");,c', 0, 2],
    ['past a name that a list has gained', 'use { a }', 'x,y,z', 'b,use { c },d', 0, 2],
    ['at the top, however near another place', '', 'x,y,z', 'a,b', 2, 0],
    ['nowhere by brackets alone', '})', 'x,y,z', 'a,}),b', 2, undefined],
    ['nowhere at another depth', '  a', 'x,y,z', '    a,\ta,a', 1, undefined],
  ])('goes %s', (_, before, after, text, index, expected) => {
    const edit = { index, before: linesOf(before), after: linesOf(after), removed: [], added: [] };
    expect(locateEdit(edit, linesOf(text))).toBe(expected);
  });

  it('goes before the line that it replaces', () => {
    const edit = {
      index: 0,
      before: linesOf('x'),
      removed: linesOf('a'),
      added: [],
      after: linesOf('b,c,d'),
    };
    expect(locateEdit(edit, linesOf('y,z,a,b,c,d'))).toBe(2);
  });
});
