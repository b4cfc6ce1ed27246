import type { CommandResult, Copy, Harness, Limits, Task, TrialResult } from '../../../model/harness.js';
import type { Mutant, Verdict } from '../../../model/mutant.js';
import { RunnerUnfit } from '../../../model/runner.js';
import { type SourceFile, withEdit } from '../../../model/source.js';
import { groupBy } from '../../../system/group-by.js';
import { readTree } from '../../common/tree/read-tree.js';
import { commandWith, syntaxCheck, testArguments } from '../project/test-command.js';
import { Judge } from './judge.js';
import { FileProbes } from './probes.js';
import type { Reply } from './protocol.js';
import { Station } from './station.js';
import { Survey } from './survey.js';
import { Trials, type Ground } from './trials.js';

/** As for a command, but in computing time, which a busy machine does not stretch. */
const CPU_FACTOR = 3;
const CPU_MARGIN_MS = 3_000;
/** The clock's limit comes a little later, so that the certain one is met first. */
const CLOCK_MARGIN_MS = 1_000;

const resultOf = ({ status, output = '', exitCode, peakBytes = 0 }: Reply, start: number): CommandResult => ({
  status: status === 'unfit' ? 'failed' : status,
  output,
  exitCode,
  peakBytes,
  durationMs: performance.now() - start,
});

/** Runs each mutant's tests in a fork of a process that has already collected them. */
export class ForkHarness implements Harness {
  private readonly stations = new Map<Copy, Station>();
  private readonly passes: Reply[] = [];
  private readonly probes = new Map<string, FileProbes>();
  private known?: Ground & { judge: Judge };

  constructor(private readonly task: Task) {}

  async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const station = this.stations.get(copy) ?? new Station(copy, this.task);
    const isFirst = !this.stations.has(copy);
    this.stations.set(copy, station);
    const start = performance.now();
    let reply = await station.run({ fork: station.fork, describe: true }, [], limits);
    // Tests that passed once in a warm fork may have used up what their collection made.
    const isSpent = this.known !== undefined && reply.status === 'failed' && station.fork === 'warm';
    if (reply.status === 'unfit' || isSpent) reply = await this.coolDown(station, limits);
    if (reply.status === 'passed' && reply.tests) return this.accept(station, reply, limits, start);
    // Tests that fail beside others may only have collided, and the caller will try them alone.
    if ((isFirst && this.stations.size > 1) || this.known)
      return { ...resultOf(reply, start), status: 'failed' };

    const plain = await copy.run(commandWith(copy.home, testArguments(copy.home)), [], limits);
    if (plain.status !== 'passed') return plain;
    const again = performance.now();
    reply = await this.coolDown(station, limits);
    if (reply.status === 'passed' && reply.tests) return this.accept(station, reply, limits, again);
    throw new RunnerUnfit('the tests do not pass in a forked process');
  }

  async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const { mutants, sources } = this.task;
    const station = this.stationOf(copy);
    let probeCount = 0;
    for (const [path, own] of groupBy(mutants, ({ file }) => file)) {
      const source = sources.get(path) as SourceFile;
      const probes = new FileProbes(source, (await readTree('python', source.text)).root, own, probeCount);
      this.probes.set(path, probes);
      probeCount = probes.end;
    }
    const { hitsFile } = station;
    station.clearHits(probeCount);
    const files = [...this.probes.values()].map((probes) => probes.instrumented(hitsFile));
    const reply = await station.run({ fork: 'cold', describe: true, hitsFile }, files, limits);
    const { tests, failed = [] } = reply;
    if (!tests || this.passes.some((pass) => pass.tests?.length !== tests.length))
      throw new RunnerUnfit('the same tests are not collected when their coverage is measured');
    const lateHits = station.lateHits();
    if (reply.status !== 'passed' && (await station.run({ fork: 'cold' }, [], limits)).status !== 'passed')
      throw new RunnerUnfit('the tests do not pass in a forked process');

    // A test whose name differs from process to process may stand in another's place.
    const isUnsteady = (test: number): boolean =>
      this.passes.some((pass) => pass.tests?.[test]?.name !== tests[test]?.name);
    const blind = [...tests.keys()].filter((test) => failed.includes(test) || isUnsteady(test));
    const times = tests.map((_, test) =>
      Math.min(...[reply, ...this.passes].map((each) => each.times?.[test] ?? 0)),
    );
    const survey = new Survey(reply, lateHits, blind, times);
    const cpuMs = CPU_FACTOR * (reply.cpuMs ?? 0) + CPU_MARGIN_MS;
    this.known = { survey, cpuMs, probeCount, controls: new Map(), judge: new Judge(this.task, survey) };
    return new Map(
      mutants.flatMap((mutant) => {
        const verdict = survey.withoutRun(mutant, this.probesOf(mutant));
        return verdict ? [[mutant, verdict]] : [];
      }),
    );
  }

  async test(mutant: Mutant, copy: Copy, limits: Limits): Promise<TrialResult> {
    if (!this.known) throw new Error('A mutant was tested before the survey.');
    const { survey, judge } = this.known;
    const probes = this.probesOf(mutant);
    const start = performance.now();
    const own = { ...limits, timeMs: limits.timeMs + CLOCK_MARGIN_MS };
    const reply = await judge.judge(new Trials(this.known, mutant, probes, this.stationOf(copy), own));

    const rejection = reply.status === 'failed' ? await this.compile(mutant, reply, copy, limits) : undefined;
    if (rejection) return rejection;
    const probe = probes.of(mutant);
    const coveredBy = survey.refsOf(survey.reaching(probe));
    const users =
      coveredBy.length > 0 ? coveredBy : survey.refsOf(survey.mayReach(probes.within(probes.root)));
    const killedBy =
      reply.status === 'failed' ? (reply.killer ?? survey.tests[reply.lastTest ?? -1]) : undefined;
    return {
      ...resultOf(reply, start),
      evidence: {
        coveredBy,
        reachedFrom: mostCommonFirst(users.map(({ file }) => file)),
        ...(killedBy && { killedBy }),
      },
      isCertain: reply.status === 'overran' && reply.exitCode !== undefined,
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.stations.values()].map((station) => station.close()));
  }

  /** The result for a mutant that does not compile, as one from the user's own operator may not. */
  private async compile(
    mutant: Mutant,
    { output = '' }: Reply,
    copy: Copy,
    limits: Limits,
  ): Promise<CommandResult | undefined> {
    const command = syntaxCheck(mutant.file, output, copy.home);
    if (command === undefined) return undefined;
    const { source } = this.probesOf(mutant);
    const file = withEdit(source, mutant);
    const result = await copy.run({ command, directory: copy.project.root }, [file], limits);
    return result.status === 'not-built' ? result : undefined;
  }

  /** For tests that can't be forked once they are collected. */
  private coolDown(station: Station, limits: Limits): Promise<Reply> {
    station.fork = 'cold';
    return station.run({ fork: 'cold', describe: true }, [], limits);
  }

  private async accept(
    station: Station,
    reply: Reply,
    limits: Limits,
    start: number,
  ): Promise<CommandResult> {
    const result = resultOf(reply, start);
    this.passes.push(reply);
    await station.run({ fork: station.fork, tests: [], preload: reply.imported }, [], limits);
    return result;
  }

  private stationOf(copy: Copy): Station {
    return this.stations.get(copy) as Station;
  }

  private probesOf({ file }: Mutant): FileProbes {
    return this.probes.get(file) as FileProbes;
  }
}

const mostCommonFirst = (files: readonly string[]): string[] =>
  [...groupBy(files, (file) => file)].sort((a, b) => b[1].length - a[1].length).map(([file]) => file);
