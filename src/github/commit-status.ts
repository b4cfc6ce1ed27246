import { ExitCode } from '../model/errors.js';
import { clip } from '../report/markdown/text.js';
import type { Client } from './client.js';
import { exitCodeFor, titleOf, type Result } from './result.js';

const LONGEST_DESCRIPTION = 140;

/** Stands in for the check, under its name, so that a rule which requires that name still works. */
export async function postStatus(
  { octokit, repository }: Client,
  result: Result,
  { commit, checkName, runUrl }: { commit: string; checkName: string; runUrl?: string },
): Promise<void> {
  await octokit.rest.repos.createCommitStatus({
    ...repository,
    sha: commit,
    context: checkName,
    state: exitCodeFor(result) === ExitCode.Pass ? 'success' : 'failure',
    description: clip(titleOf(result), LONGEST_DESCRIPTION),
    target_url: runUrl,
  });
}
