import type { RunRequest, RunResult } from '../../model/runner.js';
import { type Job, timeLeft } from '../job.js';
import type { Entry, TestFile } from './ledger.js';

const HIT_FACTOR = 100;
const TIME_FACTOR = 3;
/** Overrunning this only sends the mutant to a fresh worker, so it can be short. */
const REPLAY_MARGIN_MS = 2_000;
/** Longer than the five seconds after which a framework fails a test that hangs. */
const FRESH_MARGIN_MS = 7_000;
/** Skipping tests that take less than this saves too little to pay for confirming the survivors. */
const WORTH_SKIPPING_MS = 50;

export const baselineRequest = (file: TestFile, job: Job): RunRequest => ({
  on: [],
  tests: file.trusted,
  bail: false,
  record: true,
  timeLimitMs: timeLeft(job),
});

function request(file: TestFile, entries: readonly Entry[], job: Job, marginMs: number): RunRequest {
  const { hits = {}, durationMs = 0 } = file.baseline ?? {};
  return {
    on: entries.map((entry) => entry.number),
    tests: file.trusted,
    bail: true,
    record: false,
    hitLimit: HIT_FACTOR * entries.reduce((sum, entry) => sum + (hits[entry.number] ?? 1), 0),
    timeLimitMs: Math.min(TIME_FACTOR * durationMs + marginMs, timeLeft(job)),
  };
}

/** The whole file. */
export const freshRequest = (file: TestFile, entries: readonly Entry[], job: Job): RunRequest =>
  request(file, entries, job, FRESH_MARGIN_MS);

/** Only the tests that reach the mutant, where that saves time. */
export function replayRequest(file: TestFile, entry: Entry, job: Job): RunRequest {
  const whole = request(file, [entry], job, REPLAY_MARGIN_MS);
  const { tests = [], hitsOutsideTests = {} } = file.baseline ?? {};
  const others = tests.filter((test) => !test.hits[entry.number]);
  const savedMs = others.reduce((sum, test) => sum + test.durationMs, 0);
  if (file.runsWhole || hitsOutsideTests[entry.number] || savedMs < WORTH_SKIPPING_MS) return whole;
  return { ...whole, tests: tests.filter((test) => test.hits[entry.number]).map((test) => test.index) };
}

/** The same run with no mutant, up to the test that failed. */
export function controlRequest(mutated: RunRequest, failed: RunResult, file: TestFile): RunRequest {
  const ran = (file.baseline?.tests ?? [])
    .map((test) => test.index)
    .filter((index) => mutated.tests?.includes(index) ?? true);
  const last = ran.indexOf(failed.failure?.test?.index ?? -1);
  return {
    ...mutated,
    on: [],
    hitLimit: undefined,
    tests: last === -1 ? mutated.tests : ran.slice(0, last + 1),
  };
}

/** A run so much slower than the baseline can't be chance, and is costly to repeat. */
export const isClearlyStuck = (result: RunResult, file: TestFile): boolean =>
  result.status === 'looped' ||
  result.durationMs > TIME_FACTOR * (file.baseline?.durationMs ?? 0) + REPLAY_MARGIN_MS;
