import { openRepository } from './change/repository.js';
import { guessReportFolder, loadSettings } from './config/load-settings.js';
import { ACTION_INPUTS, settingsSchema } from './config/schema.js';
import { Job, type Publishing } from './github/job.js';
import { withPlainLog } from './github/log.js';
import type { Result } from './github/result.js';
import { withStoredCache } from './github/stored-cache.js';
import { mergeStored, type Judged } from './merge-pipeline.js';
import { explainFailure, UserError } from './model/errors.js';
import type { Settings } from './model/settings.js';
import { testChange, type RunContext } from './pipeline.js';
import { lineProgress } from './report/terminal/progress.js';
import { renderTerminal, renderTerminalProblem } from './report/terminal/terminal.js';
import { clearReports, writeReports } from './report/write-reports.js';

const LOG_STYLE = { colour: true };

const job = new Job();
const inputs = job.inputs(ACTION_INPUTS);
const folder = job.workingDirectory;
// Until the settings are read, the inputs say where a failure goes.
let publishing: Publishing = {
  checkName: settingsSchema.shape['check-name'].parse(inputs['check-name'] || undefined),
  maxComments: 0,
  failStep: true,
  mode: settingsSchema.shape.mode.safeParse(inputs.mode || undefined).data ?? 'full',
};

type Print = (text: string) => void;

async function run(print: Print): Promise<Result> {
  await job.identify();
  if (publishing.mode !== 'publish') job.admitCode();
  const readsFile = publishing.mode !== 'publish' || (await holdsTrustedCommit());
  if (publishing.mode !== 'publish' && !inputs.reports) await clearReports(guessReportFolder(inputs, folder));
  // A bad input must fail the check that the config file names, too.
  publishing = loadSettings(
    { 'check-name': inputs['check-name'], mode: inputs.mode && publishing.mode },
    folder,
    [],
    {
      readsFile,
    },
  );
  const loaded = loadSettings(inputs, folder, [], { readsFile });
  publishing = loaded;

  const context = { progress: lineProgress(print), pullRequest: job.refs };
  const { report, settings } =
    loaded.mode === 'publish' ? await gather(loaded, readsFile, context) : await test(loaded, context, print);
  print(`\n${renderTerminal(report, LOG_STYLE)}`);
  return { report, reportPath: await writeReports(report, settings) };
}

async function test(settings: Settings, context: RunContext, print: Print): Promise<Judged> {
  if (inputs.reports) {
    throw new UserError({
      cause: '`reports` is read only with `mode: publish`.',
      remedy: 'Add `mode: publish`, or remove `reports`.',
    });
  }
  const needsBase = job.isUnprompted && !settings.all && settings.base === undefined;
  const base = needsBase ? job.defaultBranch : settings.base;
  const report = await withStoredCache(settings, print, () => testChange({ ...settings, base }, context));
  if (needsBase && report.mutagate.base === report.mutagate.head)
    report.mutagate.notices.push('This event names no change. Set `all: true` to test whole files.');
  return { report, settings };
}

function gather({ reports: names }: Settings, readsFile: boolean, importing: RunContext): Promise<Judged> {
  if (names.length === 0) {
    throw new UserError({
      cause: '`mode: publish` has no `reports` to post.',
      remedy: 'Set `reports` to a glob, such as `reports/**/report.json`.',
    });
  }
  const isUntrusted = job.trustedCommit !== undefined;
  return mergeStored({
    names,
    given: inputs,
    cwd: folder,
    readsFile,
    isUntrusted,
    head: job.head,
    importing,
  });
}

/** Beside a write token, a config file from a fork's checkout or from a download must not steer the job. */
async function holdsTrustedCommit(): Promise<boolean> {
  if (job.trustedCommit === undefined) return true;
  const repository = await openRepository(folder).catch(() => undefined);
  return repository?.commit === job.trustedCommit;
}

/** A crash in a callback, or a wait that nothing can end, must fail the check like any other error. */
const crash = (): Promise<never> =>
  new Promise((_, reject) => {
    process.on('uncaughtException', reject);
    process.once('beforeExit', () => reject(new Error('The run stopped before it had a result.')));
  });

const result = await withPlainLog(async (print) => {
  const ended: Result = await Promise.race([run(print), crash()]).catch(explainFailure);
  const problem = ended.report ? ended.report.mutagate.problem : ended.problem;
  if (problem) print(renderTerminalProblem(problem, LOG_STYLE));
  return ended;
});
const exitCode = await job.finish(result, publishing);
// A handle that a test framework left open must not hold the job.
process.stdout.write('', () => process.exit(exitCode));
