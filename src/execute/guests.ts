import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { NoTestsError, type BaselineError } from '../model/errors.js';
import type { Language } from '../model/language.js';
import { NEVER_LOADED, type Mutant, type Verdict } from '../model/mutant.js';
import type { Settings } from '../model/settings.js';
import type { Job } from './job.js';

// A workflow for a project in the first language must not start to fail over a build script or a native binding in
// another, whose tools it has no reason to install.

const NOT_INSTALLED =
  /(?:command )?not found$|is not recognized as an internal|No module named|ModuleNotFoundError|cannot load such file|Could not find .* in (?:locally installed gems|any of the sources)|Bundler::GemNotFound|Can't locate \S+ in @INC|there is no package called|vendor\/autoload\.php|Could not open input file|Could NOT find|fatal error: \S+: No such file/m;

/** Whether the job's language is only a visitor in the project that the run was started in. */
export const isGuest = (
  { language }: Job,
  [host]: readonly Language[],
  { workingDirectory }: Settings,
): boolean =>
  language !== host && host?.ci.manifests.some((name) => existsSync(join(workingDirectory, name))) === true;

/** Tests that are there and fail are no matter of set-up. */
export const isNotSetUp = (error: BaselineError): boolean =>
  error instanceof NoTestsError || NOT_INSTALLED.test(error.problem.output ?? '');

/** Whether the user's own command runs the host's tests, and loads none of the job's files. */
export function isBeyondTheCommand({ project }: Job, verdicts: ReadonlyMap<Mutant, Verdict>): boolean {
  const isForHost =
    /\b(?:npm|npx|pnpm|yarn|bunx?|deno|node|tsx|vitest|jest|mocha|ava|tape?|karma|turbo|nx|ng)\b/;
  return (
    isForHost.test(project.command ?? '') &&
    [...verdicts.values()].every(({ reason }) => reason === NEVER_LOADED)
  );
}
