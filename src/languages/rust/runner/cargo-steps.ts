import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CommandResult, Copy, Limits, LineCoverage, Task } from '../../../model/harness.js';
import type { TestRef } from '../../../model/mutant.js';
import { RunnerUnfit, type TestCommand } from '../../../model/runner.js';
import { fromRoot, isInside } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { likeliestFirst, textOf } from '../../common/projects.js';
import type { Steps } from '../../common/stepped-runner.js';
import { wrapperFor } from '../project/copy.js';
import {
  crateOf,
  cratesOf,
  dependentsOf,
  folderOf,
  metadataOf,
  type Crate,
  type Target,
} from '../project/metadata.js';
import { testCommandOf } from '../project/test-command.js';
import { measureCoverage } from './coverage.js';
import { failedTest } from './output.js';

const MOST_SINGLED_OUT = 3;
const LISTING_LIMITS: Limits = { timeMs: 600_000, memoryBytes: Infinity };

const isLibrary = ({ kind }: Target): boolean =>
  !/^(?:bin|test|example|bench|custom-build)$/.test(kind[0] ?? '');
const flagOf = (target: Target): string =>
  isLibrary(target) ? '--lib' : `--${target.kind[0]} ${quoteForShell(target.name)}`;

/** Which of a workspace's tests may notice a change to a file, and in what order they run. */
export class CargoSteps implements Steps {
  /** The commands that were seen to run no test. */
  readonly idle = new Set<string>();
  private readonly crates: Crate[];
  private readonly members: Crate[];
  private readonly owners = new Map<string, Crate>();
  private features?: Promise<Map<string, string[]>>;

  constructor(private readonly task: Task) {
    this.crates = cratesOf(task.project.directory);
    this.members = metadataOf(task.project.directory)?.packages ?? [];
  }

  async stepsFor(source: string, copy: Copy): Promise<TestCommand[]> {
    const all = await this.allStepsFor(source, copy);
    const busy = all.filter(({ command }) => !this.idle.has(command));
    return busy.length > 0 ? busy : all.slice(0, 1);
  }

  /** One for each crate that could hold the file's code. They run no test. */
  async buildsFor(source: string, copy: Copy): Promise<TestCommand[]> {
    const commands = await Promise.all(this.affectedBy(source).map((crate) => this.cargoTest(crate, copy)));
    return commands.map((command) => this.step(`${command} --no-run`, copy));
  }

  async coverage(copy: Copy, limits: Limits): Promise<LineCoverage | undefined> {
    const sources = [...this.task.sources.values()];
    const affected = new Set(sources.flatMap(({ path }) => this.affectedBy(path)));
    const commands = await Promise.all([...affected].map((crate) => this.cargoTest(crate, copy)));
    const measurable = sources.filter(({ path }) => !this.runsInTheBuild(path));
    return measureCoverage(commands, measurable, copy, limits);
  }

  failedTest({ output, command }: CommandResult): TestRef | undefined {
    const { root, directory } = this.task.project;
    const crate = this.owners.get(command?.command ?? '');
    const workspace = fromRoot(root, metadataOf(directory)?.workspace_root ?? directory);
    return (
      crate &&
      failedTest(output, fromRoot(root, folderOf(crate)), workspace, (path) => existsSync(join(root, path)))
    );
  }

  async allStepsFor(source: string, copy: Copy): Promise<TestCommand[]> {
    const [compiled, documented]: [TestCommand[], TestCommand[]] = [[], []];
    for (const crate of this.affectedBy(source)) {
      const cargo = await this.cargoTest(crate, copy);
      const targets = await this.targetsOf(crate, source, copy);
      for (const group of this.inGroups(targets, source)) {
        const command = `${cargo} ${group.map(flagOf).join(' ')}`;
        compiled.push({ ...this.step(command, copy), build: `${command} --no-run` });
        this.owners.set(command, crate);
      }
      if (!targets.some((target) => target.doctest && isLibrary(target))) continue;
      documented.push(this.step(`${cargo} --doc`, copy));
      this.owners.set(`${cargo} --doc`, crate);
    }
    return [...compiled, ...documented];
  }

  private inGroups(targets: Target[], source: string): Target[][] {
    const { project, touched } = this.task;
    const tested = targets.filter(({ test }) => test);
    const isUnit = (target: Target): boolean => isLibrary(target) || target.kind.includes('bin');
    const outer = new Map(
      tested.filter((each) => !isUnit(each)).map((each) => [fromRoot(project.root, each.src_path), each]),
    );
    const module = source.replace(/\/mod\.rs$/, '.rs');
    const { likely, rest } = likeliestFirst(module, [...outer.keys()], (path) => touched.has(path));
    const ranked = [...likely, ...this.byMentions(rest, source)].flatMap((path) => outer.get(path) ?? []);
    const singles = Math.min(Math.max(1, likely.length), MOST_SINGLED_OUT);
    return [
      tested.filter(isLibrary),
      tested.filter(({ kind }) => kind.includes('bin')),
      ...ranked.slice(0, singles).map((target) => [target]),
      ranked.slice(singles),
    ].filter((group) => group.length > 0);
  }

  /** First the test that names most of what is mutated. */
  private byMentions(tests: string[], source: string): string[] {
    const { mutants, project } = this.task;
    const names = new Set(
      mutants.filter(({ file }) => file === source).flatMap(({ definition }) => definition.split('.')),
    );
    const scores = new Map(
      tests.map((test) => [
        test,
        [...new Set(textOf(project.root, test).match(/\w+/g))].filter((word) => names.has(word)).length,
      ]),
    );
    return tests.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
  }

  private async targetsOf(crate: Crate, source: string, copy: Copy): Promise<Target[]> {
    const enabled = await this.featuresOf(crate, copy);
    const isInProgram = this.isInProgram(source);
    return crate.targets.filter(
      (target) =>
        (target['required-features'] ?? []).every((name) => enabled.includes(name)) &&
        !(isInProgram && isLibrary(target)),
    );
  }

  private ownerOf(source: string): Crate | undefined {
    return crateOf(join(this.task.project.root, source), this.members);
  }

  /** No library holds the code of a program. */
  private isInProgram(source: string): boolean {
    const file = join(this.task.project.root, source);
    return (this.ownerOf(source)?.targets ?? []).some(
      ({ kind, src_path }) => kind.includes('bin') && src_path === file,
    );
  }

  private affectedBy(source: string): Crate[] {
    const own = this.ownerOf(source);
    const file = join(this.task.project.root, source);
    // Only `#[path]` leads to a file outside a crate's own folders, and any crate may have one.
    if (!own?.targets.some(({ src_path }) => isInside(dirname(src_path), file))) return this.crates;
    const affected = [own, ...(this.isInProgram(source) ? [] : dependentsOf(own, this.members))];
    return affected.filter((crate) => this.crates.includes(crate));
  }

  /** What a procedural macro or a build script runs is in no test's profile. */
  private runsInTheBuild(source: string): boolean {
    const own = this.ownerOf(source);
    const users = own ? [own, ...dependentsOf(own, this.members)] : [];
    return users.some(
      ({ targets, dependencies }) =>
        targets.some(({ kind }) => kind.includes('proc-macro')) ||
        dependencies.some(({ name, kind }) => kind === 'build' && users.some((each) => each.name === name)),
    );
  }

  /** Alone, a crate would lack the features that the rest of the workspace turns on. */
  private async cargoTest(crate: Crate, copy: Copy): Promise<string> {
    if (this.crates.length === 1) return 'cargo test';
    const features = (await this.featuresOf(crate, copy)).filter((name) => name !== 'default');
    const flags = features.length > 0 ? ` --features ${quoteForShell(features.join(','))}` : '';
    return `cargo test -p ${quoteForShell(`${crate.name}@${crate.version}`)}${flags}`;
  }

  private async featuresOf(crate: Crate, copy: Copy): Promise<string[]> {
    this.features ??= this.listFeatures(copy);
    return (await this.features).get(crate.name) ?? [];
  }

  private async listFeatures(copy: Copy): Promise<Map<string, string[]>> {
    const { directory } = this.task.project;
    const command = `${testCommandOf(directory).replace('test', 'tree')} --depth 0 --format "{p} features:{f}"`;
    const { status, output } = await copy.run({ command, directory }, [], LISTING_LIMITS);
    if (status !== 'passed') throw new RunnerUnfit('`cargo tree` fails');
    const rows = [...output.matchAll(/^(\S+) v.* features:(\S*)/gm)];
    return new Map(rows.map(([, name = '', list = '']) => [name, list.split(',').filter(Boolean)]));
  }

  private step(command: string, copy: Copy): TestCommand {
    return { command, directory: this.task.project.directory, env: wrapperFor(copy.scratch, 'lean') };
  }
}
