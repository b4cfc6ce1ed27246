import { join } from 'node:path';
import type { CommandResult, Copy, Limits, Task } from '../../../model/harness.js';
import type { SourceFile } from '../../../model/source.js';
import { fromRoot } from '../../../system/paths.js';
import { moduleOf } from '../project/layout.js';
import type { BuildTool } from './build-tool.js';
import { Direct, type RunOptions } from './direct.js';
import { readOutput } from './output.js';
import { readRecording, startRecording } from './recording.js';
import { readReports, removeReports, sumOf, topLevelOf, type TestClass } from './reports.js';

/** What all copies have in common. */
export interface Plan {
  task: Task;
  tool: BuildTool;
  leftOut: readonly string[];
  javacOptions: Map<string, string[] | undefined>;
}

export interface Request extends RunOptions {
  /** The sources whose tests are to run. */
  paths: readonly string[];
  edited: readonly SourceFile[];
  /** Other files must be compiled again. */
  needsTool?: boolean;
  /** How many times its usual limit a run without the build tool may take. */
  patience?: number;
}

const TIME_FACTOR = 3;
const TIME_MARGIN_MS = 3_000;

/** Runs tests in one copy: without the build tool where a control has shown that to be the same, else through it. */
export class TestBench {
  private direct?: Direct;
  private classes: TestClass[] = [];
  private built?: CommandResult;

  constructor(
    private readonly plan: Plan,
    private readonly copy: Copy,
  ) {}

  get isDirect(): boolean {
    return this.direct !== undefined;
  }

  async control(limits: Limits): Promise<CommandResult> {
    const { copy, plan } = this;
    const { sources } = plan.task;
    const request = { paths: [...sources.keys()], edited: [...sources.values()] };
    if (this.built) {
      const isEnough = this.direct && (await this.direct.control(limits));
      return isEnough ? this.built : this.throughTool(request, limits);
    }
    removeReports(copy.project.directory);
    const env = await startRecording(copy, limits);
    const recorded = await this.throughTool({ ...request, env }, limits);
    // A test may object to the agent, or to the line with which the JVM announces it.
    const isInDoubt = env && recorded.status === 'failed' && readOutput(recorded.output) === undefined;
    const result = isInDoubt ? await this.throughTool(request, limits) : recorded;
    if (result.status !== 'passed') return result;
    this.built = result;
    this.classes = readReports(copy.project.directory);
    const recording = env && !isInDoubt ? readRecording(copy, this.classes) : undefined;
    const direct = recording && new Direct(copy, recording, sources, plan.javacOptions, plan.tool);
    if (await direct?.control({ ...limits, timeMs: Math.min(limits.timeMs, limitFor(result.durationMs)) }))
      this.direct = direct;
    return result;
  }

  async run(request: Request, limits: Limits): Promise<CommandResult> {
    const direct = await this.directFor(request, limits);
    if (!direct) return this.throughTool(request, limits);
    const timeMs =
      request.patience === undefined ? limits.timeMs : request.patience * limitFor(direct.timeMs);
    return direct.run(request.paths, request.edited, { ...limits, timeMs }, request);
  }

  /** Of these classes, the ones that the build runs; none if a run of their own would cost more than it can save. */
  async worthRunningFirst(names: readonly string[], request: Request, limits: Limits): Promise<string[]> {
    const own = this.classes.filter(({ name }) => names.includes(topLevelOf(name)));
    const allMs = sumOf(this.classes, 'timeMs');
    const runMs = (await this.directFor(request, limits))?.timeMs ?? this.built?.durationMs ?? 0;
    const savedMs = allMs - sumOf(own, 'timeMs');
    return savedMs > 0 && savedMs > (runMs - allMs) / 2
      ? [...new Set(own.map(({ name }) => topLevelOf(name)))]
      : [];
  }

  private async directFor(
    { paths, edited, needsTool }: Request,
    limits: Limits,
  ): Promise<Direct | undefined> {
    const { direct } = this;
    if (!direct || needsTool || !paths.every((path) => direct.knows(path))) return undefined;
    return (await direct.serves(
      edited.map(({ path }) => path),
      limits,
    ))
      ? direct
      : undefined;
  }

  private throughTool({ paths, edited, only, env }: Request, limits: Limits): Promise<CommandResult> {
    const { copy, direct, plan } = this;
    const { root, directory } = copy.project;
    const modules = [
      ...new Set(paths.map((path) => fromRoot(directory, moduleOf(join(root, path), directory)))),
    ];
    const command = plan.tool.someTests(copy, { modules, only, leftOut: plan.leftOut });
    const run = (): Promise<CommandResult> =>
      copy.run({ ...command, env: { ...command.env, ...env } }, edited, limits);
    return direct ? direct.keepingOutput(run) : run();
  }
}

const limitFor = (usualMs: number): number => TIME_FACTOR * usualMs + TIME_MARGIN_MS;
