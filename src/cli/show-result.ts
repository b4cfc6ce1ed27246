import { join, relative } from 'node:path';
import type { ExitCode } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { exitCodeOf, exitCodeOfPart } from '../model/score.js';
import type { Settings } from '../model/settings.js';
import { Style, type TerminalOptions } from '../report/terminal/style.js';
import { renderTerminal, renderTerminalProblem } from '../report/terminal/terminal.js';
import { writeReports } from '../report/write-reports.js';
import { findRepositoryRoot } from '../system/repository-root.js';
import { nextSteps } from './next-steps.js';
import { optionsFor, print } from './streams.js';

/** Writes the reports and prints the result, for every command that makes one. */
export async function showResult(
  report: Report,
  settings: Settings,
  outWasGiven: boolean,
): Promise<ExitCode> {
  const options = resultOptions(settings);
  const { problem } = report.mutagate;
  try {
    await writeReports(report, settings);
  } finally {
    // A folder that can't be written must not cost the user the whole run.
    if (problem)
      await print(process.stderr, `${renderTerminalProblem(problem, optionsFor(process.stderr))}\n`);
    await print(process.stdout, renderTerminal(report, options));
  }
  await print(process.stdout, nextSteps(report, settings, outWasGiven, new Style(options)));
  return report.mutagate.shard ? exitCodeOfPart(report) : exitCodeOf(report.mutagate);
}

/** Paths are shown from where the user stands, so that a click opens them. */
export function resultOptions({ workingDirectory }: Settings): TerminalOptions {
  const root = findRepositoryRoot(workingDirectory) ?? workingDirectory;
  return { ...optionsFor(process.stdout), showPath: (path) => relative(workingDirectory, join(root, path)) };
}
