import type { Mutant, Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import { count } from '../../model/words.js';
import { type Job, timeLeft, workThrough } from '../job.js';
import { baselineLimits, redTests } from './baseline.js';
import type { Workspaces } from './workspaces.js';

export function compileError(output: string): Verdict {
  const line = output.split('\n').find((each) => /\berror\b/i.test(each));
  return { status: 'CompileError', reason: line?.trim().slice(0, 300) ?? 'The build failed.' };
}

/** Builds each mutant as a text edit, and runs no test. Returns the verdicts of those that the build rejects. */
export async function findBuildErrors(
  job: Job,
  workspaces: Workspaces,
  command: TestCommand,
  mutants: readonly Mutant[],
): Promise<Map<Mutant, Verdict>> {
  const verdicts = new Map<Mutant, Verdict>();
  if (mutants.length === 0 || command.build === undefined) return verdicts;
  const buildOnly = { ...command, command: command.build, build: undefined };
  const hands = await workspaces.take(Math.min(job.workers, mutants.length));
  await workThrough(
    job,
    `Building ${count(mutants.length, 'survivor')}`,
    mutants,
    hands,
    async (mutant, workspace) => {
      if (timeLeft(job) <= 0) return;
      const file = job.sources.get(mutant.file) as SourceFile;
      const built = await workspace.run(buildOnly, [withEdit(file, mutant)], baselineLimits(job));
      if (built.status === 'failed') verdicts.set(mutant, compileError(built.output));
    },
  );
  if (verdicts.size < mutants.length) return verdicts;
  const control = await hands[0].run(buildOnly, [], baselineLimits(job));
  if (control.status === 'failed') throw redTests({ ...control, status: 'not-built' }, command);
  return verdicts;
}
