import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Candidate, Mutant } from '../../src/model/mutant.js';
import { identify } from '../../src/mutate/ids.js';
import { keepOnly } from '../../src/mutate/only.js';
import { projectWith } from '../support/repository.js';
import { sourceFile } from './support.js';

describe('an id', () => {
  const plus = (start: number, context?: Candidate['context']) =>
    ({
      operator: 'sign',
      definition: 'f',
      anchor: start,
      span: { start, end: start + 1 },
      context,
      replacement: ' - ',
    }) as Candidate;
  const idsOf = (text: string, candidates: Candidate[], taken = new Set<string>()) =>
    identify(candidates, sourceFile(text, 'a.js'), taken).map(({ id }) => id);

  // Users keep ids in their `ignore` setting, so the recipe must not drift.
  test('is a digest of the file, definition, operator, code, place in it, replacement and occurrence', () => {
    const digest = (occurrence: number) =>
      createHash('sha256')
        .update(['a.js', 'f', 'sign', 'a+b', 'a', '-', occurrence].join('\0'))
        .digest('hex')
        .replace(/^f+/, '')
        .slice(0, 10);
    const copies = Array.from({ length: 40 }, (_, at) =>
      plus(8 * at + 4, { start: 8 * at, end: 8 * at + 8 }),
    );

    expect(idsOf("'a' + b;".repeat(40), copies.toReversed())).toEqual(copies.map((_, at) => digest(at)));
  });

  test('outlasts an edit far into a long context', () => {
    const idWith = (end: string) => idsOf(`+ ${'a'.repeat(199)}${end}`, [plus(0, { start: 0, end: 202 })]);
    expect(idWith('b')).toEqual(idWith('c'));
  });

  test('is never given twice', () => {
    const taken = new Set<string>();
    expect(idsOf('+', [plus(0)], taken)).not.toEqual(idsOf('+', [plus(0)], taken));
  });
});

describe('only', () => {
  const mutants = ['a1', 'a2', 'a3', 'a4', 'a5', 'a6', 'b1'].map((id) => ({ id }) as Mutant);

  test('lists five of the ids that fit', () => {
    expect(() => keepOnly(mutants, 'a', '')).toThrow(
      '6 ids start with `a`, such as a1, a2, a3, a4, a5.\nTo fix: Give `only` more of the id.',
    );
  });

  test.each([
    ['fa', ['a1', 'a2']],
    ['fb', ['b1']],
  ])("reads %s by the last report's sound findings, else by the mutant", (only, kept) => {
    const findings = [{ id: 7, mutants: [] }, { id: 'fb1' }, { id: 'fa1', mutants: ['a1', 'a2'] }];
    const { root } = projectWith({ 'out/report.json': JSON.stringify({ mutagate: { findings } }) });
    expect(keepOnly(mutants, only, join(root, 'out')).map(({ id }) => id)).toEqual(kept);
  });
});
