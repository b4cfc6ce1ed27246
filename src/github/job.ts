import { resolve } from 'node:path';
import * as core from '@actions/core';
import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import type { PullRequestRefs } from '../model/change.js';
import { ExitCode } from '../model/errors.js';
import { exitCodeOfPart } from '../model/score.js';
import type { Settings } from '../model/settings.js';
import { Client } from './client.js';
import {
  isPrivileged,
  refuseForeignCode,
  restrictionOf,
  subjectOf,
  type Payload,
  type Subject,
  type WorkflowEvent,
} from './event.js';
import { Failures } from './failures.js';
import { findPull } from './find-pull.js';
import { publish, type Destination } from './publish.js';
import { exitCodeFor, type Result } from './result.js';
import { annotateInLog, conclude, setOutputs, writeJobSummary } from './step.js';

export type Publishing = Pick<Settings, 'checkName' | 'maxComments' | 'failStep' | 'mode'>;

/** The workflow's job that the action runs in: what it gives, and what it gets back. */
export class Job {
  private readonly token = core.getInput('github-token');
  private readonly event: WorkflowEvent = {
    name: context.eventName,
    sha: context.sha,
    payload: context.payload as Payload,
  };
  private subject?: Subject;

  readonly workingDirectory = resolve(process.env.GITHUB_WORKSPACE ?? '', core.getInput('working-directory'));

  inputs(names: readonly string[]): Record<string, string> {
    return Object.fromEntries(names.map((name) => [name, core.getInput(name)]));
  }

  /** Finds out what the event is about. Call it first. */
  async identify(): Promise<void> {
    this.subject = await subjectOf(this.event, this.connect());
  }

  /** The commits that the event names, if it names a change. */
  get refs(): PullRequestRefs | undefined {
    const refs = this.subject?.refs;
    return refs && { ...refs, credentials: { serverUrl: context.serverUrl, token: this.token } };
  }

  /** Whether the event names no change, but only a branch. */
  get isUnprompted(): boolean {
    return ['schedule', 'workflow_dispatch'].includes(this.event.name);
  }

  /** What such a branch is compared with: a shallow checkout does not know the default branch. */
  get defaultBranch(): string | undefined {
    return this.event.payload.repository?.default_branch;
  }

  /** The commit that reports must be about, if the event names one. */
  get head(): string | undefined {
    return this.subject?.refs?.headSha ?? this.subject?.runCommit;
  }

  /** Where the job has a write token whoever wrote the code: the default branch's commit, the only one to trust. */
  get trustedCommit(): string | undefined {
    return isPrivileged(this.event) ? this.event.sha : undefined;
  }

  /** Throws if the change's code must not run here. */
  admitCode(): void {
    refuseForeignCode(this.event, this.subject ?? { foreign: true });
  }

  /** Delivers the result by every road that is open, and gives the exit code, which none of them can change. */
  async finish(result: Result, settings: Publishing): Promise<ExitCode> {
    const { report } = result;
    const isPart = settings.mode === 'test' || report?.mutagate.shard !== undefined;
    const exitCode = isPart && report ? exitCodeOfPart(report) : exitCodeFor(result);
    const failures = new Failures();
    const to = this.destinationOf(result, settings);
    if (report) await failures.attempt('the outputs', () => setOutputs(report, result.reportPath));
    await failures.attempt('the job summary', () => writeJobSummary(result, to));

    // A shard's comments would call the other shards' findings gone, and its check can only tell of a failure.
    if (!isPart) await this.post(result, to, settings, failures);
    else if (settings.mode !== 'test' && exitCode !== ExitCode.Pass)
      await this.post(result, { ...to, pullNumber: undefined }, settings, failures);
    const notice = failures.notice(this.subject && restrictionOf(this.event, this.subject));
    if (notice) core.notice(notice);
    return conclude(result, exitCode, settings.failStep);
  }

  private destinationOf({ report }: Result, settings: Publishing): Destination {
    const repositoryUrl = `${context.serverUrl}/${process.env.GITHUB_REPOSITORY}`;
    const { refs, foreign, runCommit, pullNumber } = this.subject ?? {};
    // A run of the repository's own may go on to test any commit.
    const named = refs?.headSha ?? (foreign || settings.mode === 'publish' ? runCommit : undefined);
    return {
      ...settings,
      repositoryUrl,
      runUrl: context.runId ? `${repositoryUrl}/actions/runs/${context.runId}` : undefined,
      commit: named ?? report?.mutagate.head ?? context.sha,
      pullNumber,
    };
  }

  private async post(
    result: Result,
    to: Destination,
    { mode }: Publishing,
    failures: Failures,
  ): Promise<void> {
    const client = this.connect();
    if (!client) failures.add('to GitHub', 'The `github-token` input is empty, or this is not a workflow');
    const { workflow_run: run, repository } = this.event.payload;
    const pullNumber =
      to.pullNumber ??
      (client && run && mode === 'publish'
        ? await failures.attempt('the comments', () => findPull(client, run, repository))
        : undefined);
    const annotated =
      client !== undefined && (await publish(client, result, { ...to, pullNumber }, failures));
    if (result.report && !annotated) annotateInLog(result.report);
  }

  /** The toolkit's default address is never used: the token may belong to another server. */
  private connect(): Client | undefined {
    const {
      GITHUB_API_URL: apiUrl,
      GITHUB_GRAPHQL_URL: graphqlUrl,
      GITHUB_REPOSITORY: repository,
    } = process.env;
    if (!apiUrl || !repository || !this.token) return undefined;
    return new Client({
      ...context.repo,
      apiUrl,
      graphqlUrl: graphqlUrl || `${apiUrl.replace(/(\/v3)?\/*$/, '')}/graphql`,
      token: this.token,
      // It goes through the runner's proxy, if there is one.
      fetch: defaults.request?.fetch as typeof fetch,
    });
  }
}
