import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { RunDetails } from '../../src/model/report.js';
import { runJob } from '../support/github/workflow.mjs';
import { startPullRequest } from './pull-request.js';
import { FILE, numberedSource, reportOf, type Planted } from './reports.js';

/** A pull request on the stand-in, and a way to publish reports on it with the built action, in a job with no checkout. */
export async function pullRequestToPublishOn(
  sources: Record<string, string> = { [FILE]: numberedSource(40) },
  others = {},
) {
  const { folder, origin, github } = await startPullRequest({ ...sources, ...others });
  const report = (planted: Planted[], details: Partial<RunDetails> = {}) =>
    reportOf(sources, planted, { head: origin.head, ...details });

  /** By their paths in the workspace. */
  async function publishFiles(files: Record<string, unknown>, { inputs = {}, ...options }: any = {}) {
    const install = (workspace: string) => {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(workspace, name)), { recursive: true });
        writeFileSync(join(workspace, name), typeof content === 'string' ? content : JSON.stringify(content));
      }
    };
    const job = await runJob(github, folder, {
      inputs: { mode: 'publish', reports: 'reports/**/report.json', reporters: 'markdown', ...inputs },
      sha: origin.base,
      checkout: null,
      install,
      ...options,
    });
    const notices = job.commands.filter((line) => line.startsWith('::notice::'));
    return { ...job, notices, writes: github.takeWrites() };
  }
  const publish = (planted: Planted[], { details, ...options }: any = {}) =>
    publishFiles({ 'reports/report.json': report(planted, details) }, options);
  const lines = () => github.inlineComments.map(({ line }) => line);
  return { folder, origin, github, report, publish, publishFiles, lines };
}
