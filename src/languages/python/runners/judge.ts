import type { Limits, Task } from '../../../model/harness.js';
import type { Mutant } from '../../../model/mutant.js';
import { applyEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import type { FileProbes } from './probes.js';
import type { Reply, Request } from './protocol.js';
import { Ranking } from './ranking.js';
import type { Station } from './station.js';
import type { Survey } from './survey.js';
import { asSwap, postponesAnnotations, unitOf } from './units.js';

/** So many of a test's kills are repeated, to see whether it is flaky. */
const DOUBTED_KILLS = 2;
const FLAKY_REPEATS = 6;
const PATIENCE_MS = 100;

/** One mutant at one station. */
interface Case {
  mutant: Mutant;
  probes: FileProbes;
  station: Station;
  limits: Limits;
  /** The function that holds it, unless it also runs outside the tests. */
  unit?: Node;
  isCold: boolean;
}

/** Finds, in as few runs as it can, what all tests in their order would make of a mutant. */
export class Judge {
  private readonly ranking: Ranking;
  private readonly controls = new Map<string, Promise<Reply>>();
  private readonly kills = new Map<number, number>();
  private readonly flaky = new Set<number>();
  private stateMs = 0;

  /** `terms` go with each request. */
  constructor(
    private readonly task: Task,
    private readonly survey: Survey,
    private readonly terms: Pick<Request, 'count' | 'cpuMs'> & { probeCount: number },
  ) {
    this.ranking = new Ranking(survey, task.touched);
  }

  async judge(mutant: Mutant, probes: FileProbes, station: Station, limits: Limits): Promise<Reply> {
    const { survey } = this;
    const probe = probes.of(mutant);
    const unit = survey.isOutsideTests(probe) ? undefined : unitOf(probes.root, mutant);
    const own: Case = { mutant, probes, station, limits, unit, isCold: !unit || station.fork === 'cold' };
    const reaching = survey.mayReach(unit ? [probe] : [probe, ...this.usersOf(own)]);

    const first = this.ranking.likeliest(mutant, reaching, unit ? reaching : survey.all);
    if (first.length > 0 && (!unit || first.length < reaching.length)) {
      const reply = await this.run(own, first);
      if (await this.isSettled(own, first, reply)) return reply;
    }
    // Leaving tests out takes a second run, to prove that they could not have noticed.
    if (unit && survey.timeOf(survey.all) > 2 * (survey.timeOf(reaching) + this.stateMs)) {
      const reply = await this.run(own, reaching, true);
      if (reply.status === 'passed' ? await this.isContained(own, unit, reaching, reply) : await this.isSettled(own, reaching, reply))
        return reply;
    }
    return this.runAll(own);
  }

  /** For code that runs on import: the probes in the functions that name what it defines. */
  private usersOf({ mutant, probes }: Case): number[] {
    const node = probes.root.around(mutant.span);
    const owner = [node, ...node.ancestors()].findLast((each) => each.is('assignment', 'function_definition'));
    const name = /\w+/.exec((owner?.field('name') ?? owner?.field('left'))?.text ?? '')?.[0];
    const functions = probes.root.subtree().filter((each) => each.is('function_definition'));
    return functions.filter(({ text }) => name !== undefined && text.includes(name)).flatMap((each) => probes.within(each));
  }

  private async run(own: Case, tests?: readonly number[], wantsState = false): Promise<Reply> {
    const { mutant, probes, station, limits, unit } = own;
    const { source, root } = probes;
    const patienceMs = PATIENCE_MS + 2 * this.survey.timeOf(tests ?? this.survey.all);
    const request = { ...this.terms, tests, wantsState, patienceMs };
    if (unit && !own.isCold) {
      const { swap, file } = asSwap(source, root, unit, mutant);
      const reply = await station.run({ ...request, fork: 'warm', swap }, [file], limits);
      if (reply.status !== 'unfit') return reply;
      own.isCold = true;
    }
    return station.run({ ...request, fork: 'cold' }, [{ ...source, text: applyEdit(source.text, mutant) }], limits);
  }

  private async runAll(own: Case): Promise<Reply> {
    const reply = await this.run(own);
    const killer = this.killerIn(reply);
    if (reply.status !== 'failed' || killer === undefined) return reply;
    const pass = await this.passOnRepeat(own, killer, undefined);
    if (!pass) this.ranking.noteKill(own.mutant, killer);
    return pass ?? reply;
  }

  private killerIn({ failed, lastTest = -1, count = this.terms.count }: Reply): number | undefined {
    const test = failed?.[0] ?? lastTest;
    return test >= 0 && count === this.terms.count ? test : undefined;
  }

  /** Whether a run of only some tests ended badly because of the mutant, and not for want of the others. */
  private async isSettled(own: Case, tests: readonly number[], reply: Reply): Promise<boolean> {
    const killer = this.killerIn(reply);
    // Such a run has had all tests, or none.
    if (killer === undefined) return reply.status !== 'passed' && reply.exitCode !== undefined;
    if (reply.status === 'passed') return false;
    const before = tests.slice(0, tests.indexOf(killer) + 1);
    // In a warm fork, one test with the mutant is quicker than those before it without.
    const needed = own.isCold || reply.status === 'overran' ? before : [killer];
    if (needed.length < before.length && (await this.run(own, needed)).status === 'passed') return false;
    if ((await this.control(own, needed)).status !== 'passed') return false;
    if (reply.status === 'failed' && (await this.passOnRepeat(own, killer, needed))) return false;
    this.ranking.noteKill(own.mutant, killer);
    return true;
  }

  private async passOnRepeat(own: Case, killer: number, tests?: readonly number[]): Promise<Reply | undefined> {
    const kills = this.kills.get(killer) ?? 0;
    this.kills.set(killer, kills + 1);
    for (let left = this.flaky.has(killer) ? FLAKY_REPEATS : Number(kills < DOUBTED_KILLS); left > 0; left--) {
      const again = await this.run(own, tests);
      if (again.status !== 'passed') continue;
      this.flaky.add(killer);
      this.task.notices.add(
        `A test passed and failed on the same code, so its kills count only if it failed ${FLAKY_REPEATS + 1} times in a row.`,
      );
      return again;
    }
    return undefined;
  }

  /**
   * Whether the tests that passed stand for all. Without the mutant they must take the same ways through its function as
   * among the others, and leave the same behind: a cache or a shared fixture may carry its effect to any later test.
   */
  private async isContained(own: Case, unit: Node, tests: readonly number[], reply: Reply): Promise<boolean> {
    this.stateMs = reply.stateMs ?? this.stateMs;
    if (reply.wrote === true || !reply.state) return false;
    const { status, state, reached = {} } = await this.probedControl(own, tests);
    const ran = new Set(tests);
    const isAlike = (probe: number): boolean => {
      const now = new Set(reached[probe]);
      return this.survey.reaching(probe).every((test) => !ran.has(test) || now.has(test));
    };
    return status === 'passed' && state === reply.state && own.probes.within(unit).every(isAlike);
  }

  private control({ station, limits }: Case, tests: readonly number[]): Promise<Reply> {
    return this.once(tests.join(), () => station.run({ ...this.terms, fork: station.fork, tests }, [], limits));
  }

  private probedControl({ station, limits, probes, isCold }: Case, tests: readonly number[]): Promise<Reply> {
    const { source, root } = probes;
    const { hitsFile } = station;
    // The state holds the copy's paths.
    return this.once(`${hitsFile} ${isCold} ${source.path} ${tests.join()}`, () => {
      const file = probes.instrumented(hitsFile);
      const texts = { file: source.path, before: source.text, after: file.text };
      const swap = { ...texts, postponesAnnotations: postponesAnnotations(root), isExact: false };
      station.clearHits(this.terms.probeCount);
      const way = isCold ? ({ fork: 'cold' } as const) : ({ fork: 'warm', swap } as const);
      return station.run({ ...this.terms, ...way, tests, hitsFile, wantsState: true }, [file], limits);
    });
  }

  private once(key: string, run: () => Promise<Reply>): Promise<Reply> {
    const reply = this.controls.get(key) ?? run();
    this.controls.set(key, reply);
    return reply;
  }
}
