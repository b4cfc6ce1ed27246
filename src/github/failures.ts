import { messageOf } from '../model/errors.js';
import { clip } from '../report/markdown/text.js';
import { isRefusal, statusOf } from './faults.js';

/** Collects what could not be posted, so that one part's failure stops no other, and the user hears of it once. */
export class Failures {
  private readonly errors = new Map<string, unknown>();

  /** Gives undefined if the work failed. */
  async attempt<T>(part: string, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.add(part, error);
      return undefined;
    }
  }

  add(part: string, error: unknown): void {
    if (!this.errors.has(part)) this.errors.set(part, error);
  }

  /** `restriction` says why the event's token may be unable to write. */
  notice(restriction?: string): string | undefined {
    if (this.errors.size === 0) return undefined;
    if (restriction && [...this.errors.values()].every(isRefusal)) return restriction;
    const parts = new Intl.ListFormat('en', { type: 'disjunction' }).format(this.errors.keys());
    const causes = new Set([...this.errors.values()].map(explain));
    return `Could not post ${parts}. ${[...causes].join(' ')} The step's exit code still follows the result.`;
  }
}

function explain(error: unknown): string {
  const status = statusOf(error);
  const message = clip(messageOf(error).replace(/ - https:\S+$/, ''), 200).replace(/\.$/, '');
  const answered = error instanceof Error && 'response' in error && error.response !== undefined;
  if (!answered) return status === undefined ? `${message}.` : `GitHub did not answer (${message}).`;

  const answer = `GitHub answered ${status} (${message}).`;
  if (status === 401) return `${answer} Check the \`github-token\` input.`;
  if (/GitHub App/.test(message))
    return `${answer} A personal token can't create checks, and needs access to commit statuses in their place.`;
  if (!isRefusal(error)) return answer;
  return `${answer} The job needs the permissions \`pull-requests: write\` and \`checks: write\`; a fork's pull request never gets them.`;
}
