import { resolve } from 'node:path';
import * as core from '@actions/core';
import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import type { PullRequestRefs } from '../model/change.js';
import type { ExitCode } from '../model/errors.js';
import type { Settings } from '../model/settings.js';
import { connect, type Client } from './client.js';
import { refuseForeignCode, subjectOf, type Payload, type Subject } from './event.js';
import { Failures } from './failures.js';
import { publish } from './publish.js';
import type { Result } from './result.js';
import { annotateInLog, conclude, setOutputs, writeJobSummary } from './step.js';

export type Publishing = Pick<Settings, 'checkName' | 'maxComments' | 'failStep'>;

/** The workflow's job that the action runs in: what it gives, and what it gets back. */
export class Job {
  private readonly token = core.getInput('github-token');
  private subject?: Subject;

  readonly workingDirectory = resolve(process.env.GITHUB_WORKSPACE ?? '', core.getInput('working-directory'));

  inputs(names: readonly string[]): Record<string, string> {
    return Object.fromEntries(names.map((name) => [name, core.getInput(name)]));
  }

  /** The commits that the event names. Throws if their code must not run here. */
  async admitChange(): Promise<PullRequestRefs | undefined> {
    const event = { name: context.eventName, sha: context.sha, payload: context.payload as Payload };
    this.subject = await subjectOf(event, this.connect());
    refuseForeignCode(event, this.subject);
    const { refs } = this.subject;
    return refs && { ...refs, credentials: { serverUrl: context.serverUrl, token: this.token } };
  }

  /** Delivers the result by every road that is open, and gives the exit code, which none of them can change. */
  async finish(result: Result, settings: Publishing): Promise<ExitCode> {
    const { report } = result;
    const failures = new Failures();
    const destination = {
      ...settings,
      repositoryUrl: `${context.serverUrl}/${process.env.GITHUB_REPOSITORY}`,
      commit:
        this.subject?.refs?.headSha ?? this.subject?.refusedCommit ?? report?.mutagate.head ?? context.sha,
      pullNumber: this.subject?.pullNumber,
    };
    if (report) await failures.attempt('the outputs', () => setOutputs(report, result.reportPath));
    await failures.attempt('the job summary', () => writeJobSummary(result, destination));

    const client = this.connect();
    if (!client) failures.add('to GitHub', 'The `github-token` input is empty, or this is not a workflow');
    const annotated = client !== undefined && (await publish(client, result, destination, failures));
    if (report && !annotated) annotateInLog(report);
    const notice = failures.notice();
    if (notice) core.notice(notice);
    return conclude(result, settings.failStep);
  }

  /** The toolkit's default address is never used: the token may belong to another server. */
  private connect(): Client | undefined {
    const {
      GITHUB_API_URL: apiUrl,
      GITHUB_GRAPHQL_URL: graphqlUrl,
      GITHUB_REPOSITORY: repository,
    } = process.env;
    if (!apiUrl || !repository || !this.token) return undefined;
    return connect({
      ...context.repo,
      apiUrl,
      graphqlUrl: graphqlUrl || `${apiUrl.replace(/(\/v3)?\/*$/, '')}/graphql`,
      token: this.token,
      // It goes through the runner's proxy, if there is one.
      fetch: defaults.request?.fetch as typeof fetch,
    });
  }
}
