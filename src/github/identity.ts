import type { Client } from './client.js';
import { isRateLimit, isServerFault } from './faults.js';

const WORKFLOW_BOT = 'github-actions[bot]';

/** The account that the token's comments appear under. Anyone can paste a marker, so the author must match too. */
export async function whoAmI(client: Client): Promise<string> {
  const person = await client.octokit.rest.users.getAuthenticated().catch(ifRefused);
  if (person) return person.data.login;

  // The workflow's token and an App's are no user, but GraphQL names their bot.
  const answer = await client.query<{ viewer?: { login?: string } }>('query { viewer { login } }');
  return answer?.viewer?.login?.replace(/(\[bot\])?$/, '[bot]') ?? WORKFLOW_BOT;
}

/** A refusal tells what kind of token it is. An outage does not, and a wrong guess would repeat every comment. */
function ifRefused(error: unknown): undefined {
  if (isServerFault(error) || isRateLimit(error)) throw error;
  return undefined;
}
