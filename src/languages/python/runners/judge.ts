import { posix } from 'node:path';
import type { Task } from '../../../model/harness.js';
import { code } from '../../../model/words.js';
import { textOf } from '../../common/projects.js';
import type { Node } from '../../common/tree/node.js';
import { isTest } from '../test-files.js';
import type { Reply } from './protocol.js';
import { Ranking } from './ranking.js';
import type { Survey } from './survey.js';
import type { Trials } from './trials.js';

/** So many of a test's kills are repeated, to see whether it is flaky. */
const DOUBTED_KILLS = 2;
const FLAKY_REPEATS = 6;
/** A first try in a cold fork collects no more files than this. */
const FIRST_FILES = 3;
/** So many tests go first because a kill of theirs needs no cold fork. */
const FIRST_APART = 6;

/** Finds, in as few runs as it can, what all tests in their order would make of a mutant. */
export class Judge {
  private readonly ranking: Ranking;
  private readonly kills = new Map<number, number>();
  private readonly flaky = new Set<number>();
  private stateMs = Infinity;

  constructor(
    private readonly task: Task,
    private readonly survey: Survey,
  ) {
    this.ranking = new Ranking(survey, task.touched);
  }

  async judge(trials: Trials): Promise<Reply> {
    const { unit, probes, mutant } = trials;
    const isInTests = unit && !this.survey.isOutsideTests(probes.of(mutant));
    const reply = await (isInTests ? this.tryReaching(trials, unit) : this.tryLoaded(trials));
    return reply ?? this.runAll(trials);
  }

  /** For code that only tests run: the verdict, if those that reach it can give it. */
  private async tryReaching(trials: Trials, unit: Node): Promise<Reply | undefined> {
    const { survey } = this;
    const reaching = survey.mayReach([trials.probes.of(trials.mutant)]);
    const first = this.ranking.likeliest(trials.mutant, reaching);
    if (first.length > 0 && first.length < reaching.length) {
      const reply = await trials.run(first);
      if (await this.isSettled(trials, first, reply)) return reply;
    }
    // Leaving tests out takes a second run, to prove that they could not have noticed.
    const proofMs = survey.timeOf(reaching) + (Number.isFinite(this.stateMs) ? 2 * this.stateMs : 0);
    if (survey.timeOf(survey.all) < survey.timeOf(reaching) + proofMs) return undefined;
    const reply = await trials.run(reaching, true);
    const isDone =
      reply.status === 'passed'
        ? this.isContained(trials, unit, reaching, reply)
        : this.isSettled(trials, reaching, reply);
    return (await isDone) ? reply : undefined;
  }

  /** For code that also runs as modules load: a kill, if a few tests can give one. */
  private async tryLoaded(trials: Trials): Promise<Reply | undefined> {
    const { survey } = this;
    const { mutant, probes, unit } = trials;
    const reaching = survey.mayReach([probes.of(mutant), ...(unit ? [] : probes.ofUsers(mutant))]);
    const likeliest = this.ranking.likeliest(mutant, reaching, survey.all);
    const standsApart = this.apartFrom(probes.of(mutant));
    // A swap comes too late for what has loaded. It gives only a suspect, unless that test has no part in the loading.
    const scouts = [...new Set([...likeliest.filter(standsApart).slice(0, FIRST_APART), ...likeliest])];
    const scout = scouts.length > 0 ? await trials.swapped(scouts) : undefined;
    if (scout?.status === 'passed') return undefined;
    const suspect = scout && scout.status !== 'unfit' ? this.killerIn(scout) : undefined;
    if (scout && suspect !== undefined && standsApart(suspect)) {
      trials.isCold = false;
      const isSettled = await this.isSettled(trials, scouts, scout);
      trials.isCold = true;
      if (isSettled) return scout;
    }
    const files = [...new Set(survey.refsOf(likeliest).map(({ file }) => file))].slice(0, FIRST_FILES);
    const first =
      suspect === undefined
        ? likeliest.filter((test) => files.includes(survey.tests[test]?.file ?? ''))
        : [suspect];
    if (first.length === 0) return undefined;
    const reply = await trials.run(first);
    return (await this.isSettled(trials, first, reply)) ? reply : undefined;
  }

  /** Tells whether the probe ran on import only for other test files, of which a test's own takes nothing. */
  private apartFrom(probe: number): (test: number) => boolean {
    const loaders = this.survey.loadersOf(probe);
    const known = new Map<string, boolean>();
    const isApart = (file: string): boolean => {
      const text = textOf(this.task.project.root, file);
      return loaders.every(
        (path) => isTest(path) && path !== file && !text.includes(posix.basename(path, '.py')),
      );
    };
    return (test) => {
      const { file = '' } = this.survey.tests[test] ?? {};
      if (!known.has(file)) known.set(file, isApart(file));
      return known.get(file) === true;
    };
  }

  private async runAll(trials: Trials): Promise<Reply> {
    const reply = await trials.run();
    const killer = this.killerIn(reply);
    if (reply.status !== 'failed' || killer === undefined) return reply;
    // A test may use up something that was made when the tests were collected.
    if (!trials.isCold && (await trials.control(this.survey.all.slice(0, killer + 1))).status !== 'passed') {
      trials.isCold = true;
      return this.runAll(trials);
    }
    const pass = await this.passOnRepeat(trials, killer);
    if (!pass) this.ranking.noteKill(trials.mutant, killer);
    return pass ?? reply;
  }

  private killerIn({ failed, lastTest = -1, count }: Reply): number | undefined {
    const test = failed?.[0] ?? lastTest;
    return test >= 0 && (count === undefined || count === this.survey.tests.length) ? test : undefined;
  }

  /** Whether a run of only some tests ended badly because of the mutant, and not for want of the others. */
  private async isSettled(trials: Trials, tests: readonly number[], reply: Reply): Promise<boolean> {
    if (reply.status === 'passed') return false;
    const killer = this.killerIn(reply);
    const before = killer === undefined ? tests : tests.slice(0, tests.indexOf(killer) + 1);
    const passes = async (some: readonly number[]): Promise<boolean> =>
      (await trials.control(some)).status === 'passed';
    // pytest gives this code where the mutant has only renamed or removed the tests that were asked for.
    if (reply.exitCode === 5 || before.length === 0) return false;
    if (killer === undefined || reply.status === 'overran') return passes(before);
    // One test with the mutant is quicker than those before it without, and its control serves other mutants too.
    if (!(await passes([killer]))) return false;
    if (before.length > 1 && (await trials.run([killer])).status === 'passed') return false;
    if (await this.passOnRepeat(trials, killer, [killer])) return false;
    this.ranking.noteKill(trials.mutant, killer);
    return true;
  }

  private async passOnRepeat(trials: Trials, killer: number, tests?: number[]): Promise<Reply | undefined> {
    const kills = this.kills.get(killer) ?? 0;
    this.kills.set(killer, kills + 1);
    for (
      let left = this.flaky.has(killer) ? FLAKY_REPEATS : Number(kills < DOUBTED_KILLS);
      left > 0;
      left--
    ) {
      const again = await trials.run(tests);
      if (again.status !== 'passed') continue;
      this.flaky.add(killer);
      const [{ name = '' } = {}] = this.survey.refsOf([killer]);
      this.task.notices.add(
        `The test ${code(name)} is flaky: it passed and failed on the same code, so its kills count only if it failed ${FLAKY_REPEATS + 1} times in a row.`,
      );
      return again;
    }
    return undefined;
  }

  /**
   * Whether the tests that passed stand for all. Without the mutant they must take the same ways through its function as
   * among the others, and leave the same behind: a cache or a shared fixture may carry its effect to any later test.
   */
  private async isContained(
    trials: Trials,
    unit: Node,
    tests: readonly number[],
    reply: Reply,
  ): Promise<boolean> {
    this.stateMs = Math.min(this.stateMs, reply.stateMs ?? Infinity);
    if (reply.wrote === true || !reply.state) return false;
    const { status, state, reached = {} } = await trials.probedControl(tests);
    const ran = new Set(tests);
    const isAlike = (probe: number): boolean => {
      const now = new Set(reached[probe]);
      return this.survey.reaching(probe).every((test) => !ran.has(test) || now.has(test));
    };
    return status === 'passed' && state === reply.state && trials.probes.within(unit).every(isAlike);
  }
}
