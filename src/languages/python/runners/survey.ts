import { NOT_BUILT } from '../../../model/harness.js';
import { NEVER_LOADED, type Mutant, type TestRef, type Verdict } from '../../../model/mutant.js';
import type { FileProbes } from './probes.js';
import type { Reply } from './protocol.js';

/** What one run of all tests, with probes in the sources, has shown. */
export class Survey {
  readonly tests: readonly TestRef[];
  readonly all: readonly number[];

  /** `blind` are the tests whose probes can't be trusted: they may reach any mutant. */
  constructor(
    private readonly reply: Reply,
    private readonly lateHits: readonly number[],
    private readonly blind: readonly number[],
    private readonly times: readonly number[],
  ) {
    this.tests = reply.tests ?? [];
    this.all = [...this.tests.keys()];
  }

  /** Whether it is passed as modules load, tests are collected or the run ends. */
  isOutsideTests(probe: number): boolean {
    return this.loadersOf(probe).length > 0;
  }

  /** The files for which it is passed outside the tests. `''` stands for all. */
  loadersOf(probe: number): readonly string[] {
    return this.lateHits.includes(probe) ? [''] : (this.reply.atLoad?.[probe] ?? []);
  }

  reaching(probe: number): readonly number[] {
    return this.reply.reached?.[probe] ?? [];
  }

  /** The tests that may pass any of the probes, in their order. */
  mayReach(probes: readonly number[]): number[] {
    return [...new Set([...probes.flatMap((probe) => this.reaching(probe)), ...this.blind])].sort(
      (a, b) => a - b,
    );
  }

  refsOf(tests: readonly number[]): TestRef[] {
    return tests.flatMap((test) => this.tests[test] ?? []);
  }

  timeOf(tests: readonly number[]): number {
    return tests.reduce((sum, test) => sum + (this.times[test] ?? 0), 0);
  }

  /** The verdict on a mutant that nothing reaches. */
  withoutRun(mutant: Mutant, probes: FileProbes): Verdict | undefined {
    const isIdle = (probe: number): boolean =>
      !this.isOutsideTests(probe) && this.reaching(probe).length === 0;
    if (this.blind.length > 0 || !isIdle(probes.of(mutant))) return undefined;
    if (isIdle(probes.loaded)) return { status: 'NoCoverage', reason: NEVER_LOADED };
    const platform = probes.ofPlatform(mutant);
    return platform !== undefined && isIdle(platform) ? NOT_BUILT : { status: 'NoCoverage', coveredBy: [] };
  }
}
