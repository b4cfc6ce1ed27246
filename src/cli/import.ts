import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { guessReportFolder, loadSettings } from '../config/load-settings.js';
import { importResults } from '../import-pipeline.js';
import type { ExitCode } from '../model/errors.js';
import { SILENT } from '../model/progress.js';
import type { Report } from '../model/report.js';
import type { Settings } from '../model/settings.js';
import { clearReports } from '../report/write-reports.js';
import { isInside, withLinksResolved } from '../system/paths.js';
import { showResult } from './show-result.js';

export async function importCommand(flags: Record<string, unknown>, files: string[]): Promise<ExitCode> {
  const cwd = realpathSync.native(process.cwd());
  const paths = files.map((file) => resolve(cwd, file));
  let settings: Settings;
  let report: Report;
  try {
    settings = loadSettings(flags, cwd);
    report = await importResults(paths, settings, { progress: SILENT });
  } catch (error) {
    await clearUnlessInput(guessReportFolder(flags, cwd), paths);
    throw error;
  }
  return showResult(report, settings, flags.out !== undefined);
}

/** An older report must not be taken for this run's, but an input may lie in the same folder under the same name. */
async function clearUnlessInput(out: string, inputs: readonly string[]): Promise<void> {
  const folder = withLinksResolved(out);
  if (!inputs.map(withLinksResolved).some((input) => isInside(folder, input) || isInside(input, folder)))
    await clearReports(out);
}
