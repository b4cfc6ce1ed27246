import { guessReportFolder, loadSettings } from '../config/load-settings.js';
import type { ExitCode } from '../model/errors.js';
import { SILENT } from '../model/progress.js';
import type { Report } from '../model/report.js';
import type { Settings } from '../model/settings.js';
import { listMutants, testChange } from '../pipeline.js';
import { renderMutantList } from '../report/terminal/mutant-list.js';
import { barProgress, lineProgress } from '../report/terminal/progress.js';
import { clearReports } from '../report/write-reports.js';
import { resultOptions, showResult } from './show-result.js';
import { canRedraw, optionsFor, print } from './streams.js';

type Flags = Record<string, unknown>;

export async function runCommand(flags: Flags, paths: string[]): Promise<ExitCode> {
  await clearReports(guessReportFolder(flags, process.cwd()));
  const settings = loadSettings(flags, process.cwd(), paths);
  return showResult(await testWithProgress(settings), settings, flags.out !== undefined);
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
