import { isUndetected, type Mutant, NEVER_LOADED, type Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import { CopyRun } from '../command/copy-run.js';
import type { Workspaces } from '../command/workspaces.js';
import { type Job, OUT_OF_TIME } from '../job.js';
import type { Ledger } from './ledger.js';
import { survey } from './survey.js';
import type { Entry, TestFile } from './test-file.js';

/** For fewer, a run of each costs no more. */
const FEWEST_TO_SURVEY = 3;

/** Leaves to `command` whatever the workers could not prove. */
export class HandOver {
  /** What `command` has said, where it says more than the workers did. */
  readonly verdicts = new Map<Mutant, Verdict>();

  /** `commandFor` gives the plain command for some test files; with none, for all. */
  constructor(
    private readonly job: Job,
    private readonly ledger: Ledger,
    readonly workspaces: Workspaces,
    readonly commandFor: (files: readonly TestFile[]) => TestCommand,
  ) {}

  /** The undetected mutants of files that a worker has loaded. */
  async testLoaded(): Promise<void> {
    const { files } = this.ledger;
    const entries = this.undetected(true);
    const escaping = files.filter((file) => file.escapes);
    const owing = (entry: Entry): TestFile[] => files.filter((file) => file.tasks.get(entry) === 'hand-over');
    const special = entries.filter((entry) => owing(entry).length > 0);
    await this.test(special, [...new Set([...special.flatMap(owing), ...escaping])], false);
    if (escaping.length === 0) return;
    const rest = entries.filter((entry) => !special.includes(entry));
    const loadsNone = escaping.every((file) => file.baseline?.loaded.length === 0);
    await this.test(await this.worthARun(rest, escaping), escaping, loadsNone);
  }

  /** With `mayBeHidden`, the tests may still reach these in a way that no worker saw. */
  async testUnloaded(mayBeHidden: boolean): Promise<void> {
    const entries = this.undetected(false);
    if (mayBeHidden) return this.test(await this.worthARun(entries, []), [], true);
    for (const { mutant } of entries)
      this.verdicts.set(mutant, { status: 'NoCoverage', reason: NEVER_LOADED });
  }

  /** Settles those that the files never reach, or in which they make no difference. Returns the others. */
  private async worthARun(entries: Entry[], files: TestFile[]): Promise<Entry[]> {
    const { job, ledger } = this;
    const isWorthIt = entries.length >= FEWEST_TO_SURVEY && !files.some((file) => file.failsOnSwitches);
    const seen = isWorthIt ? await survey(job, ledger, this.commandFor(files)) : undefined;
    if (!seen) return entries;
    return entries.filter((entry) => {
      const { number, mutant } = entry;
      const isLoaded = seen.loaded.includes(mutant.file);
      const isReached = number in seen.hits;
      if (
        ledger.unplaced.has(entry) ||
        number in seen.effectsOutsideTests ||
        (isReached && ledger.unsure.has(entry))
      )
        return true;
      const known = ledger.verdictOf(entry);
      if (isReached && known.status === 'NoCoverage') this.verdicts.set(mutant, { status: 'Survived' });
      else if (!isLoaded && !ledger.isLoaded(mutant.file))
        this.verdicts.set(mutant, { status: 'NoCoverage', reason: NEVER_LOADED });
      return false;
    });
  }

  private undetected(loaded: boolean): Entry[] {
    const { ledger } = this;
    const sources = new Set([...this.job.sources.keys()].filter((path) => ledger.isLoaded(path) === loaded));
    return ledger.entries.filter(
      (entry) =>
        !entry.kill && sources.has(entry.mutant.file) && isUndetected(ledger.verdictOf(entry).status),
    );
  }

  private async test(entries: Entry[], files: TestFile[], probablyUnloaded: boolean): Promise<void> {
    if (entries.length === 0) return;
    const runner = new CopyRun(this.job, this.workspaces, this.commandFor(files));
    const found = await runner.test(
      entries.map((entry) => entry.mutant),
      probablyUnloaded,
    );
    for (const entry of entries) {
      const verdict = found.get(entry.mutant) ?? { status: 'Pending', reason: OUT_OF_TIME };
      // What the workers saw of a survivor says more: which tests reach it, or that they load its file.
      const saysNoMore =
        verdict.status === 'NoCoverage'
          ? this.ledger.isLoaded(entry.mutant.file)
          : verdict.status === 'Survived' && this.ledger.verdictOf(entry).status === 'Survived';
      if (!saysNoMore) this.verdicts.set(entry.mutant, verdict);
    }
  }
}

export const verdictsOf = (ledger: Ledger, handedOver: ReadonlyMap<Mutant, Verdict>): Map<Mutant, Verdict> =>
  new Map(
    ledger.entries.map((entry) => [entry.mutant, handedOver.get(entry.mutant) ?? ledger.verdictOf(entry)]),
  );
