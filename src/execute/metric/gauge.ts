import { BaselineError } from '../../model/errors.js';
import type { CommandResult, Limits } from '../../model/harness.js';
import type { TestCommand } from '../../model/runner.js';
import type { SourceFile } from '../../model/source.js';
import { code, snippet } from '../../model/words.js';
import { shareOut } from '../../system/concurrency.js';
import { baselineLimits, lastLines, limitsFrom, redTests } from '../command/baseline.js';
import type { Workspace } from '../command/workspace.js';
import { fallBackToOneWorker, type Job, timeLeft } from '../job.js';

const SEED_VARIABLE = 'MUTAGATE_SEED';
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/** Another optimiser or a lower learning rate may well train many times as long, and still end. */
const SLOWNESS = 4;

export interface Reading extends CommandResult {
  /** What the pattern last matched. */
  text?: string;
  /** Present if the run passed, and that is a number. */
  value?: number;
}

/** Reads the metric from runs of one command. */
export class Gauge {
  /** The original's readings, by seed. */
  original: number[] = [];
  private slowest?: CommandResult;

  constructor(
    private readonly command: TestCommand,
    private readonly pattern: RegExp,
  ) {}

  /** Makes the original's runs, unless it has them. False if the time ran out. */
  async calibrate(job: Job, hands: Workspace[], runs: number): Promise<boolean> {
    if (this.slowest) return true;
    job.progress.step(`Running ${code(this.command.command)} ${runs} times with no mutant`);
    const seeds = Array.from({ length: runs }, (_, at) => at + 1);
    const readings = new Map<number, Reading>();
    let hasFailed = false;
    await shareOut(seeds, hands, async (seed, hand) => {
      if (hasFailed || timeLeft(job) <= 0) return;
      const reading = await this.read([], seed, hand, job);
      if (reading.value === undefined && (reading.status === 'passed' || hands.length === 1))
        throw this.problemWith(reading, seed);
      if (reading.value === undefined) hasFailed = true;
      else readings.set(seed, reading);
      job.progress.advance(readings.size, runs);
    }).catch((error: unknown) => {
      if (timeLeft(job) > 0) throw error;
    });
    if (timeLeft(job) <= 0) return false;
    if (readings.size < runs) {
      const isDone = await this.calibrate(job, hands.slice(0, 1), runs);
      fallBackToOneWorker(job);
      return isDone;
    }
    this.original = seeds.map((seed) => readings.get(seed)?.value ?? NaN);
    this.slowest = [...readings.values()].reduce((a, b) => (a.durationMs > b.durationMs ? a : b));
    return true;
  }

  async read(edited: readonly SourceFile[], seed: number, hand: Workspace, job: Job): Promise<Reading> {
    const env = { ...this.command.env, [SEED_VARIABLE]: String(seed) };
    const result = await hand.run({ ...this.command, env }, edited, this.limits(job));
    const text = [...result.output.matchAll(this.pattern)].at(-1)?.[1]?.trim();
    // `\S+` takes in a sentence's punctuation too.
    const digits = text?.replace(/\s*%?[.,;]?$/, '') ?? '';
    const isNumber = result.status === 'passed' && NUMBER.test(digits) && Number.isFinite(Number(digits));
    return { ...result, text, ...(isNumber && { value: Number(digits) }) };
  }

  /** Whether a failed run says that the code did not build, in words that the original's runs lack. */
  isBuildError({ status, output }: Reading, { language }: Job): boolean {
    const says = (text = ''): boolean => language.readOutput(text) === 'build-error';
    return status === 'not-built' || (status === 'failed' && says(output) && !says(this.slowest?.output));
  }

  private limits(job: Job): Limits {
    if (!this.slowest) return baselineLimits(job);
    const limits = limitsFrom(this.slowest, job);
    return { ...limits, timeMs: Math.min(SLOWNESS * limits.timeMs, timeLeft(job)) };
  }

  private problemWith(reading: Reading, seed: number): BaselineError {
    const { status, text, output } = reading;
    if (status !== 'passed') {
      const { problem } = redTests(reading, this.command);
      return new BaselineError({ ...problem, cause: `${problem.cause} ${SEED_VARIABLE} was ${seed}.` });
    }
    const [command, pattern] = [code(this.command.command), code(this.pattern.source)];
    return new BaselineError({
      cause:
        text === undefined
          ? `${command} printed nothing that the \`metric\` ${pattern} matches.`
          : `The \`metric\` ${pattern} took ${snippet(text)} from what ${command} printed, and that is not a number.`,
      remedy:
        'Print the number near the end of the output (pytest needs `-s`), and make it the first group of `metric`.',
      output: lastLines(output),
    });
  }
}
