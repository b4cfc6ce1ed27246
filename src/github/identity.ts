import { isServerFault, type Client } from './client.js';

const WORKFLOW_BOT = 'github-actions[bot]';

/** The account that the token's comments appear under. Anyone can paste a marker, so the author must match too. */
export async function whoAmI({ octokit, graphqlUrl }: Client): Promise<string> {
  const person = await octokit.rest.users.getAuthenticated().catch(unlessServerFault);
  if (person) return person.data.login;

  // The workflow's token and an App's are no user, but GraphQL names their bot.
  const answer = await octokit
    .graphql<{ viewer?: { login?: string } } | undefined>('query { viewer { login } }', { url: graphqlUrl })
    .catch(unlessServerFault);
  return answer?.viewer?.login?.replace(/(\[bot\])?$/, '[bot]') ?? WORKFLOW_BOT;
}

/** A refusal tells what kind of token it is. An outage does not, and a wrong guess would repeat every comment. */
function unlessServerFault(error: unknown): undefined {
  if (isServerFault(error)) throw error;
  return undefined;
}
