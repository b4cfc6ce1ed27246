import { UserError } from '../model/errors.js';
import type { Language } from '../model/language.js';
import type { FastRunner } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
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

/** The fast runners to try, in order. After them comes `command`. */
export function chooseFastRunners(
  { language, project }: Job,
  { runner, testCommand }: Settings,
): FastRunner[] {
  if (runner !== undefined) return language.runners.filter(({ name }) => name === runner);
  return testCommand === undefined ? language.runners.filter((each) => each.detect(project)) : [];
}
