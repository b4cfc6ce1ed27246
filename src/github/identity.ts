import { isRateLimit, isServerFault, type Client } from './client.js';

const WORKFLOW_BOT = 'github-actions[bot]';

/** The account that the token's comments appear under. Anyone can paste a marker, so the author must match too. */
export async function whoAmI({ octokit, graphqlUrl }: Client): Promise<string> {
  const person = await octokit.rest.users.getAuthenticated().catch(ifRefused);
  if (person) return person.data.login;

  // The workflow's token and an App's are no user, but GraphQL names their bot.
  const query = 'query { viewer { login } }';
  const answer = await octokit.request({ method: 'POST', url: graphqlUrl, query }).catch(ifRefused);
  const body = answer?.data as { data?: { viewer?: { login?: string } } } | undefined;
  return body?.data?.viewer?.login?.replace(/(\[bot\])?$/, '[bot]') ?? WORKFLOW_BOT;
}

/** A refusal tells what kind of token it is. An outage does not, and a wrong guess would repeat every comment. */
function ifRefused(error: unknown): undefined {
  if (isServerFault(error) || isRateLimit(error)) throw error;
  return undefined;
}
