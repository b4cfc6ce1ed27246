import { expect, it } from 'vitest';
import { lostTests } from '../../src/change/lost-tests.js';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import type { SourceFile } from '../../src/model/source.js';

type Side = Record<string, string>;

const test = (title: string, body = title, call = 'it') =>
  `${call}('${title}', () => {\n  check('${body}');\n});\n`;
const suite = (title: string, inner: string, call = 'describe') =>
  `${call}('${title}', () => {\n${inner}});\n`;

/** The sides are by the name of a test file, without its ending. */
function lost(before: Side, after: Side) {
  const revisions = Object.keys({ ...before, ...after }).map((name) => {
    const path = `${name}.test.js`;
    const fileOf = (text?: string): SourceFile | undefined =>
      text === undefined ? undefined : { path, text, encoding: 'utf8' };
    return { path, before: fileOf(before[name]), after: fileOf(after[name]) };
  });
  return lostTests([{ path: '.mutagate.yml' }, ...revisions], [javascriptMutator]);
}

const [X, Y] = [test('x'), test('y')];

it.each<[string, Side, Side, string[]]>([
  ['is renamed', { a: X }, { a: test('z', 'x') }, []],
  [
    'is edited in a renamed suite',
    { a: suite('s', X + Y) },
    { a: suite('t', test('x', 'new')) },
    ['a:5 deletes the test `s > y`'],
  ],
  ['is moved and edited', { a: X }, { b: test('x', 'new') }, []],
  [
    'is moved, edited and put in a suite',
    { a: X },
    { b: suite('s', test('x', 'new')) },
    ['a:1 deletes the test `x`'],
  ],
  ['has a twin that stays', { a: X + X }, { a: X }, ['a:4 deletes the test `x`']],
  ['has a namesake that stays', { a: test('x', 'old') + X }, { a: X }, ['a:1 deletes the test `x`']],
  [
    'has a namesake that is edited',
    { a: suite('s', X) + X },
    { a: test('x', 'new') },
    ['a:2 deletes the test `s > x`'],
  ],
  [
    'has the body of one that is moved',
    { a: test('w', 'x') + X },
    { a: '', b: X },
    ['a:1 deletes the test `w`'],
  ],
  ['gives its name to a suite', { a: X }, { a: suite('x', Y) }, ['a:1 deletes the test `x`']],
  ['was skipped already', { a: test('x', 'x', 'it.skip') + Y }, { a: Y }, []],
  ['stays skipped', { a: test('x', 'x', 'it.skip') }, { a: test('z', 'x', 'it.skip') }, []],
  ['is in a file that no longer parses', { a: X + Y }, { a: `${X}(` }, []],
  [
    'goes with its file',
    { a: suite('s', X + Y + test('z', 'z', 'it.skip')), b: test('w') },
    {},
    ['a:1 deletes this file, with its 2 tests', 'b:1 deletes the test `w`'],
  ],
  [
    'goes with all others of a file that stays',
    { a: X + Y },
    { a: '' },
    ['a:1 deletes the test `x`', 'a:4 deletes the test `y`'],
  ],
  [
    'goes with a file of which a part is moved',
    { a: X + Y + test('z') },
    { b: test('z') },
    ['a:1 deletes the test `x`', 'a:4 deletes the test `y`'],
  ],
  [
    'goes beside a file of helpers',
    { a: X, b: 'it(x, y, z' },
    { a: '', b: '' },
    ['a:1 deletes the test `x`'],
  ],
  ['has a long name', { a: test('x'.repeat(300)) }, {}, [`a:1 deletes the test \`${'x'.repeat(200)}\``]],
])('tells what is lost when a test %s', (_, before, after, expected) => {
  const told = lost(before, after).map(({ file, line, description }) => `${file[0]}:${line} ${description}`);
  expect(told).toEqual(expected);
});

it.each([
  ['', { kind: 'deleted-test', line: 1, inBase: true, description: 'deletes the test `x`' }],
  [X + test('y', 'y', 'it.skip'), { kind: 'skipped-test', line: 4, description: 'skips the test `y`' }],
  [
    suite('s', X, 'describe.only'),
    { kind: 'focused-test', line: 1, description: 'focuses on the suite `s`, so that others do not run' },
  ],
])('gives the kind and the place of the loss in %j', (after, weakening) => {
  expect(lost({ a: X }, { a: after })).toEqual([{ file: 'a.test.js', ...weakening }]);
});
