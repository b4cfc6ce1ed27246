import type { KillMarks } from '../../model/measurement.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import { count, snippet } from '../../model/words.js';
import { compileError } from '../command/build-errors.js';
import { findOutOfReach } from '../command/out-of-reach.js';
import type { Workspace } from '../command/workspace.js';
import type { Workspaces } from '../command/workspaces.js';
import { type Job, timeLeft, workThrough } from '../job.js';
import type { DecisionRule } from './decision.js';
import type { Gauge, Reading } from './gauge.js';
import { describeDecision } from './wording.js';

export interface MetricTerms {
  rule: DecisionRule;
  runs: number;
  tests: Gauge;
  /** On the training data. */
  training?: Gauge;
}

/** Judges one project's mutants by the number that its tests print. */
export class MetricRun {
  private readonly verdicts = new Map<Mutant, Verdict>();

  constructor(
    private readonly job: Job,
    private readonly workspaces: Workspaces,
    private readonly terms: MetricTerms,
  ) {}

  async test(): Promise<Map<Mutant, Verdict>> {
    const { job, verdicts } = this;
    const { tests, training, runs } = this.terms;
    if (!(await tests.calibrate(job, await this.hands(), runs))) return verdicts;
    const passesWith = async (file: SourceFile, hand: Workspace): Promise<boolean> =>
      (await tests.read([file], 1, hand, job)).value !== undefined;
    for (const entry of await findOutOfReach(job, job.mutants, await this.hands(), passesWith))
      verdicts.set(...entry);

    const open = job.mutants.filter((mutant) => !verdicts.has(mutant));
    await this.forEach(`Testing ${count(open.length, 'mutant')}`, open, (mutant, hand) =>
      this.judge(mutant, tests, hand),
    );
    if (training) await this.setAsideUnkillable(training);
    const graded = this.having('Killed').filter(({ milder }) => milder?.length);
    await this.forEach('Looking for the mildest changes that are killed', graded, async (mutant, hand) => {
      const [verdict, mildest] = [verdicts.get(mutant), await this.findMildest(mutant, hand)];
      return verdict && { ...verdict, mildest };
    });
    return verdicts;
  }

  private hands(): Promise<Workspace[]> {
    return this.workspaces.take(
      Math.min(this.job.workers, Math.max(this.terms.runs, this.job.mutants.length)),
    );
  }

  private having(status: Verdict['status']): Mutant[] {
    return this.job.mutants.filter((mutant) => this.verdicts.get(mutant)?.status === status);
  }

  private async forEach(
    title: string,
    mutants: Mutant[],
    verdictOn: (mutant: Mutant, hand: Workspace) => Promise<Verdict | undefined>,
  ): Promise<void> {
    if (mutants.length === 0) return;
    await workThrough(this.job, title, mutants, await this.hands(), async (mutant, hand) => {
      const verdict = await verdictOn(mutant, hand);
      if (verdict) this.verdicts.set(mutant, verdict);
    });
  }

  /** Nothing, if the time ran out. */
  private async judge(mutant: Mutant, gauge: Gauge, hand: Workspace): Promise<Verdict | undefined> {
    const { job } = this;
    const source = job.sources.get(mutant.file) as SourceFile;
    const edited = [withEdit(source, mutant)];
    const values: number[] = [];
    while (timeLeft(job) > 0) {
      const seed = values.length + 1;
      let reading = await gauge.read(edited, seed, hand, job);
      if (gauge.isBuildError(reading, job)) return compileError(reading.output);
      // A crash that does not come again was the machine's.
      if (reading.status === 'failed') reading = await gauge.read(edited, seed, hand, job);
      if (timeLeft(job) <= 0) break;
      if (reading.value === undefined) return brokenVerdict(reading, seed);
      values.push(reading.value);
      const decision = this.terms.rule.decide(gauge.original, values);
      if (!decision) continue;
      const { isKilled, ...measurement } = decision;
      const reason = describeDecision(decision);
      return isKilled
        ? { status: 'Killed', reason, measurement }
        : { status: 'Survived', reason, measurement, advice: `${reason} ${mutant.hint}` };
    }
    return undefined;
  }

  /** What the tests kill can be killed, so only their survivors are asked about. */
  private async setAsideUnkillable(training: Gauge): Promise<void> {
    const survivors = new Map(
      this.having('Survived').map((each) => [each, this.verdicts.get(each) as Verdict]),
    );
    if (survivors.size === 0) return;
    // Until it has its answer, a survivor may or may not count.
    for (const mutant of survivors.keys()) this.verdicts.delete(mutant);
    if (!(await training.calibrate(this.job, await this.hands(), this.terms.runs))) return;
    const title = `Trying ${count(survivors.size, 'survivor')} on the training data`;
    await this.forEach(title, [...survivors.keys()], async (mutant, hand) => {
      const [own, other] = [survivors.get(mutant), await this.judge(mutant, training, hand)];
      if (!own || !other) return undefined;
      if (other.status === 'Survived')
        return { status: 'Ignored', reason: `Not even the training data tells it apart. ${other.reason}` };
      const shown = 'The training data does tell it apart, so the test data could.';
      return { ...own, reason: `${own.reason} ${shown}`, advice: `${own.reason} ${shown} ${mutant.hint}` };
    });
  }

  /** A binary search, which takes it that a stronger change is no harder to kill. */
  private async findMildest(mutant: Mutant, hand: Workspace): Promise<KillMarks['mildest']> {
    const { milder = [], replacement, description } = mutant;
    let [low, high] = [0, milder.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const verdict = await this.judge({ ...mutant, ...milder[middle] }, this.terms.tests, hand);
      if (!verdict) return undefined;
      if (verdict.status === 'Killed') high = middle;
      else low = middle + 1;
    }
    return milder[high] ?? { replacement, description };
  }
}

function brokenVerdict({ status, text, output }: Reading, seed: number): Verdict {
  if (status === 'overran') return { status: 'Timeout', reason: `Run ${seed} overran its time or memory.` };
  const lastWords = output.trim().split('\n').at(-1);
  const crashed = `crashed${lastWords ? `: ${snippet(lastWords)}` : ''}`;
  const printed = text === undefined ? 'printed no metric' : `printed ${snippet(text)} for the metric`;
  const reason = `Run ${seed} ${status === 'passed' ? printed : crashed}.`;
  return { status: 'Killed', reason, ...(seed === 1 && { trivial: true }) };
}
