import { UserError } from '../../model/errors.js';
import type { FuzzTarget } from '../../model/fuzzer.js';
import type { Language } from '../../model/language.js';
import type { Verdict } from '../../model/mutant.js';
import { FUZZ_RUNNER } from '../../model/report.js';
import type { Project } from '../../model/runner.js';
import type { FuzzSettings } from '../../model/settings.js';
import type { Judge } from '../judge.js';
import { FuzzRun } from './fuzz-run.js';

export function fuzzJudge(settings: FuzzSettings, suggests: boolean, languages: readonly Language[]): Judge {
  return {
    runner: FUZZ_RUNNER,
    async test(job, workspaces) {
      const { language, target } = await findTarget(settings, job.project, [job.language, ...languages]);
      if (language === job.language)
        return new FuzzRun(job, target, { seconds: settings.seconds, suggests }).test(workspaces);
      const reason = `The fuzz target is in ${language.title}, so changes in ${job.language.title} are left out of the score.`;
      job.notices.add(reason);
      return new Map(job.mutants.map((mutant) => [mutant, { status: 'Ignored', reason } satisfies Verdict]));
    },
  };
}

async function findTarget(
  settings: FuzzSettings,
  project: Project,
  languages: readonly Language[],
): Promise<{ language: Language; target: FuzzTarget }> {
  for (const language of languages) {
    const target = await language.fuzzer?.(settings, project);
    if (target) return { language, target };
  }
  throw new UserError({ cause: 'No language can run this `fuzz` target.', remedy: 'See docs/fuzzing.md.' });
}
