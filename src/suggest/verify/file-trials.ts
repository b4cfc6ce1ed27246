import { debuglog } from 'node:util';
import type { RunResult } from '../../model/runner.js';
import type { Hand } from './hand.js';
import { reject, type Trial } from './trial.js';

/** Where the old tests take longer, a new one meets its mutants alone. */
const QUICK_TESTS_MS = 60;
const TIME_FACTOR = 3;
const TIME_MARGIN_MS = 2_500;
const HIT_LIMIT = 1_000_000;

const hasPassed = ({ status, testsRun, refused }: RunResult): boolean =>
  status === 'passed' && testsRun > 0 && refused === undefined;

/** Proves the new tests of one file. They are all in the overlay, and the mutants are behind switches. */
export class FileTrials {
  private readonly indexes = new Map<Trial, number>();
  private companions: number[] = [];
  private baseline?: RunResult;
  /** Whether the file can't run twice in one worker. */
  private needsFreshWorkers = false;

  constructor(
    private readonly path: string,
    readonly trials: readonly Trial[],
    private readonly switches: ReadonlyMap<string, number>,
    private readonly deadline: number,
  ) {}

  /** Runs the whole file on the original, and rejects the drafts that fail. False if it fails and none is to blame. */
  async tryTogether(hand: Hand): Promise<boolean> {
    let result = (this.baseline = await hand.run(this.path, { record: true, bail: false }));
    const { tests } = result;
    for (const trial of this.trials) {
      const { title } = trial.draft;
      const test = tests.findLast(({ name }) => name === title || name.endsWith(` > ${title}`));
      if (test) this.indexes.set(trial, test.index);
      else if (title !== undefined) return false;
    }
    const old = tests.filter(({ index }) => ![...this.indexes.values()].includes(index));
    if (old.reduce((sum, { durationMs }) => sum + durationMs, 0) <= QUICK_TESTS_MS)
      this.companions = old.map(({ index }) => index);

    while (!hasPassed(result)) {
      const culprit = await this.culpritOf(result, hand);
      debuglog('mutagate')(
        '%s fails with new tests: %s\n%s',
        this.path,
        result.failure?.message,
        culprit?.draft.code,
      );
      if (!culprit) return false;
      reject(culprit);
      const left = this.trials.flatMap((trial) =>
        trial.claims.length > 0 ? (this.indexes.get(trial) ?? []) : [],
      );
      if (left.length === 0) break;
      result = await hand.run(this.path, { tests: [...old.map(({ index }) => index), ...left] });
    }
    return true;
  }

  /** The new test that failed, or that makes an old one fail. */
  private async culpritOf({ failure }: RunResult, hand: Hand): Promise<Trial | undefined> {
    const failed = failure?.test?.index;
    const standing = [...this.indexes].filter(([{ claims }]) => claims.length > 0);
    const own = standing.find(([, index]) => index === failed);
    if (own || failed === undefined) return own?.[0];
    for (const [trial, index] of standing.filter(([, each]) => each < failed).reverse()) {
      if (Date.now() < this.deadline && !hasPassed(await hand.run(this.path, { tests: [index, failed] })))
        return trial;
    }
    return undefined;
  }

  /** Tries claims until `wanted` more are proven. They count once the same run has passed again with no mutant. */
  async tryClaims(trial: Trial, wanted: number, hand: Hand, until: number): Promise<void> {
    const index = this.indexes.get(trial);
    const tests = index === undefined ? undefined : [...this.companions, index];
    const timeLimitMs = TIME_FACTOR * (this.baseline?.durationMs ?? 0) + TIME_MARGIN_MS;
    const run = (on: number[], fresh = this.needsFreshWorkers): Promise<RunResult> =>
      hand.run(
        this.path,
        { on, tests, timeLimitMs, hitLimit: HIT_LIMIT, habits: this.baseline?.habits },
        fresh,
      );
    const kills: string[] = [];
    for (const id of trial.claims.filter((each) => this.switches.has(each))) {
      if (kills.length >= wanted || Date.now() >= until) break;
      trial.claims.splice(trial.claims.indexOf(id), 1);
      const { status, failure, refused } = await run([this.switches.get(id) ?? -1]);
      if (status === 'failed' && !refused && (index === undefined || failure?.test?.index === index))
        kills.push(id);
      else
        debuglog('mutagate')(
          'a draft does not kill %s: %s %s\n%s',
          id,
          status,
          failure?.message,
          trial.draft.code,
        );
    }
    if (kills.length === 0) return;
    const control = await run([]);
    if (hasPassed(control)) return void trial.kills.push(...kills);
    if (Date.now() >= this.deadline) return;
    debuglog('mutagate')(
      'a draft fails when it runs again: %s\n%s',
      control.failure?.message,
      trial.draft.code,
    );
    if (this.needsFreshWorkers || !hasPassed(await run([], true))) return reject(trial);
    this.needsFreshWorkers = true;
    trial.claims.unshift(...kills);
    await this.tryClaims(trial, wanted, hand, until);
  }
}
