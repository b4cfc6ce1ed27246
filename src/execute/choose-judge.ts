import { UserError } from '../model/errors.js';
import type { Language } from '../model/language.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { COMMAND_RUNNER } from './choose-runner.js';
import type { Judge } from './judge.js';

export function requireOneJudge({ metric, fuzz, trainCommand, runner = COMMAND_RUNNER }: Settings): void {
  if (metric && fuzz)
    throw new UserError({
      cause: '`metric` and `fuzz` are both set.',
      remedy: 'Give each a step of its own.',
    });
  if (trainCommand !== undefined && !metric)
    throw new UserError({
      cause: '`train-command` is set, and `metric` is not.',
      remedy: 'Set `metric` to a regular expression whose first group is the number that it prints.',
    });
  if ((metric ?? fuzz) && runner !== COMMAND_RUNNER)
    throw new UserError({
      cause: `${code(metric ? 'metric' : 'fuzz')} runs its own commands, so the ${code(runner)} runner can't serve it.`,
      remedy: 'Leave `runner` out.',
    });
}

/** `mutants` counts those of all shards. */
export async function openJudge(
  settings: Settings,
  mutants: number,
  languages: readonly Language[],
): Promise<Judge | undefined> {
  const { metric, fuzz } = settings;
  if (metric) return (await import('./metric/index.js')).metricJudge({ ...settings, metric }, mutants);
  return fuzz && (await import('./fuzz/index.js')).fuzzJudge(fuzz, settings.suggest, languages);
}
