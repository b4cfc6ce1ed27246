import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { CommandResult, Copy, Limits } from '../../../model/harness.js';
import type { TestCommand } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { isInside } from '../../../system/paths.js';
import { hasAny } from '../../common/projects.js';
import { classNameOf, moduleOf } from '../project/layout.js';
import { asFilePath, type BuildTool } from './build-tool.js';
import { compileOurs, jdkCommand } from './jdk.js';
import type { Recording, Suite } from './recording.js';
import { sumOf, topLevelOf } from './reports.js';
import { compile, findOptions, putInPlace, type Place } from './single-file.js';

export interface RunOptions {
  /** Full names of top-level classes. */
  only?: readonly string[];
  env?: Record<string, string>;
}

/** Tests in one copy with javac and JUnit alone, in JVMs like those that the build tool started there. */
export class Direct {
  /** What all of its tests take. */
  timeMs = 0;
  private readonly places = new Map<string, Place & { suites: Suite[] }>();

  /** `options` holds javac's for each source that has been tried, in any copy. */
  constructor(
    private readonly copy: Copy,
    private readonly recording: Recording,
    private readonly sources: ReadonlyMap<string, SourceFile>,
    private readonly options: Map<string, string[] | undefined>,
    { classesFolder }: BuildTool,
  ) {
    for (const source of sources.values()) this.locate(source, classesFolder);
  }

  /** Whether the tests that the build tool ran pass in this way too, and no others run. */
  async control(limits: Limits): Promise<boolean> {
    let timeMs = 0;
    for (const suite of this.suitesFor([...this.places.keys()])) {
      const folder = this.launcherFolder(suite);
      const isNew = !existsSync(folder);
      mkdirSync(folder, { recursive: true });
      const build = isNew ? compileOurs(suite.javaHome, ['Launcher', suite.launcher], folder) : undefined;
      const {
        status,
        output,
        testMs = 0,
      } = await this.copy.run({ ...this.commandFor(suite), build }, [], limits);
      const passed = Number(/^mutagate: passed (\d+)/m.exec(output)?.[1]);
      if (status !== 'passed' || passed !== sumOf(suite.classes, 'tests')) return false;
      timeMs += testMs;
    }
    this.timeMs = Math.max(this.timeMs, timeMs);
    return this.places.size > 0;
  }

  async serves(paths: readonly string[], limits: Limits): Promise<boolean> {
    for (const path of paths) {
      const [place, source] = [this.places.get(path), this.sources.get(path)];
      if (!place || !source) return false;
      if (!this.options.has(path))
        this.options.set(path, await findOptions(source, place, this.copy, limits));
      if (!this.options.get(path)) return false;
    }
    return true;
  }

  knows(path: string): boolean {
    return this.places.has(path);
  }

  /** Runs the tests that can load the sources at `paths`. It must `serve` those that are edited. */
  async run(
    paths: readonly string[],
    edited: readonly SourceFile[],
    limits: Limits,
    how: RunOptions,
  ): Promise<CommandResult> {
    const undoers: (() => void)[] = [];
    try {
      for (const file of edited) {
        const place = this.places.get(file.path) as Place;
        const { result, classFiles } = await compile(
          file,
          this.options.get(file.path) ?? [],
          place,
          this.copy,
          limits,
        );
        if (result.status !== 'passed') return { ...result, status: 'not-built' };
        undoers.push(putInPlace(classFiles, place.classes));
      }
      const commands = this.suitesFor(paths)
        .filter(({ classes }) => classes.some(({ name }) => how.only?.includes(topLevelOf(name)) ?? true))
        .map((suite) => this.commandFor(suite, how));
      return await this.copy.run(commands, edited, limits);
    } finally {
      for (const undo of undoers) undo();
    }
  }

  /** The build tool leaves a mutant in its output, which javac would never compile away. */
  async keepingOutput<Result>(work: () => Promise<Result>): Promise<Result> {
    const entries = [
      ...this.recording.suites.flatMap(entriesOf),
      ...[...this.places.values()].map(({ classes }) => classes),
    ];
    const own = [...new Set(entries)].filter(
      (each) => isInside(this.copy.project.root, each) && existsSync(each),
    );
    const kept = (at: number): string => join(this.copy.scratch, 'kept', String(at));
    const whole = { recursive: true, preserveTimestamps: true };
    for (const [at, entry] of own.entries()) if (!existsSync(kept(at))) cpSync(entry, kept(at), whole);
    const result = await work();
    for (const [at, entry] of own.entries()) {
      rmSync(entry, { recursive: true, force: true });
      cpSync(kept(at), entry, whole);
    }
    return result;
  }

  private locate(source: SourceFile, classesFolder: string): void {
    const { root, directory } = this.copy.project;
    const module = moduleOf(join(root, source.path), directory);
    const classes = join(module, classesFolder);
    const classFile = `${asFilePath(classNameOf(source))}.class`;
    const output = join(module, classesFolder.split('/')[0] ?? '');
    const isOwn = (suite: Suite): number =>
      Number(suite.classes.some(({ report }) => isInside(output, report)));
    const suites = this.recording.suites
      .filter((suite) => entriesOf(suite).some((entry) => isInside(output, entry)))
      .sort((a, b) => isOwn(b) - isOwn(a));
    const [first] = suites;
    if (!first || !hasAny(classes, classFile)) return;
    // A class path can be led past the module's jar, and a module path can't.
    if (
      suites.some(({ modulePath }) =>
        modulePath.some((entry) => isInside(output, entry) && entry.endsWith('.jar')),
      )
    )
      return;
    for (const { classPath } of suites) {
      const jarAt = classPath.findIndex((entry) => isInside(output, entry) && entry.endsWith('.jar'));
      if (jarAt !== -1 && !classPath.includes(classes)) classPath.splice(jarAt, 0, classes);
    }
    const classPath = [classes, ...(this.recording.compilePaths.get(module) ?? entriesOf(first))];
    this.places.set(source.path, { javaHome: first.javaHome, classPath, classes, classFile, suites });
  }

  private suitesFor(paths: readonly string[]): Suite[] {
    return [...new Set(paths.flatMap((path) => this.places.get(path)?.suites ?? []))];
  }

  private launcherFolder({ launcher }: Suite): string {
    return join(this.copy.scratch, launcher);
  }

  private commandFor(suite: Suite, { only, env }: RunOptions = {}): TestCommand {
    const list = `${suite.properties}.classes`;
    const names = suite.classes
      .map(({ name }) => name)
      .filter((name) => only?.includes(topLevelOf(name)) ?? true);
    writeFileSync(list, names.join('\n'));
    const words = [...suite.arguments, `mutagate.${suite.launcher}`, suite.properties, list];
    return {
      command: jdkCommand(suite.javaHome, 'java', words),
      directory: suite.directory,
      env: {
        ...suite.env,
        CLASSPATH: [...suite.classPath, this.launcherFolder(suite)].join(delimiter),
        ...env,
      },
    };
  }
}

const entriesOf = ({ classPath, modulePath }: Suite): string[] => [...modulePath, ...classPath];
