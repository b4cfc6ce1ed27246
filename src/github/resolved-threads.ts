import type { Client } from './client.js';

const QUERY = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}`;

interface Page {
  pageInfo?: { hasNextPage: boolean; endCursor?: string };
  nodes?: ({ isResolved: boolean; comments: { nodes: ({ fullDatabaseId?: string } | null)[] } } | null)[];
}

/**
 * The ids of the first comments of resolved threads, which only GraphQL knows. Where it can't say, they count as open:
 * they then keep their places under `max-comments`, and are not raised again either.
 */
export async function resolvedThreads(client: Client, number: number): Promise<Set<number>> {
  const resolved = new Set<number>();
  let after: string | undefined;
  do {
    const data = await client
      .query<{ repository?: { pullRequest?: { reviewThreads?: Page } } }>(QUERY, {
        ...client.repository,
        number,
        after,
      })
      .catch(() => undefined);
    const { nodes, pageInfo } = data?.repository?.pullRequest?.reviewThreads ?? {};
    for (const thread of nodes ?? []) {
      if (thread?.isResolved) resolved.add(Number(thread.comments.nodes[0]?.fullDatabaseId));
    }
    after = pageInfo?.hasNextPage ? pageInfo.endCursor : undefined;
  } while (after);
  return resolved;
}
