import { ExitCode } from '../model/errors.js';
import { postCheck } from './check-run.js';
import type { Client } from './client.js';
import { postStatus } from './commit-status.js';
import { Conversation } from './conversation.js';
import type { Failures } from './failures.js';
import { isRefusal } from './faults.js';
import { whoAmI } from './identity.js';
import { saysTheSame, withMarker } from './marker.js';
import { postReview } from './post-review.js';
import { exitCodeFor, LARGEST_BODY, renderResult, type Presentation, type Result } from './result.js';
import type { ReviewPolicy } from './review-plan.js';

export interface Destination extends Presentation, ReviewPolicy {
  /** Gets the check. */
  commit: string;
  /** Without it there are no comments. */
  pullNumber?: number;
  /** The page of this workflow run. */
  runUrl?: string;
}

/** Posts the check, the review and the summary, and gives whether the check shows annotations. It never throws. */
export async function publish(
  client: Client,
  result: Result,
  to: Destination,
  failures: Failures,
): Promise<boolean> {
  const annotated = await failures.attempt('the check', () => postVerdict(client, result, to, failures));
  const { pullNumber, checkName } = to;
  if (pullNumber !== undefined) {
    await failures.attempt('the comments', async () => {
      const conversation = new Conversation(client, pullNumber, { login: await whoAmI(client), checkName });
      await postComments(conversation, result, to, failures);
    });
  }
  return annotated ?? false;
}

/** Only a refusal leads to a status. After an outage it would stay beside a later check, and both would have to pass. */
async function postVerdict(
  client: Client,
  result: Result,
  to: Destination,
  failures: Failures,
): Promise<boolean> {
  try {
    return await postCheck(client, result, to, failures);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    await postStatus(client, result, to).catch((second: unknown) => {
      throw isRefusal(second) ? error : second;
    });
    return false;
  }
}

async function postComments(
  conversation: Conversation,
  result: Result,
  to: Destination,
  failures: Failures,
): Promise<void> {
  // Comments would land on the wrong lines, and could overwrite what the newer commit's run has said.
  if ((await conversation.head()) !== to.commit) {
    throw new Error('The pull request has a newer commit, whose own run will comment');
  }
  const { report } = result;
  const commented =
    report && (await failures.attempt('the review', () => postReview(conversation, report, to, failures)));
  await failures.attempt('the summary comment', async () => {
    const text = renderResult(result, to, { maxBytes: LARGEST_BODY, commented, foldFindings: true });
    const body = withMarker({ kind: 'summary', check: to.checkName }, text);
    const earlier = await conversation.summary();
    if (earlier && !saysTheSame(earlier.body, body)) await conversation.editSummary(earlier.id, body);
    if (!earlier && isWorthAComment(result)) await conversation.postSummary(body);
  });
}

/** A pull request that only edits docs hears from the check alone. */
const isWorthAComment = (result: Result): boolean =>
  result.report?.mutagate.outcome !== 'nothing-to-mutate' || exitCodeFor(result) !== ExitCode.Pass;
