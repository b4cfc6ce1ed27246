import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import { isRateLimit, isServerFault, waitAskedBy } from './faults.js';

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
  /** The waits before each further try after a server's fault. */
  retryMs: number[];
}

const PATIENCE: Patience = { requestMs: 20_000, totalMs: 120_000, retryMs: [1000, 2000] };
const MOST_WAITS = 3;

/** A call that creates a comment or appends annotations may have taken effect although it failed. */
const isRepeatable = (method: string, url: string): boolean =>
  method === 'GET' ||
  /\/graphql$|\/statuses\//.test(url) ||
  (method === 'PATCH' && url.includes('/comments/'));

/** Calls GitHub with bounded patience: it waits out a rate limit as told, and repeats only what is safe to repeat. */
export class Client {
  readonly octokit: Octokit;
  readonly repository: { owner: string; repo: string };
  private readonly deadline: number;
  /** A rate limit holds for every call, not only for the one that met it. */
  private limit?: { until: number; error: unknown };

  constructor(
    private readonly connection: Connection,
    private readonly patience: Patience = PATIENCE,
  ) {
    const { apiUrl, token, owner, repo } = connection;
    const quiet = (): void => undefined;
    this.repository = { owner, repo };
    this.deadline = Date.now() + patience.totalMs;
    this.octokit = new Octokit({
      auth: token,
      baseUrl: apiUrl.replace(/\/+$/, ''),
      userAgent: 'mutagate',
      request: { fetch: this.timedFetch },
      // Failures are reported once, by whoever made the call.
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    this.octokit.hook.wrap('request', (request, options) => {
      const send = (): ReturnType<typeof request> => this.withinLimits(async () => request(options));
      return isRepeatable(options.method, options.url) && options.request.retries !== 0
        ? this.once(
            async () => send(),
            () => undefined,
          )
        : send();
    });
  }

  /** Creates something once. After a server's fault, `find` looks whether it was stored all the same. */
  async once<Made>(
    create: () => Promise<Made>,
    find: () => Promise<Made | undefined> | undefined,
  ): Promise<Made> {
    for (let tries = 0; ; tries++) {
      try {
        return await create();
      } catch (error) {
        if (!isServerFault(error)) throw error;
        const wait = this.patience.retryMs[tries];
        const triesAgain = wait !== undefined && Date.now() + wait < this.deadline;
        // The server may still be at work on a call that its gateway has given up on.
        if (triesAgain) await sleep(wait);
        const found = await find();
        if (found !== undefined) return found;
        if (!triesAgain) throw error;
      }
    }
  }

  /** Gives undefined if the server can't answer the query, or the token may not ask it. */
  async query<Data>(query: string, variables?: object): Promise<Data | undefined> {
    try {
      const answer = await this.octokit.request({
        method: 'POST',
        url: this.connection.graphqlUrl,
        query,
        variables,
      });
      const { data, errors } = answer.data as { data?: Data | null; errors?: { type?: string }[] };
      if (errors?.some(({ type }) => type === 'RATE_LIMITED'))
        throw new Error("GraphQL's rate limit is used up");
      return data ?? undefined;
    } catch (error) {
      if (isServerFault(error) || isRateLimit(error)) throw error;
      return undefined;
    }
  }

  private async withinLimits<Answer>(send: () => Promise<Answer>): Promise<Answer> {
    for (let waits = 0; ; waits++) {
      const { limit } = this;
      if (limit && limit.until > this.deadline) throw limit.error;
      // A timer may fire a little early.
      if (limit && limit.until > Date.now()) await sleep(limit.until - Date.now() + 10);
      try {
        return await send();
      } catch (error) {
        if (!isRateLimit(error)) throw error;
        this.limit = { until: Date.now() + waitAskedBy(error), error };
        if (waits === MOST_WAITS) throw error;
      }
    }
  }

  private readonly timedFetch: typeof fetch = (url, options) => {
    const time = Math.min(this.patience.requestMs, this.deadline - Date.now());
    if (time <= 0) return Promise.reject(new Error('The time for calls to GitHub is used up'));
    return this.connection.fetch(url, { ...options, signal: AbortSignal.timeout(time) });
  };
}
