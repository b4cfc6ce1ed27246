import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Client } from '../../src/github/client.js';
import { Failures } from '../../src/github/failures.js';
import { publish, type Destination } from '../../src/github/publish.js';
import type { RunDetails } from '../../src/model/report.js';
import { Origin } from '../support/github/origin.mjs';
import { OWNER, REPO, SERVER_URL, StandIn, TOKENS } from '../support/github/stand-in.mjs';
import { temporaryFolder } from '../support/repository.js';
import { FILE, numberedSource, reportOf, type Planted } from './reports.js';

type Sources = Record<string, string>;

export interface PostOptions extends Partial<Destination> {
  token?: string;
  details?: Partial<RunDetails>;
  requestMs?: number;
}

export async function startPullRequest(change: Sources, base: Sources = {}) {
  const folder = temporaryFolder();
  const origin = new Origin(join(folder, 'origin'), base);
  origin.push(change);
  const github = await StandIn.start(origin);
  onTestFinished(() => github.close());
  return { folder, origin, github };
}

/** A pull request on the stand-in, and a way to publish a report on it from this process. */
export async function openPullRequest(sources: Sources = { [FILE]: numberedSource(40) }, base: Sources = {}) {
  const { origin, github } = await startPullRequest(sources, base);
  const clientFor = (token = TOKENS.workflow, requestMs = 30_000) =>
    new Client(
      { apiUrl: github.url, graphqlUrl: github.graphqlUrl, token, owner: OWNER, repo: REPO, fetch },
      { requestMs, totalMs: 60_000, retryMs: [1, 1] },
    );

  async function post(planted: Planted[], { token, details, requestMs, ...to }: PostOptions = {}) {
    const { head } = origin;
    const report = reportOf(sources, planted, { head, tested: head, ...details });
    const failures = new Failures();
    const repositoryUrl = `${SERVER_URL}/${OWNER}/${REPO}`;
    const destination = {
      checkName: 'Mutagate',
      maxComments: 10,
      commit: head,
      pullNumber: 1,
      repositoryUrl,
      ...to,
    };
    const annotated = await publish(
      clientFor(token, requestMs),
      { report, reportPath: '' },
      destination,
      failures,
    );
    return { annotated, notice: failures.notice(), writes: github.takeWrites() };
  }
  const lines = () => github.inlineComments.map(({ line }) => line);
  return { origin, github, sources, clientFor, post, lines };
}
