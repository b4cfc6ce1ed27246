import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BaselineError } from '../../model/errors.js';
import type { Crash, FuzzInput, FuzzTarget } from '../../model/fuzzer.js';
import type { Mutant } from '../../model/mutant.js';
import { allowanceFor, lastLines } from '../command/baseline.js';
import type { Job } from '../job.js';
import type { Station } from './station.js';

/** Each takes a process, so a large corpus is surveyed several inputs at a time. */
const MOST_LOTS = 200;
const ORIGINAL_MS = 60_000;

/** Inputs that the original passes in one process. */
export interface Lot {
  inputs: FuzzInput[];
  sites: ReadonlySet<string>;
  durationMs: number;
}

/** The program with no mutant: what each input reaches in it, and where it crashes by itself. */
export class Original {
  readonly crashes: Crash[] = [];
  private sites = new Map<Mutant, string>();
  private turn: Promise<unknown> = Promise.resolve();
  private readonly marks: string;

  constructor(
    private readonly job: Job,
    readonly station: Station,
  ) {
    this.marks = join(station.scratch, 'marks');
  }

  async build(target: FuzzTarget): Promise<void> {
    const { job, station } = this;
    const probed = await target.withProbes([...job.sources.values()], job.mutants, this.marks);
    if ((await station.build(probed.files)).status === 'passed') this.sites = probed.sites;
    else {
      const { status, output } = await station.build([]);
      if (status !== 'passed')
        throw new BaselineError({
          cause: 'The fuzz target does not build before any mutation.',
          remedy: 'Make the build pass, or correct `fuzz`.',
          output: lastLines(output),
        });
      job.notices.add('The fuzz target does not build with probes, so every mutant counts as reached.');
    }
    const crash = await station.replay([], ORIGINAL_MS);
    if (crash)
      throw new BaselineError({
        cause: 'The fuzz target fails with no input, before any mutation.',
        remedy: 'Make it pass, or correct the `target` of `fuzz`.',
        output: lastLines(crash.output),
      });
  }

  isWatched(mutant: Mutant): boolean {
    return this.sites.has(mutant);
  }

  /** A mutant that can't be watched counts as reached by every input. */
  reaches({ sites }: Pick<Lot, 'sites'>, mutant: Mutant): boolean {
    const site = this.sites.get(mutant);
    return site === undefined || sites.has(site);
  }

  /** The inputs that crash are noted, and left out. */
  async survey(inputs: readonly FuzzInput[]): Promise<Lot[]> {
    const size = Math.ceil(inputs.length / MOST_LOTS);
    const lots: Lot[] = [];
    for (let at = 0; at < inputs.length; at += size) {
      const own = inputs.slice(at, at + size);
      const lot = await this.replay(own);
      if (lot) lots.push(lot);
      else if (own.length > 1) lots.push(...(await this.survey(own)));
    }
    return lots;
  }

  /** Nothing, if it crashes. The crash of a single input is noted, unless it is only a try. */
  replay(inputs: FuzzInput[], isNoted = inputs.length === 1): Promise<Lot | undefined> {
    return this.watch(async () => {
      const start = performance.now();
      const crash = await this.station.replay(inputs, ORIGINAL_MS);
      if (crash && isNoted) this.crashes.push({ ...crash, input: inputs[0] });
      return crash ? undefined : { inputs, durationMs: performance.now() - start };
    }).then(({ result, sites }) => result && { ...result, sites });
  }

  /** One at a time, as all runs leave their marks in one folder. */
  watch<Result>(run: () => Promise<Result>): Promise<{ result: Result; sites: Set<string> }> {
    const watched = this.turn.then(async () => {
      rmSync(this.marks, { recursive: true, force: true });
      mkdirSync(this.marks);
      return { result: await run(), sites: new Set(readdirSync(this.marks)) };
    });
    this.turn = watched.catch(() => undefined);
    return watched;
  }
}

/** For a mutant's replay of the lots. */
export const timeFor = (lots: readonly Pick<Lot, 'durationMs'>[]): number =>
  allowanceFor(lots.reduce((sum, { durationMs }) => sum + durationMs, 0));
