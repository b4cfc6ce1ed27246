import { createHash } from 'node:crypto';
import type { Crash, FuzzInput, FuzzTarget } from '../../model/fuzzer.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import { minimise } from './minimise.js';
import { timeFor, type Lot, type Original } from './original.js';
import type { Station } from './station.js';
import { killedByFuzzing, survivedFuzzing, UNSTEADY } from './verdicts.js';

/** Crashes in a row that no replay shows again. */
const MOST_RIDDLES = 3;

export interface CampaignTerms {
  target: FuzzTarget;
  original: Original;
  /** The corpus, and what fuzzing the original has added to it. */
  lots: readonly Lot[];
  suggests: boolean;
  verdicts: Map<Mutant, Verdict>;
}

export const hangSecondsFor = (lots: readonly Lot[]): number =>
  Math.ceil(timeFor([{ durationMs: Math.max(0, ...lots.map(({ durationMs }) => durationMs)) }]) / 1000);

/** Fuzzes groups of mutants, and traces each crash to the one that causes it. */
export class Campaigns {
  /** Inputs that have killed. They are tried first, so that one new file serves many mutants. */
  private readonly killers: Lot[] = [];

  constructor(private readonly terms: CampaignTerms) {}

  /** Building and tracing don't count against `seconds`. */
  async fuzz(group: readonly Mutant[], station: Station, seconds: number): Promise<void> {
    const { lots, original, verdicts } = this.terms;
    const inputs = lots.flatMap((lot) => lot.inputs);
    let left = group;
    let [spent, riddles, isBuilt] = [0, 0, false];
    for (let seed = 1; left.length > 0; seed++) {
      if (!isBuilt && (await station.buildWith(left)).status !== 'passed')
        return this.split(left, station, seconds - spent);
      let crash = isBuilt ? undefined : await this.tryKillers(station);
      if (!crash) {
        if (isBuilt && spent >= seconds) break;
        const start = performance.now();
        const terms = {
          seconds: Math.max(1, Math.round(seconds - spent)),
          hangSeconds: hangSecondsFor(lots),
          seed,
        };
        ({ crash } = await station.campaign(inputs, terms));
        spent += (performance.now() - start) / 1000;
      }
      isBuilt = true;
      if (!crash) break;
      const lot = await original.replay(crash.input ? [crash.input] : []);
      if (!lot) continue;
      const killed = await this.trace(left, lot, station);
      isBuilt = left.length === 1;
      left = left.filter((mutant) => !killed.includes(mutant));
      // It takes two of them to crash, or the crash does not come again.
      if (killed.length === 0 && left.length > 1) return this.split(left, station, seconds - spent);
      if (killed.length === 0 && ++riddles >= MOST_RIDDLES) return this.split(left, station, 0);
    }
    for (const mutant of left) verdicts.set(mutant, survivedFuzzing(mutant, spent));
  }

  private async split(group: readonly Mutant[], station: Station, seconds: number): Promise<void> {
    const half = group.length >> 1;
    if (half === 0) for (const mutant of group) this.terms.verdicts.set(mutant, UNSTEADY);
    else
      for (const part of [group.slice(0, half), group.slice(half)])
        await this.fuzz(part, station, seconds / 2);
  }

  private async tryKillers(station: Station): Promise<Crash | undefined> {
    const inputs = this.killers.flatMap((lot) => lot.inputs);
    return inputs.length > 0 ? station.replay(inputs, timeFor(this.killers)) : undefined;
  }

  /** A mutant that crashes alone is one that the input reaches in the original, so only those are built. */
  private async trace(group: readonly Mutant[], lot: Lot, station: Station): Promise<Mutant[]> {
    const { original, verdicts } = this.terms;
    const killed: Mutant[] = [];
    for (const mutant of group.filter((each) => original.reaches(lot, each))) {
      if (group.length > 1 && (await station.buildWith([mutant])).status !== 'passed') continue;
      const crash = await station.replay(lot.inputs, timeFor([lot]));
      if (!crash) continue;
      verdicts.set(mutant, await this.verdictOn(crash, lot, station));
      killed.push(mutant);
    }
    return killed;
  }

  private async verdictOn(crash: Crash, lot: Lot, station: Station): Promise<Verdict> {
    const { target, suggests } = this.terms;
    const known = this.killers.find(({ inputs }) => isSame(inputs[0], lot.inputs[0]));
    const isLong = !known && suggests && !target.minimises && !crash.isHang;
    const killer = known ?? (isLong ? await this.shorten(crash, lot, station) : lot);
    const bytes = killer.inputs[0]?.bytes;
    if (!bytes) return killedByFuzzing(crash);
    if (!known) this.killers.push(killer);
    const file = `${target.corpus}/${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}`;
    return killedByFuzzing(crash, { file, bytes, shown: target.show(bytes, file) });
  }

  private async shorten({ what }: Crash, lot: Lot, station: Station): Promise<Lot> {
    const long = lot.inputs[0]?.bytes;
    if (!long) return lot;
    let passed = lot;
    await minimise(long, async (bytes) => {
      const inputs = [{ name: 'shortened', bytes }];
      if ((await station.replay(inputs, timeFor([lot])))?.what !== what) return false;
      const other = await this.terms.original.replay(inputs, false);
      passed = other ?? passed;
      return other !== undefined;
    });
    return passed;
  }
}

const isSame = (a?: FuzzInput, b?: FuzzInput): boolean =>
  a?.bytes !== undefined && b?.bytes !== undefined && Buffer.compare(a.bytes, b.bytes) === 0;
