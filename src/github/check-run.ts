import { ExitCode } from '../model/errors.js';
import { summaryTitle } from '../report/markdown/summary.js';
import { annotationsOf } from './annotations.js';
import { statusOf, type Client } from './client.js';
import type { Failures } from './failures.js';
import { exitCodeFor, LARGEST_BODY, renderResult, type Presentation, type Result } from './result.js';

const BATCH = 50;
const MOST_ANNOTATIONS = 1000;
const ANNOTATIONS = "the check's annotations";

/**
 * Gives whether the check shows annotations.
 * The call that creates the check also concludes it, so nothing that fails later can leave it running.
 */
export async function postCheck(
  { octokit: { rest }, repository }: Client,
  result: Result,
  target: Presentation & { commit: string },
  failures: Failures,
): Promise<boolean> {
  const title = result.report ? summaryTitle(result.report) : 'could not run';
  const output = {
    title: title.charAt(0).toUpperCase() + title.slice(1),
    summary: renderResult(result, target, { maxBytes: LARGEST_BODY }),
  };
  const annotations = (result.report ? annotationsOf(result.report) : [])
    .slice(0, MOST_ANNOTATIONS)
    .map(({ line, ...text }) => ({
      ...text,
      start_line: line,
      end_line: line,
      annotation_level: 'warning' as const,
    }));
  const create = async (first: typeof annotations): Promise<number> => {
    const { data } = await rest.checks.create({
      ...repository,
      name: target.checkName,
      head_sha: target.commit,
      status: 'completed',
      conclusion: exitCodeFor(result) === ExitCode.Pass ? 'success' : 'failure',
      output: { ...output, annotations: first },
    });
    return Number(data.id);
  };

  let id: number;
  try {
    id = await create(annotations.slice(0, BATCH));
  } catch (error) {
    if (statusOf(error) !== 422 || annotations.length === 0) throw error;
    // Nothing was stored, and the conclusion matters more than the annotation that may have been refused.
    await create([]);
    failures.add(ANNOTATIONS, error);
    return false;
  }
  await failures.attempt(ANNOTATIONS, async () => {
    for (let from = BATCH; from < annotations.length; from += BATCH) {
      const batch = annotations.slice(from, from + BATCH);
      await rest.checks.update({
        ...repository,
        check_run_id: id,
        output: { ...output, annotations: batch },
      });
    }
  });
  return true;
}
