import type { Report } from '../model/report.js';
import { count } from '../model/words.js';
import { prose } from '../report/markdown/text.js';
import { isServerFault, statusOf } from './client.js';
import type { Conversation } from './conversation.js';
import type { Failures } from './failures.js';
import { planReview, type NewComment, type ReviewPlan, type ReviewPolicy } from './review-plan.js';

const REFUSED = 422;

/** Brings the inline comments in line with the report. Gives the address of each finding's comment. */
export async function postReview(
  conversation: Conversation,
  report: Report,
  policy: ReviewPolicy,
  failures: Failures,
): Promise<Map<string, string>> {
  const anchors = report.mutagate.findings.length > 0 ? await conversation.anchors() : new Map();
  const replan = async (): Promise<ReviewPlan> =>
    planReview(report, await conversation.openThreads(), anchors, policy);
  const { head } = report.mutagate;

  let plan = await replan();
  for (const { id, body } of plan.edit) {
    await failures.attempt('changes to earlier comments', () => conversation.editInline(id, body));
  }
  if (plan.create.length > 0) {
    const { create } = plan;
    const body = `${prose(policy.checkName, 100)} found ${count(create.length, 'new gap')} in the tests.`;
    const error = await conversation.postReview(head, body, create).catch((reason: unknown) => reason);
    // A review can be stored although the call failed: only GitHub's list tells what is still unsaid.
    if (error === undefined || isServerFault(error) || statusOf(error) === REFUSED) plan = await replan();
    const unsaid = create.filter(({ finding }) => !plan.existing.has(finding));
    if (statusOf(error) === REFUSED && create.length > 1) {
      await postOneByOne(conversation, head, unsaid, failures);
      plan = await replan();
    } else if (error !== undefined && unsaid.length > 0) {
      failures.add('the review', error);
    }
  }
  return new Map([...plan.existing].map(([finding, { url }]) => [finding, url]));
}

/** GitHub refuses a whole review for one comment, and does not say which. */
async function postOneByOne(
  conversation: Conversation,
  head: string,
  comments: NewComment[],
  failures: Failures,
): Promise<void> {
  for (const comment of comments) {
    await failures.attempt('some inline comments', () => conversation.postInline(head, comment));
  }
}
