import { describe, expect, it } from 'vitest';
import type { Status } from '../../src/model/mutant.js';
import { exitCodeOf, exitCodeOfPart, formatScore, judge, tally, type Tally } from '../../src/model/score.js';
import type { Gate } from '../../src/model/settings.js';
import { FILE, numberedSource, onLine, reportOf } from '../github/reports.js';

const judged = (counts: Partial<Tally>, gate: Partial<Gate> = {}, skippedFiles = 0) =>
  judge(
    { ...tally([]), ...counts },
    { threshold: 80, coveredOnly: false, failWhenEmpty: false, ...gate },
    skippedFiles,
  );

const meets = (score: number) => `The score of ${score}% meets the threshold of 80%.`;
const misses = (score: number) => `The score of ${score}% is below the threshold of 80%.`;

describe('the gate', () => {
  it.each<[Partial<Tally>, Partial<Gate>, string]>([
    [{ Killed: 3, Timeout: 1, Survived: 1 }, {}, meets(80)],
    [{ Killed: 1, CompileError: 5, Ignored: 5 }, {}, meets(100)],
    [{ Killed: 4, Pending: 1 }, {}, meets(100)],
    [{ Killed: 9, Survived: 1 }, { maxSurvivors: 1 }, meets(90)],
    [{ Killed: 1, NoCoverage: 9 }, { coveredOnly: true, maxSurvivors: 0 }, meets(100)],
    [
      { NoCoverage: 1 },
      { coveredOnly: true },
      'No test reaches the changed code, and uncovered mutants are left out of the score.',
    ],
  ])('passes %j under %j', (counts, gate, reason) => {
    expect(judged(counts, gate)).toMatchObject({ outcome: 'pass', reason });
  });

  it.each<[Partial<Tally>, Partial<Gate>, string]>([
    [{ Killed: 3, NoCoverage: 1 }, {}, misses(75)],
    [{ Killed: 1, Survived: 1, Pending: 2 }, {}, misses(50)],
    [
      { Killed: 18, Survived: 1, NoCoverage: 1 },
      { maxSurvivors: 1 },
      '2 mutants survived, and the limit is 1.',
    ],
    [{ Killed: 9, Survived: 1 }, { maxSurvivors: 0 }, '1 mutant survived, and the limit is 0.'],
  ])('fails %j under %j', (counts, gate, reason) => {
    expect(judged(counts, gate)).toMatchObject({ outcome: 'fail', reason });
  });

  it.each<[Partial<Tally>, Partial<Gate>, string]>([
    [{ Killed: 3, Pending: 1 }, {}, '3 of 4 mutants'],
    [{ Killed: 1, Survived: 1, Pending: 1, RuntimeError: 2 }, {}, '2 of 5 mutants'],
    [{ Killed: 9, Pending: 1 }, { maxSurvivors: 0 }, '9 of 10 mutants'],
    [{ Pending: 1 }, { threshold: 0 }, '0 of 1 mutant'],
  ])('does not guess at %j under %j', (counts, gate, share) => {
    expect(judged(counts, gate)).toMatchObject({
      outcome: 'incomplete',
      reason: `${share} tested: too few to judge the change.`,
    });
  });

  it.each([
    [{}, 0, 'nothing-to-mutate', 'Nothing to mutate: the change adds or edits no logic in source files.'],
    [{ Ignored: 1 }, 0, 'nothing-to-mutate', 'Nothing to mutate: every mutant is ignored.'],
    [{ CompileError: 1 }, 0, 'incomplete', 'No mutant could be built.'],
    [{}, 1, 'incomplete', 'No mutant could be built: 1 changed file could not be parsed.'],
  ])('says why nothing counts in %j with %i skipped files', (counts, skipped, outcome, reason) => {
    expect(judged(counts, {}, skipped)).toEqual({ outcome, reason, score: null });
  });
});

it.each([
  [79.99, '79.9%'],
  [100 * 0.57, '57%'],
  [0, '0%'],
])('a score of %d reads as %s', (score, text) => {
  expect(formatScore(score)).toBe(text);
});

it.each([
  ['pass', true, 0],
  ['fail', false, 1],
  ['incomplete', false, 3],
  ['nothing-to-mutate', false, 0],
  ['nothing-to-mutate', true, 1],
] as const)('%s, with fail-when-empty %s, exits with %i', (outcome, failWhenEmpty, exitCode) => {
  expect(exitCodeOf({ outcome, failWhenEmpty })).toBe(exitCode);
});

describe('a shard', () => {
  it.each<[Status[], number]>([
    [[], 0],
    [['Survived', 'Pending'], 0],
    [['Killed', 'Survived', 'Pending'], 0],
    [['CompileError', 'Pending'], 0],
    [['Killed', 'CompileError', 'Pending'], 0],
    [['Ignored', 'Pending'], 3],
    [['RuntimeError', 'Pending'], 3],
  ])('with %j exits with %i', (statuses, exitCode) => {
    const planted = statuses.map((status, at) => onLine(at + 1, { status }));
    expect(exitCodeOfPart(reportOf({ [FILE]: numberedSource(3) }, planted))).toBe(exitCode);
  });

  it('whose tests are red exits with 3', () => {
    expect(exitCodeOfPart(reportOf({}, [], { problem: { cause: 'Red.', remedy: 'Mend.' } }))).toBe(3);
  });
});
