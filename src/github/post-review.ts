import type { Report } from '../model/report.js';
import { count } from '../model/words.js';
import { prose } from '../report/markdown/text.js';
import type { Conversation } from './conversation.js';
import type { Failures } from './failures.js';
import { statusOf } from './faults.js';
import { planReview, type ReviewPlan, type ReviewPolicy } from './review-plan.js';
import type { CommentEdit, NewComment } from './thread.js';

const REFUSED = 422;

/** Brings the inline comments in line with the report. Gives the address of each finding's comment. */
export async function postReview(
  conversation: Conversation,
  report: Report,
  policy: ReviewPolicy,
  failures: Failures,
): Promise<Map<string, string>> {
  const paths = report.mutagate.findings.flatMap(({ file, tests }) => [
    file,
    ...tests.map((test) => test.file),
  ]);
  const anchors = paths.length > 0 ? await conversation.anchors(new Set(paths)) : new Map();
  const replan = async (): Promise<ReviewPlan> =>
    planReview(report, await conversation.threads(), anchors, policy);
  const { head } = report.mutagate;

  let plan = await replan();
  await editEach(conversation, plan.edit, failures);
  const comments = newIn(plan);
  if (comments.length > 0) {
    const error = await conversation
      .postReview(head, reviewBody(plan, policy), comments)
      .catch((reason: unknown) => reason);
    // Part of a refused review may be stored: only GitHub's list tells what is still unsaid.
    if (error === undefined || statusOf(error) === REFUSED) plan = await replan();
    if (statusOf(error) === REFUSED && comments.length > 1) {
      await postOneByOne(conversation, head, newIn(plan), failures);
      plan = await replan();
    } else if (error !== undefined && newIn(plan).length > 0) {
      failures.add('the review', error);
    }
  }
  // Last, so that a finding points only to a suggestion that GitHub has taken.
  await editEach(conversation, plan.reword, failures);
  return new Map([...plan.existing].map(([finding, { url }]) => [finding, url]));
}

const newIn = ({ create, suggest }: ReviewPlan): NewComment[] => [...create, ...suggest];

function reviewBody({ create, suggest }: ReviewPlan, { checkName }: ReviewPolicy): string {
  const news =
    create.length > 0
      ? `found ${count(create.length, 'new gap')} in the tests`
      : `has ${count(suggest.length, 'suggestion')} for the tests`;
  return `${prose(checkName, 100)} ${news}.`;
}

async function editEach(conversation: Conversation, edits: CommentEdit[], failures: Failures): Promise<void> {
  for (const { id, body } of edits) {
    await failures.attempt('changes to earlier comments', () => conversation.editInline(id, body));
  }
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
