import { BaselineError } from '../../model/errors.js';
import type { FuzzInput, FuzzTarget } from '../../model/fuzzer.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import { code, count } from '../../model/words.js';
import { lastLines } from '../command/baseline.js';
import { compileError } from '../command/build-errors.js';
import { findOutOfReach } from '../command/out-of-reach.js';
import type { Workspaces } from '../command/workspaces.js';
import { type Job, workThrough } from '../job.js';
import { Campaigns, hangSecondsFor } from './campaigns.js';
import { readCorpus } from './corpus.js';
import { groupApart } from './groups.js';
import { Original, timeFor, type Lot } from './original.js';
import { OutOfTime, Station } from './station.js';
import { describeOwnCrashes, killedByCorpus, UNREACHED } from './verdicts.js';

/** Of `seconds`, for fuzzing the original. What that finds, every mutant's campaign starts from. */
const ORIGINAL_SHARE = 0.25;

/** Judges one project's mutants by a fuzz target: by its corpus first, and then by fuzzing. */
export class FuzzRun {
  private readonly verdicts = new Map<Mutant, Verdict>();

  constructor(
    private readonly job: Job,
    private readonly target: FuzzTarget,
    private readonly terms: { seconds: number; suggests: boolean },
  ) {}

  async test(workspaces: Workspaces): Promise<Map<Mutant, Verdict>> {
    const { job, target } = this;
    const [first, ...others] = await workspaces.take(1 + Math.min(job.workers, job.mutants.length));
    const original = new Original(job, new Station(job, first, target));
    const stations = others.map((workspace) => new Station(job, workspace, target));
    try {
      job.progress.step('Building the fuzz target, and replaying its corpus');
      await original.build(target);
      const inputs = [...(await original.station.seeds()), ...readCorpus(job.project.root, target.corpus)];
      if (inputs.length === 0) job.notices.add(`The corpus ${code(target.corpus)} has no inputs.`);
      const corpus = await original.survey(inputs);
      job.baselineMs = corpus.reduce((sum, { durationMs }) => sum + durationMs, 0);
      await this.replayCorpus(original, corpus, stations);
      await this.setAsideUnbuilt(original, corpus, stations);
      if (this.open().length > 0) await this.fuzz(original, corpus, stations);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
    for (const notice of describeOwnCrashes(original.crashes, target)) job.notices.add(notice);
    return this.verdicts;
  }

  private open(): Mutant[] {
    return this.job.mutants.filter((mutant) => !this.verdicts.has(mutant));
  }

  /** Returns whether it builds. */
  private async build(mutant: Mutant, station: Station): Promise<boolean> {
    const { status, output } = await station.buildWith([mutant]);
    if (status === 'passed') return true;
    // A full disk, or a build that can't be repeated, is not the mutant's fault.
    const control = await station.build([]);
    if (control.status !== 'passed')
      throw new BaselineError({
        cause: 'The fuzz target built once, and no longer does with no mutant.',
        remedy: 'Make the `build` of `fuzz` a command that can run again and again in one folder.',
        output: lastLines(control.output),
      });
    this.verdicts.set(mutant, compileError(output));
    return false;
  }

  private replayCorpus(original: Original, corpus: readonly Lot[], stations: Station[]): Promise<void> {
    const lotsOf = (mutant: Mutant): Lot[] => corpus.filter((lot) => original.reaches(lot, mutant));
    const reached = this.open().filter((mutant) => lotsOf(mutant).length > 0);
    return workThrough(
      this.job,
      `Replaying it on ${count(reached.length, 'mutant')}`,
      reached,
      stations,
      async (mutant, station) => {
        if (!(await this.build(mutant, station))) return;
        const lots = lotsOf(mutant);
        const inputs = lots.flatMap((lot) => lot.inputs);
        const crash = await station.replay(inputs, timeFor(lots));
        if (!crash) return;
        // The original has passed each lot alone. A crash must come again, in inputs that it passes too.
        const lot = lots.find((each) => crash.input && each.inputs.includes(crash.input));
        const again =
          (lot && (await station.replay(lot.inputs, timeFor([lot])))) ??
          ((await original.replay(inputs, false)) && (await station.replay(inputs, timeFor(lots))));
        if (again) this.verdicts.set(mutant, killedByCorpus(again));
      },
    );
  }

  private async setAsideUnbuilt(
    original: Original,
    corpus: readonly Lot[],
    stations: Station[],
  ): Promise<void> {
    const isSeen = (mutant: Mutant): boolean =>
      original.isWatched(mutant) && !mutant.buildProbe && corpus.some((lot) => original.reaches(lot, mutant));
    const unseen = this.open().filter((mutant) => !isSeen(mutant));
    const found = await findOutOfReach(
      this.job,
      unseen,
      stations,
      async (file, station) =>
        (await station.build([file])).status === 'passed' && !(await station.replay([], timeFor(corpus))),
    );
    for (const entry of found) this.verdicts.set(...entry);
  }

  private async fuzz(original: Original, corpus: readonly Lot[], stations: Station[]): Promise<void> {
    const { job, target, verdicts } = this;
    const { seconds, suggests } = this.terms;
    job.progress.step('Fuzzing the original');
    const { result: found, sites } = await original.watch(() => this.grow(original, corpus));
    const lots = [...corpus, ...(await original.survey(found))];
    const lotsOf = new Map<Mutant, readonly Lot[]>();
    const fresh: Mutant[] = [];
    for (const mutant of this.open()) {
      const own = lots.filter((lot) => original.reaches(lot, mutant));
      if (own.length === 0 && !original.reaches({ sites }, mutant)) verdicts.set(mutant, UNREACHED);
      else lotsOf.set(mutant, own.length > 0 ? own : lots);
      if (lotsOf.has(mutant) && !own.some((lot) => corpus.includes(lot))) fresh.push(mutant);
    }
    await workThrough(
      this.job,
      `Building ${count(fresh.length, 'mutant')}`,
      fresh,
      stations,
      async (mutant, station) => {
        if (!(await this.build(mutant, station))) lotsOf.delete(mutant);
      },
    );

    const groups = groupApart(lotsOf);
    const each = ((1 - ORIGINAL_SHARE) * seconds) / Math.ceil(groups.length / stations.length);
    const campaigns = new Campaigns({ target, original, lots, suggests, verdicts });
    const title = `Fuzzing ${count(lotsOf.size, 'mutant')} in ${count(groups.length, 'campaign')}`;
    await workThrough(this.job, title, groups, stations, (group, station) =>
      campaigns.fuzz(group, station, each),
    );
  }

  /** The new inputs, with those that crash. */
  private async grow({ station }: Original, corpus: readonly Lot[]): Promise<FuzzInput[]> {
    const end = performance.now() + ORIGINAL_SHARE * this.terms.seconds * 1000;
    const [inputs, crashing] = [corpus.flatMap((lot) => lot.inputs), [] as FuzzInput[]];
    const known = inputs.length;
    for (let seed = 1; seed === 1 || performance.now() < end; seed++) {
      const seconds = Math.max(1, Math.round((end - performance.now()) / 1000));
      const { crash, found } = await station.campaign(inputs, {
        seconds,
        hangSeconds: hangSecondsFor(corpus),
        seed,
      });
      inputs.push(...found);
      // A seed that crashes ends every campaign before it starts.
      if (crash?.input && !crash.input.bytes)
        throw new BaselineError({
          cause: `The target's own ${code(crash.input.name)} fails before any mutation, so it can't be fuzzed.`,
          remedy: 'Make that seed pass.',
          output: lastLines(crash.output),
        });
      if (!crash?.input) break;
      crashing.push(crash.input);
    }
    return [...inputs.slice(known), ...crashing];
  }
}
