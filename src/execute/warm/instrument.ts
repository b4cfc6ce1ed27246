import { switchesOf } from '../../model/language.js';
import { type Project, type TestCommand } from '../../model/runner.js';
import { baselineLimits } from '../command/baseline.js';
import type { Workspace } from '../command/workspace.js';
import type { Job } from '../job.js';
import type { Ledger } from './ledger.js';

/** Puts the job's mutants behind switches. Returns the text of each source. */
export function instrument(
  { sources, language }: Job,
  { entries, unplaced, unsure }: Ledger,
): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [path, source] of sources) {
    const own = entries.filter((entry) => entry.mutant.file === path);
    const instrumented = switchesOf(language).instrument(source, own);
    texts.set(path, instrumented.text);
    for (const entry of instrumented.unplaced.flatMap((number) => entries[number] ?? [])) unplaced.add(entry);
    for (const entry of instrumented.unsure.flatMap((number) => entries[number] ?? [])) unsure.add(entry);
  }
  return texts;
}

/**
 * Writes the instrumented sources into a copy, which is then fit for no other run, and runs the command's build.
 * Returns the project as it is there; nothing if the build fails.
 */
export async function instrumentCopy(
  job: Job,
  ledger: Ledger,
  copy: Workspace,
  command: TestCommand,
): Promise<Project | undefined> {
  const { language, sources } = job;
  const texts = instrument(job, ledger);
  for (const [path, file] of sources)
    copy.write({ ...file, text: switchesOf(language).forCompiler({ ...file, text: texts.get(path) ?? '' }) });
  if (command.build === undefined) return copy.project;
  const built = await copy.runInPlace({ ...command, command: command.build }, baselineLimits(job));
  // The switches change inferred types, but the compiler writes its output all the same.
  return built.status === 'passed' || language.readOutput(built.output) === 'build-error'
    ? copy.project
    : undefined;
}
