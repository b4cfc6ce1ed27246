import { guessReportFolder, loadSettings } from './config/load-settings.js';
import { ACTION_INPUTS, settingsSchema } from './config/schema.js';
import { Job, type Publishing } from './github/job.js';
import { withPlainLog } from './github/log.js';
import { resultOfError, type Result } from './github/result.js';
import { withStoredCache } from './github/stored-cache.js';
import { testChange } from './pipeline.js';
import { lineProgress } from './report/terminal/progress.js';
import { renderTerminal, renderTerminalProblem } from './report/terminal/terminal.js';
import { clearReports, writeReports } from './report/write-reports.js';

const LOG_STYLE = { colour: true };

const job = new Job();
const inputs = job.inputs(ACTION_INPUTS);
// Until the settings are read, a failure goes to the check that the inputs name.
let publishing: Publishing = {
  checkName: settingsSchema.shape['check-name'].parse(inputs['check-name'] || undefined),
  maxComments: 0,
  failStep: true,
};

async function run(print: (text: string) => void): Promise<Result> {
  const pullRequest = await job.admitChange();
  const folder = job.workingDirectory;
  await clearReports(guessReportFolder(inputs, folder));
  // A bad input must fail the check that the config file names, too.
  publishing = loadSettings({ 'check-name': inputs['check-name'] }, folder);
  const settings = loadSettings(inputs, folder);
  publishing = settings;

  const context = { progress: lineProgress(print), pullRequest };
  const report = await withStoredCache(settings, print, () => testChange(settings, context));
  print(`\n${renderTerminal(report, LOG_STYLE)}`);
  return { report, reportPath: await writeReports(report, settings) };
}

/** A crash in a callback, or a wait that nothing can end, must fail the check like any other error. */
const crash = (): Promise<never> =>
  new Promise((_, reject) => {
    process.on('uncaughtException', reject);
    process.once('beforeExit', () => reject(new Error('The run stopped before it had a result.')));
  });

const result = await withPlainLog(async (print) => {
  const ended = await Promise.race([run(print), crash()]).catch(resultOfError);
  const problem = ended.report ? ended.report.mutagate.problem : ended.problem;
  if (problem) print(renderTerminalProblem(problem, LOG_STYLE));
  return ended;
});
const exitCode = await job.finish(result, publishing);
// A handle that a test framework left open must not hold the job.
process.stdout.write('', () => process.exit(exitCode));
