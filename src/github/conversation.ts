import { anchorsIn, type Anchors } from './anchors.js';
import type { Client } from './client.js';
import { KILLED, OPEN, readMarker, saysTheSame, type Marker } from './marker.js';
import { resolvedThreads } from './resolved-threads.js';
import type { NewComment, Thread, Threads } from './thread.js';

const PAGE = { per_page: 100 };

interface Posted {
  user: { login: string } | null;
  body?: string;
}

interface OwnComment extends Omit<Thread, 'mutants'> {
  line?: number;
  marker: Exclude<Marker, { kind: 'summary' }>;
}

interface InlineFields {
  path: string;
  body: string;
  line: number;
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

const onTheHead = ({ path, startLine, line, body }: NewComment): InlineFields => ({
  path,
  body,
  line,
  side: 'RIGHT',
  ...(startLine !== undefined && { start_line: startLine, start_side: 'RIGHT' }),
});

/** One check's side of a pull request: it sees and edits no comment but its own. */
export class Conversation {
  private readonly pull: { owner: string; repo: string; pull_number: number };
  private readonly issue: { owner: string; repo: string; issue_number: number };
  private resolved?: Promise<ReadonlySet<number>>;

  constructor(
    private readonly client: Client,
    pullNumber: number,
    private readonly self: { login: string; checkName: string },
  ) {
    this.pull = { ...client.repository, pull_number: pullNumber };
    this.issue = { ...client.repository, issue_number: pullNumber };
  }

  private get rest(): Client['octokit']['rest'] {
    return this.client.octokit.rest;
  }

  async head(): Promise<string> {
    return (await this.rest.pulls.get(this.pull)).data.head.sha;
  }

  /** Reads no further than it must: a pull request may have thousands of files. */
  async anchors(paths: ReadonlySet<string>): Promise<Anchors> {
    const files: { filename: string; patch?: string }[] = [];
    const pages = this.client.octokit.paginate.iterator(this.rest.pulls.listFiles, { ...this.pull, ...PAGE });
    for await (const { data } of pages) {
      files.push(...data.filter(({ filename }) => paths.has(filename)));
      if (files.length >= paths.size) break;
    }
    return anchorsIn(files);
  }

  async threads(): Promise<Threads> {
    const own = await this.ownInline();
    const resolved =
      own.length > 0
        ? await (this.resolved ??= resolvedThreads(this.client, this.pull.pull_number))
        : undefined;
    const threads: Threads = { findings: [], suggestions: [], dismissed: [] };
    for (const { marker, line, ...comment } of own) {
      const thread = { ...comment, mutants: marker.mutants };
      // To resolve what is fixed is only to tidy up: if that gap comes back, it is news.
      if (resolved?.has(thread.id) && marker.state !== KILLED)
        threads.dismissed.push({ ...thread, kind: marker.kind });
      else if (marker.state !== OPEN) continue;
      else if (marker.kind === 'finding') threads.findings.push(thread);
      else threads.suggestions.push({ ...thread, line, tests: marker.tests, replaces: marker.replaces });
    }
    return threads;
  }

  async postReview(commit: string, body: string, comments: NewComment[]): Promise<void> {
    const review = { commit_id: commit, event: 'COMMENT' as const, body, comments: comments.map(onTheHead) };
    await this.client.once<unknown>(
      () => this.rest.pulls.createReview({ ...this.pull, ...review }),
      () => this.findAny(comments),
    );
  }

  async postInline(commit: string, comment: NewComment): Promise<void> {
    await this.client.once<unknown>(
      () => this.rest.pulls.createReviewComment({ ...this.pull, commit_id: commit, ...onTheHead(comment) }),
      () => this.findAny([comment]),
    );
  }

  async editInline(id: number, body: string): Promise<void> {
    await this.rest.pulls.updateReviewComment({ ...this.client.repository, comment_id: id, body });
  }

  async summary(): Promise<{ id: number; body: string } | undefined> {
    const comments = await this.client.octokit.paginate(this.rest.issues.listComments, {
      ...this.issue,
      ...PAGE,
    });
    const found = comments.find((comment) => this.ownMarker(comment)?.kind === 'summary');
    return found && { id: Number(found.id), body: found.body ?? '' };
  }

  async postSummary(body: string): Promise<void> {
    await this.client.once<unknown>(
      () => this.rest.issues.createComment({ ...this.issue, body }),
      () => this.summary(),
    );
  }

  async editSummary(id: number, body: string): Promise<void> {
    await this.rest.issues.updateComment({ ...this.client.repository, comment_id: id, body });
  }

  private async ownInline(): Promise<OwnComment[]> {
    const comments = await this.client.octokit.paginate(this.rest.pulls.listReviewComments, {
      ...this.pull,
      ...PAGE,
    });
    return comments.flatMap((comment) => {
      const marker = this.ownMarker(comment);
      if (!marker || marker.kind === 'summary' || comment.in_reply_to_id) return [];
      const { id, html_url: url, path, body, line } = comment;
      return { id: Number(id), url, path, body, line: line ?? undefined, marker };
    });
  }

  private async findAny(comments: readonly NewComment[]): Promise<OwnComment | undefined> {
    return (await this.ownInline()).find((own) => comments.some(({ body }) => saysTheSame(own.body, body)));
  }

  private ownMarker({ user, body = '' }: Posted): Marker | undefined {
    const marker = user?.login === this.self.login ? readMarker(body)?.marker : undefined;
    return marker?.check === this.self.checkName ? marker : undefined;
  }
}
