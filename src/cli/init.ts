import { relative } from 'node:path';
import type { Command } from 'commander';
import { loadSettings } from '../config/load-settings.js';
import { wholeNumber } from '../config/value-types.js';
import { planConfig } from '../init/config-text.js';
import { writeFiles } from '../init/files.js';
import { findProject } from '../init/find-project.js';
import { PLACEHOLDER_ACTION, whatIsNext, whatWasDone } from '../init/next-steps.js';
import { planWorkflows, type WorkflowOptions } from '../init/plan-workflows.js';
import { LANGUAGES } from '../languages/index.js';
import { UserError } from '../model/errors.js';
import type { Settings } from '../model/settings.js';
import { snippet } from '../model/words.js';
import { printable, Style, toText } from '../report/terminal/style.js';
import { optionsFor, print } from './streams.js';

/** GitHub's limit for a matrix. */
const MOST_SHARDS = 256;
const ACTION_REFERENCE = /^([\w-]+(\/[\w.-]+)+@[\w./+-]+|\.\/[\w./-]*)$/;

interface Flags {
  action?: string;
  shards?: string;
  forks?: boolean;
  threshold?: string;
  testCommand?: string;
  dryRun?: boolean;
  force?: boolean;
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('Write a workflow that fits the project, and a config file if one is needed.')
    .option('--action <ref>', `Where the workflow finds the action. (default: ${PLACEHOLDER_ACTION})`)
    .option('--shards <n>', 'Share the mutants among N jobs.')
    .option('--forks', "Also write a workflow that comments on forks' pull requests.")
    .option('--threshold <n>', 'Put the lowest passing score in .mutagate.yml.')
    .option('--test-command <command>', 'Put the command that runs the tests in .mutagate.yml.')
    .option('--dry-run', 'Print the files, and write nothing.')
    .option('--force', 'Write over files that exist.')
    .action((flags: Flags) => initCommand(flags, process.cwd()));
}

async function initCommand(flags: Flags, cwd: string): Promise<void> {
  const options = workflowOptions(flags);
  const project = await findProject(
    cwd,
    LANGUAGES.map(({ ci }) => ci),
  );
  const current = loadSettings({}, project.directory);
  const wanted = loadSettings(
    { threshold: flags.threshold, 'test-command': flags.testCommand },
    project.directory,
  );
  const workflows = planWorkflows(project, wanted, options);
  const planned = [...workflows.files, ...planConfig(project, changedValues(current, wanted))];
  if (flags.dryRun) {
    const texts = planned.map(({ path, text }) => `# ${printable(relative(cwd, path))}\n${text}`);
    return print(process.stdout, texts.join('---\n'));
  }

  const files = writeFiles(planned, cwd, flags.force ?? false);
  const result = {
    ...options,
    ...workflows,
    project,
    files,
    hasTestCommand: wanted.testCommand !== undefined,
  };
  const style = new Style(optionsFor(process.stdout));
  const done = whatWasDone(result, cwd).flatMap((line) => style.prose(line));
  const next = whatIsNext(result, cwd).flatMap((step) => style.item(style.paint.dim('→'), step));
  await print(process.stdout, toText([...done, '', ...next]));
}

/** They go in the config file and not the workflow, so that a local run agrees with the check. */
function changedValues(current: Settings, { threshold, testCommand }: Settings): Record<string, string> {
  return {
    ...(threshold !== current.threshold && { threshold: String(threshold) }),
    ...(testCommand && testCommand !== current.testCommand && { 'test-command': testCommand }),
  };
}

function workflowOptions({
  action = PLACEHOLDER_ACTION,
  shards = '1',
  forks = false,
}: Flags): WorkflowOptions {
  const count = wholeNumber(1).safeParse(shards).data;
  if (count === undefined || count > MOST_SHARDS) {
    throw new UserError({
      cause: `\`--shards\` cannot be ${snippet(shards)}.`,
      remedy: `Give a whole number from 1 to ${MOST_SHARDS}, the most jobs that GitHub allows in a matrix.`,
    });
  }
  if (!ACTION_REFERENCE.test(action)) {
    throw new UserError({
      cause: `\`--action\` cannot be ${snippet(action)}.`,
      remedy:
        'Give a repository and a tag or commit, as in `acme/mutagate@v1`, or a path that starts with `./`.',
    });
  }
  return { action, shards: count, forks };
}
