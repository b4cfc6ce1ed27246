import { messageOf } from '../model/errors.js';

/** What GitHub asks for when it names no time. */
const DEFAULT_WAIT_MS = 60_000;

/** The HTTP status of a failed call. Octokit gives 500 when no answer came. */
export const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : undefined;

const headersOf = (error: unknown): Record<string, string | undefined> =>
  (error as { response?: { headers?: Record<string, string> } } | undefined)?.response?.headers ?? {};

export const isServerFault = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

/** GitHub answers 403 both to a rate limit and to a missing permission. */
export function isRateLimit(error: unknown): boolean {
  const headers = headersOf(error);
  const saysSo = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0';
  return (
    statusOf(error) === 429 || (statusOf(error) === 403 && saysSo) || /rate limit/i.test(messageOf(error))
  );
}

/** The token may not do this, or the server has no such call. */
export const isRefusal = (error: unknown): boolean =>
  (statusOf(error) === 403 || statusOf(error) === 404) && !isRateLimit(error);

/** How long a rate limit lasts. */
export function waitAskedBy(error: unknown): number {
  const {
    date,
    'retry-after': after,
    'x-ratelimit-remaining': left,
    'x-ratelimit-reset': reset,
  } = headersOf(error);
  // The server's own clock counts: the runner's may differ.
  const now = Date.parse(date ?? '') || Date.now();
  const asked =
    after === undefined
      ? left === '0'
        ? Number(reset) * 1000 - now
        : NaN
      : Number(after) * 1000 || Date.parse(after) - now;
  return after === '0' ? 0 : Number.isNaN(asked) ? DEFAULT_WAIT_MS : Math.max(0, asked);
}
