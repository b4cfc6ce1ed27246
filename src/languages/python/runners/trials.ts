import type { Limits } from '../../../model/harness.js';
import type { Mutant } from '../../../model/mutant.js';
import { withEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import type { FileProbes } from './probes.js';
import type { Reply, Request } from './protocol.js';
import type { Station } from './station.js';
import type { Survey } from './survey.js';
import { asSwap, postponesAnnotations, unitOf } from './units.js';

const PATIENCE_MS = 100;

/** What the trials of all mutants share. */
export interface Ground {
  survey: Survey;
  probeCount: number;
  cpuMs: number;
  /** The runs with no mutant that were made so far. */
  controls: Map<string, Promise<Reply>>;
}

/** The ways to run some tests on one mutant, and to run them just so without it. */
export class Trials {
  /** The function whose code can be swapped. */
  readonly unit?: Node;
  /** Whether the mutant must be there from the start. */
  isCold: boolean;

  constructor(
    private readonly ground: Ground,
    readonly mutant: Mutant,
    readonly probes: FileProbes,
    private readonly station: Station,
    private readonly limits: Limits,
  ) {
    this.unit = unitOf(probes.root, mutant);
    this.isCold = !this.unit || station.fork === 'cold' || ground.survey.isOutsideTests(probes.of(mutant));
  }

  /** With the function swapped after the tests were collected. */
  async swapped(tests?: readonly number[], more?: Partial<Request>): Promise<Reply> {
    const { unit, probes, station } = this;
    if (!unit || station.fork === 'cold') return { status: 'unfit' };
    const { swap, file } = asSwap(probes.source, probes.root, unit, this.mutant);
    return station.run({ ...this.termsFor(tests), ...more, fork: 'warm', swap }, [file], this.limits);
  }

  /** These tests, or all. With `wantsState`, all are collected even in a cold fork. */
  async run(tests?: readonly number[], wantsState = false): Promise<Reply> {
    const reply = this.isCold ? undefined : await this.swapped(tests, { wantsState });
    if (reply && reply.status !== 'unfit') return reply;
    this.isCold = true;
    const { source } = this.probes;
    const request = { ...this.termsFor(tests), ...(tests && !wantsState && this.namesOf(tests)), wantsState };
    const file = withEdit(source, this.mutant);
    return this.station.run({ ...request, fork: 'cold' }, [file], this.limits);
  }

  control(tests: readonly number[]): Promise<Reply> {
    const way = this.isCold
      ? ({ fork: 'cold', ...this.namesOf(tests) } as const)
      : ({ fork: 'warm' } as const);
    return this.once(`${way.fork} ${tests.join()}`, () =>
      this.station.run({ ...this.termsFor(tests), ...way }, [], this.limits),
    );
  }

  /** A control that also tells the state that it leaves, and which of the file's probes each test passes. */
  probedControl(tests: readonly number[]): Promise<Reply> {
    const { probes, station, isCold } = this;
    const { source, root } = probes;
    const { hitsFile } = station;
    // The state holds the copy's paths, so each station needs its own.
    return this.once(`${hitsFile} ${isCold} ${source.path} ${tests.join()}`, () => {
      const file = probes.instrumented(hitsFile);
      const texts = { file: source.path, before: source.text, after: file.text };
      const swap = { ...texts, postponesAnnotations: postponesAnnotations(root), isExact: false };
      const way = isCold ? ({ fork: 'cold' } as const) : ({ fork: 'warm', swap } as const);
      station.clearHits(this.ground.probeCount);
      return station.run(
        { ...this.termsFor(tests), ...way, hitsFile, wantsState: true },
        [file],
        this.limits,
      );
    });
  }

  private termsFor(tests?: readonly number[]): Omit<Request, 'fork'> {
    const { survey, cpuMs } = this.ground;
    const patienceMs = PATIENCE_MS + 2 * survey.timeOf(tests ?? survey.all);
    return { tests, count: survey.tests.length, cpuMs, patienceMs };
  }

  private namesOf(tests: readonly number[]): Pick<Request, 'names'> {
    return { names: this.ground.survey.refsOf(tests) };
  }

  private once(key: string, run: () => Promise<Reply>): Promise<Reply> {
    const reply = this.ground.controls.get(key) ?? run();
    this.ground.controls.set(key, reply);
    return reply;
  }
}
