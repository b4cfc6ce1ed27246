import { posix } from 'node:path';
import type { Copy, Limits, Task, TrialResult } from '../../../model/harness.js';
import type { Mutant, TestRef } from '../../../model/mutant.js';
import type { GoSwitch } from '../schemata/index.js';
import { failedTests, type Outcome } from './binary.js';
import { stagesFor, wholeStage, type Stage } from './stages.js';
import type { Suite } from './suite.js';

const TICK_FACTOR = 50;
const TICK_MARGIN = 50_000;
const GRACE_MS = 600;
const TIME_FACTOR = 4;
const TIME_MARGIN_MS = 1_500;
const CHEAP_MS = 1_000;
const DEADLOCK = /^fatal error: all goroutines are asleep/m;

/** Tries mutants that have a switch, and learns which tests kill. */
export class Trials {
  /** By mutant's id, and by file and definition. */
  private readonly lastKillers = new Map<string, string>();
  private readonly overran = new Set<Mutant>();
  private readonly soundStages = new Map<string, boolean>();

  constructor(
    private readonly task: Task,
    private readonly refOf: (suite: Suite, test: string) => TestRef,
  ) {}

  /** Undefined if the suite's tests pass. */
  async attempt(
    mutant: Mutant,
    switched: GoSwitch,
    suite: Suite,
    copy: Copy,
    limits: Limits,
    isFirst: boolean,
  ): Promise<TrialResult | undefined> {
    const { number, batch } = switched;
    // In their own order, as under `go test`, a test may fail before the one that hung is started.
    const stages = this.overran.has(mutant)
      ? [wholeStage(suite, switched)]
      : stagesFor(suite, switched, (test) => this.promiseOf(this.refOf(suite, test), mutant));
    for (const stage of stages) {
      const { tests, expectedMs, expectedTicks } = stage;
      const leash = {
        ticks: TICK_FACTOR * expectedTicks + TICK_MARGIN,
        graceMs: GRACE_MS + TIME_FACTOR * expectedMs,
      };
      const timeMs = Math.min(limits.timeMs, isFirst ? TIME_FACTOR * expectedMs + TIME_MARGIN_MS : Infinity);
      const outcome = await suite.run(copy, { number, batch, leash, flags: ['-test.failfast'] }, tests, {
        ...limits,
        timeMs,
      });
      if (outcome.status === 'passed' && !outcome.endless) continue;
      if (await this.isSound(stage, suite, copy, limits)) return this.resultOf(outcome, mutant, suite, stage);
    }
    return undefined;
  }

  private resultOf(outcome: Outcome, mutant: Mutant, suite: Suite, { tests }: Stage): TrialResult {
    const { endless, exitCode, output, status, durationMs } = outcome;
    const hangs =
      endless === 'loop'
        ? 'A loop never ends.'
        : exitCode === 2 && DEADLOCK.test(output) && 'The tests wait for ever.';
    if (hangs) return { ...outcome, status: 'overran', isCertain: true, evidence: { reason: hangs } };
    if (status === 'overran') {
      this.overran.add(mutant);
      return outcome;
    }
    const name = failedTests(output)[0] ?? (tests?.length === 1 ? tests[0] : undefined);
    if (name) for (const key of [mutant.id, placeOf(mutant)]) this.lastKillers.set(key, name);
    const killedBy = name === undefined ? undefined : this.refOf(suite, name);
    return {
      ...outcome,
      status: 'failed',
      // What a failed test prints must not be taken for a build's errors.
      output: '',
      isCertain: endless !== undefined,
      isCheap: suite.isShaky || durationMs < CHEAP_MS,
      evidence: { killedBy, ...(endless && { reason: 'The calls nest until the stack overflows.' }) },
    };
  }

  /** Tests that share state may pass alone and all together, and yet fail in this company. */
  private async isSound({ tests }: Stage, suite: Suite, copy: Copy, limits: Limits): Promise<boolean> {
    if (!suite.sharesState || !tests || tests.length === 1) return true;
    const key = [suite.tested.importPath, ...tests.toSorted()].join(' ');
    const isSound =
      this.soundStages.get(key) ?? (await suite.run(copy, { number: 0 }, tests, limits)).status === 'passed';
    this.soundStages.set(key, isSound);
    return isSound;
  }

  /** How likely the test is to kill the mutant. */
  private promiseOf({ file, name }: TestRef, mutant: Mutant): number {
    const word = mutant.definition.split('.').at(-1)?.toLowerCase() ?? '';
    const signs = [
      this.lastKillers.get(mutant.id) === name,
      this.lastKillers.get(placeOf(mutant)) === name,
      name.startsWith('Test'),
      word !== '' && name.toLowerCase().includes(word),
      this.task.touched.has(file),
      posix.basename(file, '_test.go') === posix.basename(mutant.file, '.go'),
    ];
    return signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
  }
}

const placeOf = ({ file, definition }: Mutant): string => `${file} ${definition}`;
