import { UserError } from '../model/errors.js';
import type { Language } from '../model/language.js';
import type { FastRunner, TestCommand } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { fromRoot } from '../system/paths.js';
import { noTests } from './command/baseline.js';
import type { Job } from './job.js';

export const COMMAND_RUNNER = 'command';

export function requireKnownRunner({ runner }: Settings, languages: readonly Language[]): void {
  const names = [
    ...languages.flatMap((language) => language.runners.map(({ name }) => name)),
    COMMAND_RUNNER,
  ];
  if (runner === undefined || names.includes(runner)) return;
  throw new UserError({
    cause: `There is no runner called ${code(runner)}.`,
    remedy: `Set \`runner\` to one of ${names.map(code).join(', ')}, or leave it out.`,
  });
}

/** Undefined means `command`. */
export function chooseFastRunner({ language, project }: Job, settings: Settings): FastRunner | undefined {
  if (settings.runner !== undefined) return language.runners.find(({ name }) => name === settings.runner);
  return settings.testCommand === undefined
    ? language.runners.find((runner) => runner.detect(project))
    : undefined;
}

export function chooseCommand({ language, project }: Job, settings: Settings): TestCommand {
  if (settings.testCommand !== undefined)
    return { command: settings.testCommand, directory: settings.workingDirectory };
  const command = language.findTestCommand(project);
  if (command) return command;
  const folder = fromRoot(project.root, project.directory);
  throw noTests(`No test command was found in ${folder ? code(folder) : 'the repository'}.`);
}
