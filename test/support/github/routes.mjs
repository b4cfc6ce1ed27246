import { checkFields, checkInlineComment, checkOutput, checkText, demand } from './rules.mjs';

const REPOSITORY = '/repos/{owner}/{repo}';
const PULL = `${REPOSITORY}/pulls/{pull_number}`;
const ISSUE = `${REPOSITORY}/issues/{issue_number}`;

function find(list, id) {
  const found = list.find((item) => item.id === Number(id));
  demand(found, 'Not Found', 404);
  return found;
}

function edit(comment, body) {
  checkFields(body, ['body']);
  checkText(body.body);
  return Object.assign(comment, body);
}

function addInline(github, user, commit_id, comments) {
  demand(github.origin.commits().includes(commit_id), 'The commitOID is not part of the pull request');
  for (const comment of comments) {
    checkInlineComment(comment, github.files());
    demand(!github.refuses(comment), 'Line could not be resolved');
  }
  return comments.map((comment) => github.addInlineComment({ ...comment, commit_id, user }));
}

function updateCheck(check, user, { output, ...fields }) {
  demand(user.type === 'Bot', 'You must authenticate via a GitHub App.', 403);
  demand(fields.status !== 'completed' || fields.conclusion, '"conclusion" wasn\'t supplied');
  if (output) checkOutput(output);
  const { annotations = [], ...texts } = output ?? {};
  check.annotations.push(...annotations);
  return Object.assign(check, fields, texts, fields.conclusion && { status: 'completed' });
}

function reviewThreads(github, { number, after = '0' }) {
  const all = github.inlineComments.filter((comment) => !comment.in_reply_to_id);
  const end = Number(after) + 100;
  const nodes = all.slice(Number(after), end).map(({ id }) => ({
    isResolved: github.resolved.has(id),
    comments: { nodes: [{ fullDatabaseId: String(id) }] },
  }));
  const pageInfo = { hasNextPage: end < all.length, endCursor: String(end) };
  return { repository: { pullRequest: number === 1 ? { reviewThreads: { pageInfo, nodes } } : null } };
}

const allPulls = (github) => [...github.otherPulls, github.pullRequest()];

/** By their names in GitHub's OpenAPI description. Each gives a status and a body; an array is paged. */
export const ROUTES = {
  'GET /user': (github, { user }) => {
    demand(user.type === 'User', 'Resource not accessible by integration', 403);
    return [200, user];
  },
  'POST /graphql': (github, { user, body }) => {
    if (body.query.includes('reviewThreads')) return [200, { data: reviewThreads(github, body.variables) }];
    demand(body.query.replace(/\s/g, '') === 'query{viewer{login}}', 'The stand-in knows no such query');
    return [200, { data: { viewer: { login: user.login } } }];
  },
  [`GET ${REPOSITORY}/pulls`]: (github, { query }) => [
    200,
    allPulls(github).filter(({ head }) =>
      [undefined, `${head.repo.owner.login}:${head.ref}`].includes(query.head),
    ),
  ],
  [`GET ${REPOSITORY}/commits/{commit_sha}/pulls`]: (github, { id }) => [
    200,
    allPulls(github).filter(({ head }) => head.sha === id),
  ],
  [`GET ${PULL}`]: (github) => [200, github.pullRequest()],
  [`GET ${PULL}/files`]: (github) => [200, github.files()],
  [`GET ${PULL}/comments`]: (github) => [200, github.inlineComments.map((each) => github.moved(each))],
  [`POST ${PULL}/reviews`]: (github, { user, body }) => {
    checkFields(body, ['commit_id', 'event', 'body'], ['comments']);
    checkText(body.body);
    demand(body.event === 'COMMENT', 'A bot must not approve or block');
    const comments = addInline(github, user, body.commit_id, body.comments ?? []);
    github.reviews.push({ ...body, id: github.nextId(), user, comments });
    return [200, github.reviews.at(-1)];
  },
  [`POST ${PULL}/comments`]: (github, { user, body: { commit_id, ...comment } }) => [
    201,
    addInline(github, user, commit_id, [comment])[0],
  ],
  [`PATCH ${REPOSITORY}/pulls/comments/{comment_id}`]: (github, { id, body }) => [
    200,
    edit(find(github.inlineComments, id), body),
  ],
  [`GET ${ISSUE}/comments`]: (github) => [200, github.comments],
  [`POST ${ISSUE}/comments`]: (github, { user, body }) => [201, github.addComment(edit({ user }, body))],
  [`PATCH ${REPOSITORY}/issues/comments/{comment_id}`]: (github, { id, body }) => [
    200,
    edit(find(github.comments, id), body),
  ],
  [`POST ${REPOSITORY}/check-runs`]: (github, { user, body }) => {
    checkFields(body, ['name', 'head_sha'], ['external_id', 'status', 'conclusion', 'output']);
    demand(github.origin.hasCommit(body.head_sha), `No commit found for SHA: ${body.head_sha}`);
    github.checks.push(updateCheck({ id: github.nextId(), status: 'queued', annotations: [] }, user, body));
    return [201, github.checks.at(-1)];
  },
  [`GET ${REPOSITORY}/commits/{ref}/check-runs`]: (github, { id, query }) => {
    const check_runs = github.checks
      .filter(({ head_sha, name }) => head_sha === id && name === query.check_name)
      .slice(-1);
    return [200, { total_count: check_runs.length, check_runs }];
  },
  [`GET ${REPOSITORY}/check-runs/{check_run_id}`]: (github, { id }) => {
    const { annotations, ...check } = find(github.checks, id);
    return [200, { ...check, output: { annotations_count: annotations.length } }];
  },
  [`POST ${REPOSITORY}/statuses/{sha}`]: (github, { id, body }) => {
    checkFields(body, ['state', 'context'], ['description', 'target_url']);
    demand(github.origin.hasCommit(id), `No commit found for SHA: ${id}`);
    demand(
      /^[\0-\ud7ff]{0,140}$/.test(body.description ?? ''),
      'Description is too long, or holds 4-byte characters',
    );
    github.statuses.push({ ...body, sha: id });
    return [201, github.statuses.at(-1)];
  },
  [`PATCH ${REPOSITORY}/check-runs/{check_run_id}`]: (github, { user, id, body }) => {
    checkFields(body, [], ['status', 'conclusion', 'output']);
    return [200, updateCheck(find(github.checks, id), user, body)];
  },
};
