import { chmodSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { messageOf, UserError } from '../../model/errors.js';
import type { Reply } from '../../model/execution.js';
import type { TestCommand } from '../../model/runner.js';
import type { SourceFile } from '../../model/source.js';
import { createTemporaryFolder } from '../../system/clean-up.js';
import { enforce, type Limits, startTestProcess, testEnvironment } from '../../system/test-process.js';
import { encodeText } from '../../system/text-file.js';
import { copyFile, FileWatch } from '../file-watch.js';
import { listFiles } from '../../system/git-files.js';
import type { Job } from '../job.js';
import { copyRepository } from './copy-repository.js';

export interface CommandResult {
  status: 'passed' | 'failed' | 'not-built' | 'overran';
  output: string;
  durationMs: number;
  peakBytes: number;
}

const LONGEST_REPLY = 1_000_000;

/** One worker's copy of the repository. Each run finds it as the first did, apart from ignored build output. */
export class Workspace {
  private readonly folder = createTemporaryFolder();
  readonly root: string;
  private readonly watch: FileWatch;

  /** `ownFiles` are those that git does not ignore. */
  constructor(
    private readonly job: Job,
    private readonly ownFiles: ReadonlySet<string>,
  ) {
    try {
      const { copy, files } = copyRepository(job.project.root, this.folder.path);
      this.root = copy;
      this.watch = new FileWatch(copy, files);
    } catch (error) {
      this.remove();
      throw new UserError({
        cause: `Cannot copy the repository to run its tests: ${messageOf(error)}`,
        remedy: 'Free some disk space, or point `TMPDIR` at a folder that has room.',
      });
    }
  }

  async run(command: TestCommand, edited: readonly SourceFile[], limits: Limits): Promise<CommandResult> {
    for (const file of edited) this.write(file);
    const start = performance.now();
    const built = command.build === undefined ? undefined : await this.shell(command.build, command, limits);
    const failedBuild = built && built.status !== 'passed' ? built : undefined;
    const result = failedBuild ?? (await this.shell(command.command, command, limits));
    const durationMs = performance.now() - start;
    await this.reset(edited);
    return {
      ...result,
      status: failedBuild?.status === 'failed' ? 'not-built' : result.status,
      peakBytes: Math.max(result.peakBytes, built?.peakBytes ?? 0),
      durationMs,
    };
  }

  /** Runs a program that is no test, and undoes what it does to the files. */
  async ask(command: string, input: string, timeMs: number): Promise<Reply> {
    const { language, project } = this.job;
    const directory = join(this.root, relative(project.root, project.directory));
    const env = testEnvironment(language.toolFolders({ root: this.root, directory }), { PWD: this.root });
    let stdout = '';
    const onOutput = (text: string): void => void (stdout = (stdout + text).slice(0, LONGEST_REPLY));
    const child = startTestProcess(command, { cwd: this.root, env, input, onOutput });
    const release = enforce(child.pid, { timeMs, memoryBytes: Infinity }, () => child.kill());
    const exitCode = await child.exitCode.finally(release);
    await this.reset([], true);
    return { exitCode, stdout, lastWords: child.output().trim().split('\n').at(-1) ?? '' };
  }

  /** Leaves the output in place. */
  build(command: TestCommand, limits: Limits): Promise<Omit<CommandResult, 'durationMs'>> {
    return this.shell(command.build ?? '', command, limits);
  }

  remove(): void {
    this.folder.remove();
  }

  write({ path, text, encoding }: SourceFile): void {
    const target = join(this.root, path);
    if (existsSync(target)) chmodSync(target, statSync(target).mode | 0o200);
    else mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, encodeText(text, encoding));
  }

  private async shell(
    line: string,
    command: TestCommand,
    limits: Limits,
  ): Promise<Omit<CommandResult, 'durationMs'>> {
    const { language, project } = this.job;
    const directory = join(this.root, relative(project.root, command.directory));
    const env = testEnvironment(language.toolFolders({ root: this.root, directory }), {
      ...command.env,
      PWD: directory,
    });
    const child = startTestProcess(line, { cwd: directory, env });
    let overran = false;
    const release = enforce(child.pid, limits, () => {
      overran = true;
      child.kill();
    });
    const exitCode = await child.exitCode;
    return {
      status: overran ? 'overran' : exitCode === 0 ? 'passed' : 'failed',
      output: child.output().replaceAll(this.root, () => project.root),
      peakBytes: release(),
    };
  }

  private async reset(edited: readonly SourceFile[], isAltered = edited.length > 0): Promise<void> {
    for (const file of new Set([...this.watch.changed(), ...edited.map(({ path }) => path)])) {
      const source = this.job.sources.get(file);
      const original = join(this.job.project.root, file);
      const isBuildOutput = !isAltered && !this.ownFiles.has(file);
      if (isBuildOutput || !existsSync(original)) {
        this.watch.forget(file);
        continue;
      }
      copyFile(original, join(this.root, file));
      // The user may have edited it since the mutants were made.
      if (source) this.write(source);
      this.watch.accept(file);
    }
    const untracked = await listFiles(this.root, '--others').catch(() => []);
    for (const file of untracked) {
      if (!this.ownFiles.has(file)) rmSync(join(this.root, file), { recursive: true, force: true });
    }
  }
}
