import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import { messageOf } from '../model/errors.js';

export interface Connection {
  apiUrl: string;
  graphqlUrl: string;
  token: string;
  owner: string;
  repo: string;
  fetch: typeof fetch;
}

export interface Patience {
  requestMs: number;
  /** For all calls of one client together. */
  totalMs: number;
  /** The waits before each further try of a call that is safe to repeat. */
  retryMs: number[];
}

export interface Client {
  octokit: Octokit;
  repository: { owner: string; repo: string };
  graphqlUrl: string;
}

const PATIENCE: Patience = { requestMs: 30_000, totalMs: 120_000, retryMs: [500, 2000] };

/** A call that creates a comment or appends annotations may have taken effect although it failed. */
const isRepeatable = (method: string, url: string): boolean =>
  method === 'GET' || url.endsWith('/graphql') || (method === 'PATCH' && url.includes('/comments/'));

/** The HTTP status of a failed call. Octokit gives 500 when no answer came. */
export const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : undefined;

export const isServerFault = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

/** GitHub answers 403 both to a rate limit and to a missing permission. */
export const isRateLimit = (error: unknown): boolean =>
  statusOf(error) === 429 || /rate limit/i.test(messageOf(error));

export function connect(connection: Connection, patience: Patience = PATIENCE): Client {
  const { apiUrl, graphqlUrl, token, owner, repo } = connection;
  const deadline = Date.now() + patience.totalMs;
  const quiet = (): void => undefined;
  const timedFetch: typeof fetch = (url, options) => {
    const time = Math.max(0, Math.min(patience.requestMs, deadline - Date.now()));
    if (time === 0) return Promise.reject(new Error('The time for calls to GitHub is used up'));
    return connection.fetch(url, { ...options, signal: AbortSignal.timeout(time) });
  };
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ''),
    userAgent: 'mutagate',
    request: { fetch: timedFetch },
    // Failures are reported once, by whoever made the call.
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  octokit.hook.wrap('request', async (request, options) => {
    for (const wait of isRepeatable(options.method, options.url) ? patience.retryMs : []) {
      try {
        return await request(options);
      } catch (error) {
        if (!isServerFault(error) || Date.now() + wait > deadline) throw error;
        await sleep(wait);
      }
    }
    return request(options);
  });
  return { octokit, repository: { owner, repo }, graphqlUrl };
}
