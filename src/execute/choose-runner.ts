import { UserError } from '../model/errors.js';
import type { CopyRunner } from '../model/harness.js';
import { runnerNamesOf, type Language } from '../model/language.js';
import type { FastRunner } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import type { Job } from './job.js';

export const COMMAND_RUNNER = 'command';

export function requireKnownRunner({ runner }: Settings, languages: readonly Language[]): void {
  const names = [...new Set(languages.flatMap(runnerNamesOf)), COMMAND_RUNNER];
  if (runner === undefined || names.includes(runner)) return;
  throw new UserError({
    cause: `There is no runner called ${code(runner)}.`,
    remedy: `Set \`runner\` to one of ${names.map(code).join(', ')}, or leave it out.`,
  });
}

/** The runners to try, in order. After them comes `command`. A runner's name says nothing about other languages. */
export function chooseRunners(
  { language, project }: Job,
  { runner, testCommand }: Settings,
): (FastRunner | CopyRunner)[] {
  const all = [...(language.switches?.runners ?? []), ...(language.copyRunners ?? [])];
  const named = all.filter(({ name }) => name === runner);
  if (named.length > 0 || runner === COMMAND_RUNNER) return named;
  return testCommand === undefined ? all.filter((each) => each.detect(project)) : [];
}
