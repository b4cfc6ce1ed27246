import { randomUUID } from 'node:crypto';
import { ExitCode } from '../model/errors.js';
import { annotationsOf } from './annotations.js';
import type { Client } from './client.js';
import type { Failures } from './failures.js';
import { statusOf } from './faults.js';
import {
  exitCodeFor,
  LARGEST_BODY,
  renderResult,
  titleOf,
  type Presentation,
  type Result,
} from './result.js';

const BATCH = 50;
const MOST_ANNOTATIONS = 1000;
const ANNOTATIONS = "the check's annotations";

/**
 * Gives whether the check shows annotations.
 * The call that creates the check also concludes it, so nothing that fails later can leave it running.
 */
export async function postCheck(
  client: Client,
  result: Result,
  target: Presentation & { commit: string },
  failures: Failures,
): Promise<boolean> {
  const { checks } = client.octokit.rest;
  const { repository } = client;
  const output = {
    title: titleOf(result),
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
  const externalId = `mutagate-${randomUUID()}`;
  const create = async (first: typeof annotations): Promise<number> => {
    const { data } = await checks.create({
      ...repository,
      name: target.checkName,
      head_sha: target.commit,
      external_id: externalId,
      status: 'completed',
      conclusion: exitCodeFor(result) === ExitCode.Pass ? 'success' : 'failure',
      output: { ...output, annotations: first },
    });
    return Number(data.id);
  };
  // In doubt it is created again: GitHub shows only the latest of a name, and a missing one would block the merge.
  const find = async (): Promise<number | undefined> => {
    const query = {
      ...repository,
      ref: target.commit,
      check_name: target.checkName,
      request: { retries: 0 },
    };
    const listed = await checks.listForRef(query).catch(() => undefined);
    const own = listed?.data.check_runs.find((check) => check.external_id === externalId);
    return own && Number(own.id);
  };

  let id: number;
  try {
    id = await client.once(() => create(annotations.slice(0, BATCH)), find);
  } catch (error) {
    if (statusOf(error) !== 422 || annotations.length === 0) throw error;
    // Nothing was stored, and the conclusion matters more than the annotation that may have been refused.
    await client.once(() => create([]), find);
    failures.add(ANNOTATIONS, error);
    return false;
  }
  const check = { ...repository, check_run_id: id };
  await failures.attempt(ANNOTATIONS, async () => {
    for (let from = BATCH; from < annotations.length; from += BATCH) {
      await client.once<unknown>(
        () =>
          checks.update({
            ...check,
            output: { ...output, annotations: annotations.slice(from, from + BATCH) },
          }),
        async () => (await checks.get(check)).data.output.annotations_count > from || undefined,
      );
    }
  });
  return true;
}
