import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CommandResult, Copy, Limits, LineCoverage, Task } from '../../../model/harness.js';
import type { TestRef } from '../../../model/mutant.js';
import type { TestCommand } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { fromRoot } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { likeliestFirst, textOf } from '../../common/projects.js';
import type { Steps } from '../../common/stepped-runner.js';
import { isTest } from '../mutator.js';
import { LISTS, type CMakeBuild } from '../project/cmake.js';
import { includersOf } from '../project/includes.js';
import { affectedTargets, askForTargets, readTargets, type Target } from './cmake-model.js';
import { measureCoverage } from './coverage.js';

interface Test {
  name: string;
  command?: string[];
  properties?: { name: string }[];
}

/** What the first build has shown. Its paths are those of that copy. */
interface Suite {
  copy: Copy;
  tests: Test[];
  targets: Target[];
}

/** cmd.exe takes no longer a line. */
const LONGEST_FILTER = 7000;

const programOf = ({ command }: Test): string => resolve(command?.[0] ?? '');

function targetsOf(source: string, { copy, targets }: Suite): Target[] {
  return affectedTargets(
    targets,
    [source, ...includersOf(source, copy)].map((path) => join(copy.project.root, path)),
  );
}

/** Whether its code runs only in the tests that are built from it, unlike a tool's or a plug-in's. */
const isSelfContained = ({ type, artifacts, sources }: Target, { copy, tests }: Suite): boolean =>
  /^(?:STATIC|OBJECT|INTERFACE)_LIBRARY$/.test(type) ||
  (tests.some((test) => artifacts.includes(programOf(test))) &&
    sources.some((path) => isTest(fromRoot(copy.project.root, path))));

/** The tests' programs that a plain build, begun at `start` with the sources new, has left missing or stale: `EXCLUDE_FROM_ALL`. */
function skippedPrograms(suite: Suite, sources: SourceFile[], start: number): string[] {
  const { copy, tests, targets } = suite;
  const changed = new Set(sources.flatMap(({ path }) => targetsOf(path, suite)));
  const named = new Set(tests.flatMap(({ command = [] }) => command.map((word) => resolve(word))));
  // CTest lists no command for a program that it can't find.
  const lost = tests.filter(({ command }) => !command).map(({ name }) => name);
  const isSkipped = (target: Target): boolean => {
    const [program = ''] = target.artifacts;
    const builtAt = statSync(program, { throwIfNoEntry: false })?.mtimeMs;
    if (builtAt !== undefined) return builtAt < start && changed.has(target) && named.has(program);
    const hasTests = target.sources.some((path) => isTest(fromRoot(copy.project.root, path)));
    return named.has(program) || lost.includes(target.name) || (lost.length > 0 && hasTests);
  };
  return [
    ...new Set(
      targets.filter((target) => target.type === 'EXECUTABLE' && isSkipped(target)).map(({ name }) => name),
    ),
  ];
}

export class CTestSteps implements Steps {
  private suite?: Suite;
  private readonly planned = new Map<string, TestCommand[]>();
  private readonly texts = new Map<string, string>();
  private whole: TestCommand;

  constructor(
    private readonly task: Task,
    private readonly cmake: CMakeBuild,
  ) {
    this.whole = {
      build: cmake.build,
      command: `${cmake.ctest} --no-tests=error`,
      directory: task.project.directory,
    };
  }

  /** Builds, and lists the tests and what they are made of. */
  async learn(copy: Copy, limits: Limits): Promise<CommandResult> {
    if (this.suite) return (await this.list(copy, [], limits)).result;
    const sources = [...this.task.sources.values()];
    const start = Date.now();
    let { result, suite } = await this.list(copy, sources, limits);
    const skipped = suite ? skippedPrograms(suite, sources, start) : [];
    if (skipped.length > 0) {
      this.whole = { ...this.whole, build: `${this.cmake.build} && ${this.buildOf(skipped)}` };
      ({ result, suite } = await this.list(copy, [], limits));
    }
    this.suite ??= suite;
    return result;
  }

  stepsFor(source: string): TestCommand[] {
    if (!this.suite) return [this.whole];
    if (!this.planned.has(source)) this.planned.set(source, this.plan(source, this.suite));
    return this.planned.get(source) ?? [];
  }

  coverage(copy: Copy, limits: Limits): Promise<LineCoverage | undefined> {
    return measureCoverage(this.whole, this.task, copy, limits);
  }

  failedTest({ output }: CommandResult): TestRef | undefined {
    const name = /^The following tests FAILED:\s+\d+ - (.+?) \([^()]*\)/m.exec(output)?.[1];
    const test = this.suite?.tests.find((each) => each.name === name);
    const { root, directory } = this.task.project;
    return test && { file: this.fileOf(test) ?? fromRoot(root, join(directory, LISTS)), name: test.name };
  }

  private async list(
    copy: Copy,
    edited: SourceFile[],
    limits: Limits,
  ): Promise<{ result: CommandResult; suite?: Suite }> {
    const folder = join(copy.project.directory, this.cmake.folder);
    const listing = join(copy.scratch, 'tests.json');
    askForTargets(folder);
    const result = await copy.run(
      { ...this.whole, command: `${this.cmake.ctest} --show-only=json-v1 > ${quoteForShell(listing)}` },
      edited,
      limits,
    );
    const json = /^\{[^]*\}\s*$/m.exec(textOf(listing))?.[0];
    if (result.status !== 'passed' || !json) return { result };
    const { tests } = JSON.parse(json) as { tests: Test[] };
    return { result, suite: { copy, tests, targets: readTargets(folder) } };
  }

  private buildOf(targets: string[]): string {
    return `${this.cmake.build} --target ${targets.map(quoteForShell).join(' ')}`;
  }

  private plan(source: string, suite: Suite): TestCommand[] {
    const { tests } = suite;
    if (tests.some(({ properties }) => properties?.some(({ name }) => name === 'DEPENDS')))
      return [this.whole];
    const affected = this.affectedTests(source, suite);
    const labels = new Map(affected.map((test) => [test, this.fileOf(test) ?? test.name]));
    const isTouched = (path: string): boolean => this.task.touched.has(path);
    const ranked = likeliestFirst(source, [...new Set(labels.values())], isTouched);
    const best = ranked.likely[0] ?? this.mostRelated(ranked.rest, source);
    const likely = affected.filter((test) => labels.get(test) === best);
    const rest = affected.filter((test) => labels.get(test) !== best);
    const steps = [likely, rest]
      .filter((group) => group.length > 0)
      .map((group) => this.stepFor(group, tests));
    const own = rest.length > 0 ? this.programsOf(likely, source, suite) : undefined;
    if (own && steps[0]) steps[0] = { ...steps[0], build: this.buildOf(own) };
    return steps.length > 0 && steps.every(({ command }) => command.length < LONGEST_FILTER)
      ? steps
      : [this.whole];
  }

  /** The file that names most of what is mutated. */
  private mostRelated(files: string[], source: string): string | undefined {
    const own = this.task.mutants.filter(({ file }) => file === source);
    const names = [...new Set(own.flatMap(({ definition }) => definition.split('.')))].filter(Boolean);
    const scores = files.map((path) => names.filter((name) => this.textOf(path).includes(name)).length);
    return files[scores.indexOf(Math.max(1, ...scores))];
  }

  /** The targets to build for just these tests. Undefined if they could start or load something that is then stale. */
  private programsOf(group: Test[], source: string, suite: Suite): string[] | undefined {
    const programs = group.map((test) =>
      suite.targets.find(({ artifacts }) => artifacts.includes(programOf(test))),
    );
    const needsOthers = group.some(({ properties }) =>
      properties?.some(({ name }) => name === 'FIXTURES_REQUIRED'),
    );
    const isCurrent = (target: Target): boolean =>
      isSelfContained(target, suite) ||
      programs.every((program) => program?.dependencies.includes(target.id));
    const changed = targetsOf(source, suite);
    if (
      group.length === 0 ||
      needsOthers ||
      programs.includes(undefined) ||
      changed.length === 0 ||
      !changed.every(isCurrent)
    )
      return undefined;
    return [...new Set(programs.flatMap((program) => program?.name ?? []))];
  }

  /** A test is left out only if its program is built from other code, and no changed program could be started or loaded. */
  private affectedTests(source: string, suite: Suite): Test[] {
    const { tests, targets } = suite;
    const affected = targetsOf(source, suite);
    const isContained = affected.every((target) => isSelfContained(target, suite));
    // A header can also come in by a macro or a compiler's flag.
    if (affected.length === 0 || !isContained || !/\.c(?:c|pp|xx)?$/.test(source)) return tests;
    const others = new Set(
      targets.filter((target) => !affected.includes(target)).flatMap(({ artifacts }) => artifacts),
    );
    return tests.filter((test) => !others.has(programOf(test)));
  }

  /** By their numbers, which need no quoting and are short. */
  private stepFor(group: Test[], all: Test[]): TestCommand {
    if (group.length === all.length) return this.whole;
    const numbers = group.map((test) => all.indexOf(test) + 1).join(',');
    return { ...this.whole, command: `${this.whole.command} -I 0,0,0,${numbers}` };
  }

  /** Among the sources of its program, the one that names it. */
  private fileOf(test: Test): string | undefined {
    const { root = '' } = this.suite?.copy.project ?? {};
    const sources =
      this.suite?.targets.find(({ artifacts }) => artifacts.includes(programOf(test)))?.sources ?? [];
    const files = sources.map((path) => fromRoot(root, path)).filter(isTest);
    const words = test.name.split(/[./]/);
    const namesIt = (path: string): boolean => words.every((word) => this.textOf(path).includes(word));
    return files.length > 1 ? (files.find(namesIt) ?? files[0]) : files[0];
  }

  private textOf(path: string): string {
    if (!this.texts.has(path)) this.texts.set(path, textOf(this.task.project.root, path));
    return this.texts.get(path) ?? '';
  }
}
