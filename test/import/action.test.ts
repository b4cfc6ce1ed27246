import { expect, it } from 'vitest';
import { startPullRequest } from '../github/pull-request.js';
import { runJob } from '../support/github/workflow.mjs';
import { filesIn } from './recorded.js';

it("posts another tool's result as a review and a check", async () => {
  const { github, folder } = await startPullRequest({
    ...filesIn('projects', 'java'),
    ...filesIn('recorded', 'pit'),
  });
  const job = await runJob(github, folder, {
    inputs: { mode: 'publish', reports: '**/mutations.xml' },
    install: () => undefined,
  });
  expect(job).toMatchObject({ exitCode: 1, outputs: { outcome: 'fail', killed: '2', survived: '3' } });
  expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
  expect(github.inlineComments.map(({ path }) => path)).toEqual(Array(2).fill('src/main/java/shop/Fee.java'));
  expect(github.inlineComments.map(({ body }) => body).join('\n')).toContain('`total` equals `limit`');
});
