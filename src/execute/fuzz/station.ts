import type { Crash, FuzzBench, FuzzInput, FuzzTarget } from '../../model/fuzzer.js';
import type { CommandResult } from '../../model/harness.js';
import type { Mutant } from '../../model/mutant.js';
import { applyEdits, type SourceFile } from '../../model/source.js';
import { groupBy } from '../../system/group-by.js';
import type { Workspace } from '../command/workspace.js';
import { type Job, timeLeft } from '../job.js';

/** Above libFuzzer's own limit, which gives the better report. */
const MEMORY_BYTES = 4 * 2 ** 30;

export type Built = Omit<CommandResult, 'durationMs'>;

/** Thrown where the time limit has cut a process short, whose result then says nothing. */
export class OutOfTime extends Error {}

/** A copy in which the fuzz target is built, and run. */
export class Station {
  private edited: readonly SourceFile[] = [];
  readonly scratch: string;

  constructor(
    private readonly job: Job,
    private readonly workspace: Workspace,
    private readonly target: FuzzTarget,
  ) {
    this.scratch = workspace.scratch;
  }

  /** With these files in place of the originals. */
  build(files: readonly SourceFile[]): Promise<Built> {
    const paths = new Set(files.map(({ path }) => path));
    for (const { path } of this.edited) {
      const original = this.job.sources.get(path);
      if (original && !paths.has(path)) this.workspace.write(original);
    }
    for (const file of files) this.workspace.write(file);
    this.edited = files;
    return this.target.build(this.bench(Infinity), Infinity);
  }

  /** Their edits must not overlap. */
  buildWith(mutants: readonly Mutant[]): Promise<Built> {
    return this.build(
      [...groupBy(mutants, ({ file }) => file)].map(([path, own]) => {
        const source = this.job.sources.get(path) as SourceFile;
        return { ...source, text: applyEdits(source.text, own) };
      }),
    );
  }

  async seeds(): Promise<FuzzInput[]> {
    return (await this.target.seeds?.(this.bench(), Infinity)) ?? [];
  }

  replay(inputs: readonly FuzzInput[], timeMs: number): Promise<Crash | undefined> {
    return this.target.replay(this.bench(), inputs, timeMs);
  }

  campaign(
    inputs: readonly FuzzInput[],
    terms: Parameters<FuzzTarget['campaign']>[2],
  ): ReturnType<FuzzTarget['campaign']> {
    return this.target.campaign(this.bench(), inputs, terms);
  }

  private bench(memoryBytes = MEMORY_BYTES): FuzzBench {
    const { job, workspace } = this;
    return {
      project: workspace.project,
      scratch: workspace.scratch,
      async shell(command, timeMs) {
        const limits = { timeMs: Math.min(timeMs, timeLeft(job)), memoryBytes };
        const result = timeLeft(job) > 0 ? await workspace.runInPlace(command, limits) : undefined;
        if (!result || timeLeft(job) <= 0) throw new OutOfTime();
        return result;
      },
    };
  }
}
