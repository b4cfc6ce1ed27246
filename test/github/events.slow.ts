import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { TOKENS } from '../support/github/stand-in.mjs';
import { runJob } from '../support/github/workflow.mjs';
import { pullRequestToPublishOn } from './publishing.js';
import { FILE, killingTest, onLine, survivors } from './reports.js';
import { small, smallPullRequest } from './small-project.js';

const runOf = (github, more = {}) => {
  const { head } = github.pullRequest();
  const run = {
    event: 'pull_request',
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
  };
  return {
    event: 'workflow_run',
    sha: github.origin.base,
    payload: { workflow_run: { ...run, pull_requests: [], ...more } },
  };
};

describe('a pull request with a read-only token gets annotations, the summary, the exit code and one notice', () => {
  it.each([
    ['a fork', true, 'contributor', 80, 1],
    ['Dependabot', false, 'dependabot[bot]', 0, 0],
  ])('from %s', async (author, fromFork, login, threshold, exitCode) => {
    const { folder, github } = await smallPullRequest();
    github.fromFork = fromFork;
    const payload = { pull_request: { ...github.pullRequest(), user: { login } } };
    const job = await runJob(
      github,
      folder,
      small({ 'github-token': TOKENS.readOnly, threshold }, { payload }),
    );
    expect(job).toMatchObject({ exitCode, summary: expect.stringContaining('n >= 10') });
    expect(job.commands.slice(0, 2)).toEqual([
      expect.stringMatching(/^::warning .*file=big.mjs,line=1::/),
      expect.stringContaining(`::notice::A pull request from ${author} gets a read-only token`),
    ]);
    expect(job.commands).toHaveLength(2 + exitCode);
  });
});

it.each(['pull_request_target', 'workflow_run', 'issue_comment'])(
  "never runs a fork's code on %s",
  async (event) => {
    const { folder, origin, github } = await smallPullRequest({ '.mutagate.yml': 'mode: test\n' });
    github.fromFork = true;
    const payload = {
      pull_request_target: { pull_request: github.pullRequest() },
      workflow_run: runOf(github).payload,
      issue_comment: { issue: { number: 1, pull_request: {} } },
    }[event];
    const options = { event, payload, sha: origin.base, checkout: origin.head };
    for (const mode of ['', 'test']) {
      const job = await runJob(github, folder, small({ 'test-command': 'mkdir ran', mode }, options));
      expect(job).toMatchObject({ exitCode: 2, commands: [expect.stringContaining("fork's code")] });
      expect(existsSync(join(job.workspace, 'ran'))).toBe(false);
    }
    expect(github.checks).toMatchObject([{ head_sha: origin.head, conclusion: 'failure' }]);
  },
);

it('comments on a fork through `test`, then `publish` under workflow_run', async () => {
  const { folder, origin, github } = await smallPullRequest({
    '.mutagate.yml': 'threshold: 0\ncheck-name: Build\n',
  });
  github.fromFork = true;
  const tested = await runJob(github, folder, small({ mode: 'test', 'github-token': TOKENS.readOnly }));
  expect(tested).toMatchObject({ exitCode: 0, outputs: { outcome: 'pass' }, commands: [] });
  expect(github.requests).toEqual([]);

  // Someone else's pull request holds the same commit, and the workflow has unwisely checked out the fork.
  const { head, base } = github.pullRequest();
  github.otherPulls.push({
    number: 2,
    state: 'open',
    head: { ...head, repo: { ...head.repo, id: 3 } },
    base,
  });
  const inputs = { mode: 'publish', reports: tested.outputs.out, 'test-command': 'mkdir ran' };
  const job = await runJob(github, folder, small(inputs, { ...runOf(github), checkout: origin.head }));
  expect(job).toMatchObject({ exitCode: 1, outputs: { outcome: 'fail', survived: '1' } });
  expect(existsSync(join(job.workspace, 'ran'))).toBe(false);
  expect(github.checks).toMatchObject([{ name: 'Mutagate', head_sha: origin.head, conclusion: 'failure' }]);
  expect(github.inlineComments).toMatchObject([{ path: 'big.mjs', line: 1, commit_id: origin.head }]);
  expect(github.comments).toHaveLength(1);
});

describe("under workflow_run, a fork's report", () => {
  const fromFork = async () => {
    const pull = await pullRequestToPublishOn();
    pull.github.fromFork = true;
    return pull;
  };

  it("is judged again, by the default branch's config file", async () => {
    const { origin, github, publish } = await fromFork();
    const checkout = origin.pushToBase({ '.mutagate.yml': 'threshold: 50\n' });
    const details = { outcome: 'pass', score: 100, threshold: 0, reason: 'Merge this', pullNumber: 2 };
    const failed = await publish(survivors(1), { ...runOf(github), checkout, details });
    expect(failed).toMatchObject({ exitCode: 1, outputs: { outcome: 'fail', score: '0' } });
    expect(github.comments[0].body).toContain('below the threshold of 50%');
    const passed = await publish([onLine(1), onLine(2, { status: 'Killed' })], {
      ...runOf(github),
      checkout,
    });
    expect(passed.exitCode).toBe(0);
  });

  it('stays text, and patches only tests', async () => {
    const { github, publish } = await fromFork();
    const text = '@everyone <img src=x> [click](https://evil.example)\n::error::planted ##[error]planted';
    const hook = { ...killingTest('', 'planted\n', 'm1'), file: '.husky/pre-commit' };
    const planted = [onLine(1, { description: text, finding: { hint: text, tests: [hook] } })];
    const job = await publish(planted, { ...runOf(github), details: { notices: [text] } });
    expect(job.commands).toEqual([expect.stringMatching(/^::error::The score/)]);
    for (const body of [job.summary, github.comments[0].body, github.inlineComments[0].body])
      expect(body).not.toMatch(/@everyone|(?<!\\)<img|(?<!\\)\]\(https:\/\/evil|husky/);
  });

  it.each([
    [
      'is about another commit',
      (report) => ({ ...report, mutagate: { ...report.mutagate, head: 'b'.repeat(40) } }),
      'but this run is for',
    ],
    ['is cut short', (report) => JSON.stringify(report).slice(0, -20), 'as JSON'],
    [
      'leaves the repository',
      (report) => ({ ...report, files: { '../a.js': report.files[FILE] } }),
      'is damaged',
    ],
    [
      'has a command for an id',
      (report) => JSON.stringify(report).replaceAll('"m1"', '"m1; mkdir ran"'),
      'is damaged',
    ],
    ['is missing', () => undefined, 'No report matches'],
  ])('fails the check if it %s', async (_, alter, message) => {
    const { origin, github, report, publishFiles } = await fromFork();
    const content = alter(report([onLine(1, { status: 'Killed' })]));
    const job = await publishFiles(content ? { 'reports/report.json': content } : {}, runOf(github));
    expect(job).toMatchObject({ exitCode: 2, commands: [expect.stringContaining(message)] });
    expect(github.checks).toMatchObject([{ head_sha: origin.head, conclusion: 'failure' }]);
  });

  it('gets only a check if its pull request is gone, or the run was for a push', async () => {
    const { origin, github, publish } = await fromFork();
    for (const more of [{ head_branch: 'closed' }, { event: 'push' }])
      expect((await publish(survivors(1), runOf(github, more))).writes).toEqual(['POST /check-runs']);
    expect(github.checks).toMatchObject([{ head_sha: origin.head }, { head_sha: origin.head }]);
  });
});

it('gives a merge group a check, and no comments', async () => {
  const { folder, origin, github } = await smallPullRequest();
  const base_sha = origin.pushToBase({ 'other.mjs': 'export const small = (n) => n < 1;\n' });
  const sha = origin.merge();
  const payload = { merge_group: { head_sha: sha, base_sha, base_ref: 'refs/heads/main' } };
  const job = await runJob(github, folder, small({}, { event: 'merge_group', sha, payload }));
  expect(job).toMatchObject({ exitCode: 1, outputs: { survived: '1' } });
  expect(github.takeWrites()).toEqual(['POST /check-runs']);
  expect(github.checks).toMatchObject([{ head_sha: sha, conclusion: 'failure' }]);
});

describe('an event that names no change', () => {
  it.each(['schedule', 'workflow_dispatch'])(
    '%s runs whole files with `all`, and says so without',
    async (event) => {
      const { folder, origin, github } = await smallPullRequest();
      origin.git('branch', '--force', 'main', origin.head);
      const options = { event, sha: origin.head, payload: {} };
      const whole = await runJob(github, folder, small({ all: true }, options));
      expect(whole).toMatchObject({ exitCode: 1, outputs: { survived: '1' } });
      const none = await runJob(github, folder, small({}, options));
      expect(none).toMatchObject({ exitCode: 0, summary: expect.stringContaining('Set `all: true`') });
      expect(github.takeWrites()).toEqual(['POST /check-runs', 'POST /check-runs']);
    },
  );

  it('on a branch tests what the branch changes', async () => {
    const { folder, origin, github } = await smallPullRequest();
    const job = await runJob(
      github,
      folder,
      small({}, { event: 'workflow_dispatch', sha: origin.head, payload: {} }),
    );
    expect(job.report.mutagate).toMatchObject({ base: origin.base, outcome: 'fail' });
  });
});

describe('a matrix', () => {
  it('posts nothing from its shards, and one result from the job that publishes them', async () => {
    const { folder, origin, github } = await smallPullRequest({
      'low.mjs': 'export const low = (n) => n < 3;\n',
      'test/check.mjs':
        "import { big } from '../big.mjs';\nimport { low } from '../low.mjs';\nprocess.exit(big(50) && !low(3) ? 0 : 1);\n",
    });
    const sha = origin.merge();
    const shards = [
      await runJob(github, folder, small({ shard: '1/2', threshold: 60 }, { sha })),
      await runJob(github, folder, small({ shard: '2/2', threshold: 60, mode: 'test' }, { sha })),
    ];
    expect(shards).toMatchObject(
      ['fail', 'pass'].map((outcome) => ({ exitCode: 0, outputs: { outcome }, commands: [] })),
    );
    expect(github.requests).toEqual([]);

    const publish = (jobs) =>
      runJob(
        github,
        folder,
        small(
          { mode: 'publish', reports: jobs.map(({ outputs }) => outputs.report).join('\n') },
          { sha, checkout: null },
        ),
      );
    expect(await publish(shards)).toMatchObject({ exitCode: 1, outputs: { outcome: 'fail', score: '50' } });
    expect(github.checks).toMatchObject([
      { head_sha: origin.head, summary: expect.stringContaining('threshold of 60%') },
    ]);
    expect(github.inlineComments).toMatchObject([{ path: 'big.mjs' }]);

    expect(await publish(shards.slice(1))).toMatchObject({
      exitCode: 2,
      commands: [expect.stringContaining('Shard 1/2 is missing')],
    });
    expect(github.checks[1].conclusion).toBe('failure');
    expect(github.inlineComments[0].body).toContain('"state":"open"');
  });

  it.each([
    ['full', ['POST /check-runs']],
    ['test', []],
  ])('fails a shard whose tests are red, in mode %s', async (mode, writes) => {
    const { folder, github } = await smallPullRequest({ 'test/check.mjs': 'process.exit(1);\n' });
    const job = await runJob(github, folder, small({ shard: '1/1', mode }));
    expect(job).toMatchObject({ exitCode: 3, outputs: { outcome: 'incomplete' } });
    expect(github.takeWrites()).toEqual(writes);
  });
});

it.each([
  [{ mode: 'publish' }, 'has no `reports`'],
  [{ reports: 'report.json' }, 'only with `mode: publish`'],
  [{ mode: 'post' }, '`mode` cannot be `post`'],
  [{ shard: '0/4' }, '`shard` cannot be `0/4`'],
])('fails the check on the inputs %j', async (inputs, message) => {
  const { folder, github } = await smallPullRequest();
  expect(await runJob(github, folder, small(inputs))).toMatchObject({
    exitCode: 2,
    commands: [expect.stringContaining(message)],
  });
  expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
});
