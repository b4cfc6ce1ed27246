import { join, relative } from 'node:path';
import { guessReportFolder, loadSettings } from '../config/load-settings.js';
import type { ExitCode } from '../model/errors.js';
import { SILENT } from '../model/progress.js';
import type { Report } from '../model/report.js';
import { exitCodeOf } from '../model/score.js';
import type { Settings } from '../model/settings.js';
import { listMutants, testChange } from '../pipeline.js';
import { renderMutantList } from '../report/terminal/mutant-list.js';
import { barProgress, lineProgress } from '../report/terminal/progress.js';
import { Style, type TerminalOptions } from '../report/terminal/style.js';
import { renderTerminal, renderTerminalProblem } from '../report/terminal/terminal.js';
import { clearReports, writeReports } from '../report/write-reports.js';
import { findRepositoryRoot } from '../system/repository-root.js';
import { nextSteps } from './next-steps.js';
import { canRedraw, optionsFor, print } from './streams.js';

type Flags = Record<string, unknown>;

export async function runCommand(flags: Flags, paths: string[]): Promise<ExitCode> {
  await clearReports(guessReportFolder(flags, process.cwd()));
  const settings = loadSettings(flags, process.cwd(), paths);
  const report = await testWithProgress(settings);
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
  await print(process.stdout, nextSteps(report, settings, flags.out !== undefined, new Style(options)));
  return exitCodeOf(report.mutagate);
}

export async function listCommand(flags: Flags, paths: string[], json: boolean): Promise<void> {
  const settings = loadSettings(flags, process.cwd(), paths);
  const report = await listMutants(settings, { progress: SILENT });
  const text = json
    ? `${JSON.stringify(report, null, 2)}\n`
    : renderMutantList(report, resultOptions(settings));
  await print(process.stdout, text);
}

async function testWithProgress(settings: Settings): Promise<Report> {
  const { stderr } = process;
  const bar = canRedraw(stderr) ? barProgress(stderr, optionsFor(stderr).colour) : undefined;
  let logged = false;
  const log = (line: string): void => {
    logged = true;
    stderr.write(`${line}\n`);
  };
  try {
    return await testChange(settings, { progress: bar ?? lineProgress(log) });
  } finally {
    bar?.stop();
    await print(stderr, logged ? '\n' : '');
  }
}

/** Paths are shown from where the user stands, so that a click opens them. */
function resultOptions({ workingDirectory }: Settings): TerminalOptions {
  const root = findRepositoryRoot(workingDirectory) ?? workingDirectory;
  return { ...optionsFor(process.stdout), showPath: (path) => relative(workingDirectory, join(root, path)) };
}
