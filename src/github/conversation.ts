import { anchorsIn, type Anchors } from './anchors.js';
import type { Client } from './client.js';
import { OPEN, readMarker, type Marker } from './marker.js';
import type { NewComment, Threads } from './thread.js';

const PAGE = { per_page: 100 };

interface Posted {
  user: { login: string } | null;
  body?: string;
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

  async anchors(): Promise<Anchors> {
    return anchorsIn(
      await this.client.octokit.paginate(this.rest.pulls.listFiles, { ...this.pull, ...PAGE }),
    );
  }

  async openThreads(): Promise<Threads> {
    const comments = await this.client.octokit.paginate(this.rest.pulls.listReviewComments, {
      ...this.pull,
      ...PAGE,
    });
    const threads: Threads = { findings: [], suggestions: [] };
    for (const comment of comments) {
      const marker = this.ownMarker(comment);
      if (!marker || marker.kind === 'summary' || marker.state !== OPEN || comment.in_reply_to_id) continue;
      const { id, html_url: url, path, body, line } = comment;
      const thread = { id: Number(id), url, path, body, mutants: marker.mutants };
      if (marker.kind === 'finding') threads.findings.push(thread);
      else {
        const { tests, replaces } = marker;
        threads.suggestions.push({ ...thread, line: line ?? undefined, tests, replaces });
      }
    }
    return threads;
  }

  async postReview(commit: string, body: string, comments: NewComment[]): Promise<void> {
    await this.rest.pulls.createReview({
      ...this.pull,
      commit_id: commit,
      event: 'COMMENT',
      body,
      comments: comments.map(onTheHead),
    });
  }

  async postInline(commit: string, comment: NewComment): Promise<void> {
    await this.rest.pulls.createReviewComment({ ...this.pull, commit_id: commit, ...onTheHead(comment) });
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
    await this.rest.issues.createComment({ ...this.issue, body });
  }

  async editSummary(id: number, body: string): Promise<void> {
    await this.rest.issues.updateComment({ ...this.client.repository, comment_id: id, body });
  }

  private ownMarker({ user, body = '' }: Posted): Marker | undefined {
    const marker = user?.login === this.self.login ? readMarker(body)?.marker : undefined;
    return marker?.check === this.self.checkName ? marker : undefined;
  }
}
