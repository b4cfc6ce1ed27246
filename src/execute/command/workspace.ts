import { chmodSync, existsSync, mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { BaselineError, FULL_DISK, messageOf } from '../../model/errors.js';
import type { Reply } from '../../model/execution.js';
import type { CommandResult, Copy, Limits } from '../../model/harness.js';
import type { Project, TestCommand } from '../../model/runner.js';
import type { SourceFile } from '../../model/source.js';
import { createTemporaryFolder, requireDiskSpace } from '../../system/temporary-folder.js';
import { fromRoot, isInside } from '../../system/paths.js';
import { enforce, startTestProcess, testEnvironment } from '../../system/test-process.js';
import { encodeText } from '../../system/text-file.js';
import { copyFile, FileWatch, FolderWatch } from '../file-watch.js';
import type { Job } from '../job.js';
import { copyRepository } from './copy-repository.js';
import { removeLeftovers } from './leftovers.js';

const LONGEST_REPLY = 1_000_000;

/** One worker's copy of the repository. Each run finds it as the first did, apart from ignored build output. */
export class Workspace implements Copy {
  private readonly folder = createTemporaryFolder();
  readonly root: string;
  readonly project: Project;
  readonly home: Project;
  readonly scratch = join(this.folder.path, '.scratch');
  private readonly watch: FileWatch;
  private tidy?: FolderWatch;
  private readonly output: readonly string[];

  /** `ownFiles` are those that git does not ignore. */
  constructor(
    private readonly job: Job,
    private readonly ownFiles: ReadonlySet<string>,
  ) {
    try {
      const { copy, files } = copyRepository(job.project.root, this.folder.path, job.language.isNotCopied);
      this.root = copy;
      this.home = job.project;
      this.project = { ...job.project, root: copy, directory: this.inCopy(job.project.directory) };
      mkdirSync(this.scratch);
      this.output = job.language.prepareCopy?.(this) ?? [];
      this.watch = new FileWatch(
        copy,
        files.filter((file) => !this.isBuildOutput(file)),
      );
    } catch (error) {
      this.remove();
      throw new BaselineError({
        cause: `Cannot copy the repository to run its tests: ${messageOf(error)}`,
        remedy: FULL_DISK,
      });
    }
  }

  environment(added: Record<string, string> = {}): NodeJS.ProcessEnv {
    return this.environmentIn(this.project.directory, added);
  }

  async run(
    commands: TestCommand | readonly TestCommand[],
    edited: readonly SourceFile[],
    limits: Limits,
  ): Promise<CommandResult> {
    for (const file of edited) this.write(file);
    const total: CommandResult = { status: 'passed', output: '', durationMs: 0, peakBytes: 0 };
    let testMs = 0;
    const built = new Set<string>();
    const add = async (line: string, command: TestCommand, own: Limits): Promise<number> => {
      const start = performance.now();
      const result = await this.shell(line, command, own);
      const peakBytes = Math.max(total.peakBytes, result.peakBytes);
      Object.assign(total, result, { command, peakBytes });
      total.durationMs += performance.now() - start;
      return performance.now() - start;
    };
    for (const command of [commands].flat()) {
      const { build, directory } = command;
      if (build !== undefined && !built.has(`${directory}\0${build}`)) {
        built.add(`${directory}\0${build}`);
        await add(build, command, { ...limits, timeMs: limits.buildTimeMs ?? limits.timeMs });
        if (total.status === 'failed') total.status = 'not-built';
      }
      if (total.status === 'passed') testMs += await add(command.command, command, limits);
      if (total.status !== 'passed') break;
    }
    const rejection =
      total.status === 'failed' ? await this.checkSyntax(edited, total.output, limits) : undefined;
    await this.reset(edited);
    // What a mutant has written is gone by now, so it is not to blame.
    if (total.status !== 'passed') requireDiskSpace(this.root);
    return { ...total, testMs, ...(rejection !== undefined && { status: 'not-built', output: rejection }) };
  }

  /** What the language says against the one edited file. */
  private async checkSyntax(
    [file, other]: readonly SourceFile[],
    output: string,
    limits: Limits,
  ): Promise<string | undefined> {
    const command =
      file && !other ? this.job.language.syntaxCheck?.(file.path, output, this.home) : undefined;
    const check = command ? await this.shell(command, { command, directory: this.root }, limits) : undefined;
    return check?.status === 'failed' ? check.output : undefined;
  }

  restore(edited: readonly SourceFile[]): Promise<void> {
    return this.reset(edited, true);
  }

  /** Runs a program that is no test, and undoes what it does to the files. */
  async ask(command: string, input: string, timeMs: number): Promise<Reply> {
    const env = this.environment({ PWD: this.root });
    let stdout = '';
    const onOutput = (text: string): void => void (stdout = (stdout + text).slice(0, LONGEST_REPLY));
    const child = startTestProcess(command, { cwd: this.root, env, input, onOutput });
    const release = enforce(child.pid, { timeMs, memoryBytes: Infinity }, () => child.kill());
    const exitCode = await child.exitCode.finally(release);
    await this.reset([], true);
    return { exitCode, stdout, lastWords: child.output().trim().split('\n').at(-1) ?? '' };
  }

  /** Like `run`, but restores nothing. */
  async runInPlace(command: TestCommand, limits: Limits): Promise<Omit<CommandResult, 'durationMs'>> {
    const result = await this.shell(command.command, command, limits);
    if (result.status !== 'passed') requireDiskSpace(this.root);
    return result;
  }

  remove(): void {
    this.folder.remove();
  }

  write({ path, text, encoding }: SourceFile): void {
    const target = join(this.root, path);
    if (existsSync(target)) chmodSync(target, statSync(target).mode | 0o200);
    else mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, encodeText(text, encoding));
    this.job.language.forgetCompiled?.(target);
    for (const stale of this.job.language.staleWith?.(path, this) ?? []) {
      const now = new Date();
      utimesSync(join(this.root, stale), now, now);
      this.watch.accept(stale);
    }
  }

  private inCopy(path: string): string {
    return isInside(this.folder.path, path) ? path : join(this.root, relative(this.home.root, path));
  }

  private environmentIn(directory: string, added?: Record<string, string>): NodeJS.ProcessEnv {
    const { language } = this.job;
    const tools = language.toolFolders?.({ root: this.root, directory }) ?? [];
    return testEnvironment(tools, { ...language.environment?.(this), PWD: directory, ...added });
  }

  private isBuildOutput(file: string): boolean {
    const isBelow = (path: string): boolean => file === path || file.startsWith(`${path}/`);
    return this.job.language.buildOutput?.test(file) === true || this.output.some(isBelow);
  }

  private async shell(
    line: string,
    command: TestCommand,
    limits: Limits,
  ): Promise<Omit<CommandResult, 'durationMs'>> {
    const directory = this.inCopy(command.directory);
    const env = this.environmentIn(directory, command.env);
    const child = startTestProcess(line, { cwd: directory, env });
    let overran = false;
    const release = enforce(child.pid, limits, () => {
      overran = true;
      child.kill();
    });
    const exitCode = await child.exitCode;
    return {
      status: overran ? 'overran' : exitCode === 0 ? 'passed' : 'failed',
      output: child.output().replaceAll(this.root, () => this.home.root),
      exitCode,
      peakBytes: release(),
    };
  }

  private async reset(edited: readonly SourceFile[], isAltered = edited.length > 0): Promise<void> {
    for (const file of new Set([...this.watch.changed(), ...edited.map(({ path }) => path)])) {
      const source = this.job.sources.get(file);
      const original = join(this.job.project.root, file);
      const isOutput = !isAltered && !this.ownFiles.has(file);
      if (isOutput || !existsSync(original)) {
        this.watch.forget(file);
        continue;
      }
      copyFile(original, join(this.root, file));
      // The user may have edited it since the mutants were made.
      if (source) this.write(source);
      this.watch.accept(file);
    }
    if (this.tidy?.hasChanged === false) return;
    await removeLeftovers(
      this.root,
      this.home.root,
      (path) => this.ownFiles.has(path) || this.isBuildOutput(path),
    );
    // Putting an edited file back changes its folder, so the watch pays only where none is.
    this.tidy = edited.length === 0 ? this.watchFolders() : undefined;
  }

  private watchFolders(): FolderWatch | undefined {
    try {
      return new FolderWatch(this.root, (path) => this.isBuildOutput(`${fromRoot(this.root, path)}/`));
    } catch {
      // A test has left a folder that can't be read.
      return undefined;
    }
  }
}
