import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { withKebabKeys } from '../config/names.js';
import { ExitCode, UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import { closestName } from '../system/closest-name.js';
import { applyCommand } from './apply.js';
import { addFlags } from './flags.js';
import { importCommand } from './import.js';
import { addInitCommand } from './init.js';
import { mergeCommand } from './merge.js';
import { listCommand, runCommand } from './run.js';
import { print } from './streams.js';

const LIST_FLAGS = [
  'base',
  'include',
  'exclude',
  'all',
  'level',
  'operators',
  'exclude-operators',
  'custom-operators',
  'metric',
  'ignore',
  'keep-noise',
  'only',
  'shard',
];
const JUDGING_FLAGS = ['threshold', 'max-survivors', 'covered-only', 'fail-when-empty', 'reporters', 'out'];
const IMPORT_FLAGS = ['base', 'include', 'exclude', 'all', 'ignore', ...JUDGING_FLAGS];
const PATHS = 'Files, folders or globs that narrow the change.';
const EPILOGUE = `
Each setting can also be a key in .mutagate.yml; a flag beats the file.

Exit codes:
  0  the gate holds, or there is nothing to mutate
  1  the gate fails
  2  bad usage, config or git state
  3  no verdict: the tests fail or don't exist, or too few mutants were tested`;

export async function runProgram(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.Pass;
  let help = '';
  const program = new Command('mutagate')
    .description('Mutates the lines that you changed, and shows what your tests fail to notice.')
    .version(manifest.version, '-V, --version', 'Show the version.')
    .helpOption('-h, --help', 'Show this help.')
    .helpCommand('help [command]', "Show a command's help.")
    .addHelpText('afterAll', EPILOGUE)
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => undefined })
    .exitOverride();

  const run = addFlags(program.command('run', { isDefault: true }))
    .description('Test the change. This is also what `mutagate` alone does.')
    .argument('[paths...]', PATHS)
    .action(async (paths: string[], flags: object) => {
      if (args[0] !== 'run') refuseMistypedCommand(paths[0], program);
      exitCode = await runCommand(withKebabKeys(flags), paths);
    });
  addFlags(program.command('list'), (name) => LIST_FLAGS.includes(name))
    .description('Show the mutants, and run nothing.')
    .argument('[paths...]', PATHS)
    .option('--json', 'Print a report, in which the mutants that would run are Pending.')
    .action((paths: string[], { json = false, ...flags }: { json?: boolean }) =>
      listCommand(withKebabKeys(flags), paths, json),
    );
  addFlags(program.command('apply'), (name) => name === 'out')
    .description("Add the last run's killing tests to the test files.")
    .argument('[ids...]', 'Findings or mutants. All, if none is named.')
    .action((ids: string[], flags: object) => applyCommand(withKebabKeys(flags), ids));
  addFlags(program.command('merge'), (name) => JUDGING_FLAGS.includes(name))
    .description("Join the reports of shards, or of a monorepo's packages, and judge the whole.")
    .argument('<reports...>', 'report.json files, folders that hold them, or globs.')
    .action(async (reports: string[], flags: object) => {
      exitCode = await mergeCommand(withKebabKeys(flags), reports);
    });
  addFlags(program.command('import'), (name) => IMPORT_FLAGS.includes(name))
    .description("Turn another tool's result into a report on the changed lines.")
    .argument(
      '<files...>',
      'Results of Stryker, PIT, Infection, mutmut, Cosmic Ray, go-mutesting or cargo-mutants.',
    )
    .action(async (files: string[], flags: object) => {
      exitCode = await importCommand(withKebabKeys(flags), files);
    });
  addInitCommand(program);
  program.addHelpText('after', () => flagHelp(run));

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError(error);
    await print(process.stdout, help);
  }
  return exitCode;
}

/** `mutagate` alone takes the flags of `run`, so its help shows them. */
function flagHelp(run: Command): string {
  const flags = /^Options:\n(.*?)\n +-h, --help/ms.exec(run.helpInformation())?.[1];
  return `\nOptions of run:\n${flags}`;
}

function usageError({ code: kind, message }: CommanderError): UserError {
  const [, fault = message, guess] = /^error: (.*?)(?:\n\((Did you mean.*)\))?$/s.exec(message) ?? [];
  return new UserError({
    cause:
      kind === 'commander.help'
        ? 'There is no such command.'
        : `${fault.charAt(0).toUpperCase()}${fault.slice(1)}.`,
    remedy: guess ?? 'See `mutagate --help`.',
  });
}

/** As a path, `mutagate test` would narrow the change to the test folder, find nothing to mutate, and pass. */
function refuseMistypedCommand(word: string | undefined, program: Command): void {
  if (word === undefined || !/^[\w-]+$/.test(word)) return;
  const names = program.commands.map((command) => command.name());
  if (names.includes(word)) {
    throw new UserError({
      cause: `The command ${code(word)} comes after an option.`,
      remedy: `Put it first: ${code(`mutagate ${word} …`)}.`,
    });
  }
  const meansRun = /^tests?$/.test(word);
  if (existsSync(word) && !meansRun) return;
  const meant = meansRun ? 'run' : closestName(word, names);
  throw new UserError({
    cause: `There is no command ${code(word)}.`,
    remedy: meant ? `Did you mean ${code(`mutagate ${meant}`)}?` : `The commands are: ${names.join(', ')}.`,
  });
}
