import type { Revision } from '../model/change.js';
import type { Mutator } from '../model/language.js';
import type { SourceFile } from '../model/source.js';
import type { DeclaredTest, TestReader, Weakening } from '../model/weakening.js';
import { code, count } from '../model/words.js';
import { languageByPath } from './select-files.js';

const LONGEST_NAME = 200;

interface Test extends DeclaredTest {
  file: string;
}

interface Edit extends Revision {
  reader: TestReader;
  added: string[];
  removed: string[];
}

/** The tests that the change deletes or keeps from running. */
export function lostTests(revisions: readonly Revision[], languages: readonly Mutator[]): Weakening[] {
  const edits = revisions.flatMap((revision): Edit[] => {
    const reader = languageByPath(revision.path, languages)?.testReader;
    const { before, after } = revision;
    return reader
      ? [{ ...revision, reader, added: linesOnlyIn(after, before), removed: linesOnlyIn(before, after) }]
      : [];
  });
  // Most changes only add tests, and then nothing is parsed.
  const suspects = edits.filter(mayLoseTests).map(readTests);
  if (suspects.every(({ before, after }) => before.length + after.length === 0)) return [];
  const homes = edits.filter(
    (edit) => !mayLoseTests(edit) && edit.added.some((line) => edit.reader.declaration.test(line)),
  );
  const sides = [...suspects, ...homes.map(readTests)];
  const [old, current] = [sides.flatMap(({ before }) => before), sides.flatMap(({ after }) => after)];

  const origins = pairUp(old, current);
  const kept = new Set(origins.values());
  const gone = old.filter((test) => !test.isSuite && test.mark !== 'skipped' && !kept.has(test));
  return [
    ...edits.flatMap((edit) => deletionsIn(edit, gone, old)),
    ...current.flatMap((test) => (test.mark && test.mark !== origins.get(test)?.mark ? [marked(test)] : [])),
  ];
}

function linesOnlyIn(file: SourceFile | undefined, other: SourceFile | undefined): string[] {
  const linesOf = (side?: SourceFile): string[] => side?.text.split('\n').map((line) => line.trim()) ?? [];
  const spare = new Map<string, number>();
  for (const line of linesOf(other)) spare.set(line, (spare.get(line) ?? 0) + 1);
  return linesOf(file).filter((line) => {
    const left = spare.get(line) ?? 0;
    spare.set(line, left - 1);
    return left <= 0;
  });
}

const mayLoseTests = ({ reader, added, removed, after }: Edit): boolean =>
  removed.some((line) => reader.declaration.test(line)) ||
  (added.some((line) => reader.hindrance.test(line)) && reader.declaration.test(after?.text ?? ''));

function readTests({ path, reader, before, after }: Edit): { before: Test[]; after: Test[] } {
  const read = (file?: SourceFile): Test[] =>
    (file ? reader.read(file) : []).map((test) => ({ ...test, file: path }));
  try {
    return { before: read(before), after: read(after) };
  } catch (error) {
    // What a broken file holds can't be told, and its tests will say so themselves.
    if (error instanceof SyntaxError) return { before: [], after: [] };
    throw error;
  }
}

const nameOf = ({ suites, title }: Test): string => [...suites, title].join(' > ');

/** From the surest sign that two are one test to the least sure. A test is known by its name or by its body. */
const LIKENESSES: ((test: Test) => string | false)[] = [
  (test) => [test.file, nameOf(test), test.body].join('\0'),
  (test) => [test.file, nameOf(test)].join('\0'),
  (test) => [test.title, test.body].join('\0'),
  (test) => test.body !== '' && test.body,
  (test) => [test.file, test.title].join('\0'),
  nameOf,
];

/** For each current test, the old one that it is. */
function pairUp(old: readonly Test[], current: readonly Test[]): Map<Test, Test> {
  const origins = new Map<Test, Test>();
  const unpaired = new Set(old);
  for (const likeness of LIKENESSES) {
    const keyOf = (test: Test): string | false => likeness(test) && `${test.isSuite} ${likeness(test)}`;
    const waiting = new Map<string | false, Test[]>();
    for (const test of unpaired) waiting.set(keyOf(test), [...(waiting.get(keyOf(test)) ?? []), test]);
    waiting.delete(false);
    for (const test of current) {
      const origin = origins.has(test) ? undefined : waiting.get(keyOf(test))?.shift();
      if (origin && unpaired.delete(origin)) origins.set(test, origin);
    }
  }
  return origins;
}

const quoted = (test: Test): string => code(nameOf(test).slice(0, LONGEST_NAME));

function deletionsIn({ path, after }: Edit, gone: readonly Test[], old: readonly Test[]): Weakening[] {
  const own = gone.filter(({ file }) => file === path);
  const shared = { kind: 'deleted-test', file: path, inBase: true };
  const isWhole =
    own.length ===
    old.filter(({ file, isSuite, mark }) => file === path && !isSuite && mark !== 'skipped').length;
  if (!after && own.length > 1 && isWhole) {
    return [{ ...shared, line: 1, description: `deletes this file, with its ${count(own.length, 'test')}` }];
  }
  return own.map((test) => ({ ...shared, line: test.line, description: `deletes the test ${quoted(test)}` }));
}

function marked(test: Test): Weakening {
  const what = `the ${test.isSuite ? 'suite' : 'test'} ${quoted(test)}`;
  const { file, line } = test;
  return test.mark === 'focused'
    ? { kind: 'focused-test', file, line, description: `focuses on ${what}, so that others do not run` }
    : { kind: 'skipped-test', file, line, description: `skips ${what}` };
}
