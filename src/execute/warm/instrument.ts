import { join, relative } from 'node:path';
import { switchesOf } from '../../model/language.js';
import type { Project } from '../../model/runner.js';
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

/** Writes the instrumented sources into a copy, which is then fit for no other run. Returns the project as it is there. */
export function instrumentCopy(job: Job, ledger: Ledger, copy: Workspace): Project {
  const { language, project, sources } = job;
  const texts = instrument(job, ledger);
  for (const [path, file] of sources)
    copy.write({ ...file, text: switchesOf(language).forCompiler({ ...file, text: texts.get(path) ?? '' }) });
  return {
    ...project,
    root: copy.root,
    directory: join(copy.root, relative(project.root, project.directory)),
  };
}
