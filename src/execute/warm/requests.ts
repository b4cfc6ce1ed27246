import type { RunRequest, RunResult, TestRecord } from '../../model/runner.js';
import { type Job, timeLeft } from '../job.js';
import type { Entry, TestFile } from './test-file.js';

const HIT_FACTOR = 100;
const TIME_FACTOR = 3;
/** Overrunning this only sends the mutant to a fresh worker, so it can be short. */
const REPLAY_MARGIN_MS = 2_000;
/** Longer than the five seconds after which a framework fails a test that hangs. */
const FRESH_MARGIN_MS = 7_000;
/** Leaving out tests that take less than this saves too little to pay for the proof that it then takes. */
const WORTH_SKIPPING_MS = 15;
const RECENT_KILLERS = 3;

const timeOf = (tests: readonly TestRecord[]): number =>
  tests.reduce((sum, test) => sum + test.durationMs, 0);
const indexesOf = (tests: readonly TestRecord[]): number[] => tests.map(({ index }) => index);

export const baselineRequest = (file: TestFile, job: Job): RunRequest => ({
  on: [],
  tests: file.trusted,
  bail: false,
  record: true,
  fromScratch: true,
  timeLimitMs: timeLeft(job),
});

function request(file: TestFile, entries: readonly Entry[], job: Job, marginMs: number): RunRequest {
  const { hits = {}, durationMs = 0, habits } = file.baseline ?? {};
  return {
    on: entries.map((entry) => entry.number),
    tests: file.trusted,
    bail: true,
    record: false,
    hitLimit: HIT_FACTOR * entries.reduce((sum, entry) => sum + (hits[entry.number] ?? 1), 0),
    timeLimitMs: Math.min(TIME_FACTOR * durationMs + marginMs, timeLeft(job)),
    habits,
  };
}

/** The whole file. */
export const freshRequest = (file: TestFile, entries: readonly Entry[], job: Job): RunRequest => ({
  ...request(file, entries, job, FRESH_MARGIN_MS),
  fromScratch: true,
});

export const wholeRequest = (file: TestFile, entry: Entry, job: Job): RunRequest =>
  request(file, [entry], job, REPLAY_MARGIN_MS);

/** The runs to try in turn: tests that have just killed, then all in which the mutant has an effect. */
export function replayRequests(file: TestFile, entry: Entry, job: Job): RunRequest[] {
  const whole = wholeRequest(file, entry, job);
  const { tests = [], effectsOutsideTests = {} } = file.baseline ?? {};
  if (file.runsWhole) return [whole];
  const affected =
    entry.number in effectsOutsideTests ? tests : tests.filter(({ effects }) => entry.number in effects);
  const isWorthIt = (some: TestRecord[], all: TestRecord[]): boolean =>
    some.length > 0 && (timeOf(all) - timeOf(some) >= WORTH_SKIPPING_MS || filesOf(some) < filesOf(all));
  const last = isWorthIt(affected, tests) ? { ...whole, tests: indexesOf(affected) } : whole;
  const reachable = new Set(indexesOf(affected));
  const recent = file.killers.filter((index) => reachable.has(index)).slice(-RECENT_KILLERS);
  const likeliest = affected.filter(({ index }) => recent.includes(index));
  const isQuick =
    timeOf(affected) - timeOf(likeliest) > Math.max(2 * WORTH_SKIPPING_MS, 2 * timeOf(likeliest));
  return likeliest.length > 0 && isQuick ? [{ ...whole, tests: indexesOf(likeliest) }, last] : [last];
}

const filesOf = (tests: readonly TestRecord[]): number => new Set(tests.map(({ file }) => file)).size;

/** The tests of the request, up to the one that failed. */
export function upToFailure(mutated: RunRequest, failed: RunResult, file: TestFile): TestRecord[] {
  const chosen = mutated.tests && new Set(mutated.tests);
  const ran = (file.baseline?.tests ?? []).filter(({ index }) => chosen?.has(index) ?? true);
  return ran.slice(0, ran.findIndex(({ index }) => index === failed.failure?.test?.index) + 1);
}

/** Whether a failure is better proven with its test alone than with all that ran before it. */
export const isWorthIsolating = (ran: readonly TestRecord[]): boolean =>
  timeOf(ran.slice(0, -1)) >= WORTH_SKIPPING_MS || filesOf(ran) > 1;

/** The same run with no mutant, up to the test that failed. */
export function controlRequest(mutated: RunRequest, failed: RunResult, file: TestFile): RunRequest {
  const ran = upToFailure(mutated, failed, file);
  return { ...mutated, on: [], hitLimit: undefined, tests: ran.length > 0 ? indexesOf(ran) : mutated.tests };
}

/** A run so much slower than the baseline can't be chance, and is costly to repeat. */
export const isClearlyStuck = (result: RunResult, file: TestFile): boolean =>
  result.status === 'looped' ||
  result.durationMs > TIME_FACTOR * (file.baseline?.durationMs ?? 0) + REPLAY_MARGIN_MS;
