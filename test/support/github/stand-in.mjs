import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { ROUTES } from './routes.mjs';
import { demand, Refusal } from './rules.mjs';
import { applySuggestion } from './suggestion.mjs';

export const OWNER = 'example';
export const REPO = 'shop';
export const SERVER_URL = 'https://github.example.com';

export const TOKENS = {
  workflow: 'token-of-the-workflow',
  readOnly: 'token-that-only-reads',
  noChecks: 'token-that-may-set-statuses-but-not-checks',
  app: 'token-of-an-app',
  personal: 'token-of-a-person',
};

const USERS = {
  [TOKENS.workflow]: { login: 'github-actions[bot]', type: 'Bot' },
  [TOKENS.readOnly]: { login: 'github-actions[bot]', type: 'Bot' },
  [TOKENS.noChecks]: { login: 'github-actions[bot]', type: 'Bot' },
  [TOKENS.app]: { login: 'example-app[bot]', type: 'Bot' },
  [TOKENS.personal]: { login: 'maintainer', type: 'User' },
};

const PARAMETERS = { owner: OWNER, repo: REPO, pull_number: '1', issue_number: '1' };
const LARGEST_PATCH = 500_000;
const MOST_FILES = 3000;
const FORK = { id: 2, full_name: `contributor/${REPO}`, owner: { login: 'contributor' } };

const isWrite = (route) => !route.startsWith('GET ') && route !== 'POST /graphql';

/** A strict, stateful stand-in for GitHub's API on loopback, with one repository and one pull request. */
export class StandIn {
  reviews = [];
  inlineComments = [];
  comments = [];
  checks = [];
  statuses = [];
  /** The ids of the comments whose threads a person has resolved. */
  resolved = new Set();
  /** Listed beside the one that it serves. */
  otherPulls = [];
  /** Each as `{ route, query, body, status, time }`. */
  requests = [];
  fromFork = false;
  /** Refuses an inline comment that breaks no known rule. */
  refuses = () => false;
  #faults = [];
  #lastId = 0;
  #server = createServer((request, response) => this.#serve(request, response));

  static async start(origin) {
    const github = new StandIn();
    github.origin = origin;
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    // Under a path, as on an Enterprise Server.
    github.url = `http://127.0.0.1:${github.#server.address().port}/api/v3`;
    github.graphqlUrl = github.url.replace('/v3', '/graphql');
    return github;
  }

  close() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** Answers the matching routes with `status`, or never if there is none. With `stored`, they still take effect. */
  fail(
    pattern,
    { status, times = Infinity, stored = false, headers, message = 'Something went wrong' } = {},
  ) {
    this.#faults.push({ pattern, status, times, stored, headers, message });
  }

  /** The requests since the last call that tried to change something. */
  takeWrites() {
    const fresh = this.requests.slice(this.seen ?? 0);
    this.seen = this.requests.length;
    return fresh.map(({ route }) => route.replace('/repos/{owner}/{repo}', '')).filter(isWrite);
  }

  nextId() {
    return (this.#lastId += 1);
  }

  addComment(comment) {
    this.comments.push({ id: this.nextId(), ...comment });
    return this.comments.at(-1);
  }

  addInlineComment(comment) {
    const id = this.nextId();
    const html_url = `${SERVER_URL}/${OWNER}/${REPO}/pull/1#discussion_r${id}`;
    this.inlineComments.push({ id, html_url, ...comment });
    return this.inlineComments.at(-1);
  }

  /** A comment as it is listed: its lines move along with later pushes, and are null once it is outdated. */
  moved(comment) {
    const { commit_id, path, line, start_line } = comment;
    if (!commit_id) return comment;
    const shift = this.origin.shiftSince(commit_id, path, start_line ?? line, line);
    if (shift === undefined) return { ...comment, line: null, start_line: null };
    return { ...comment, line: line + shift, start_line: start_line ? start_line + shift : null };
  }

  /** Does what the button under a suggestion does. */
  commitSuggestion(comment) {
    const { path } = comment;
    const patch = this.files().find(({ filename }) => filename === path).patch;
    const text = this.origin.read(this.origin.head, path);
    this.origin.push({ [path]: applySuggestion(this.moved(comment), text, patch) });
  }

  files() {
    return this.origin
      .files()
      .slice(0, MOST_FILES)
      .map(({ filename, patch }) => (patch?.length <= LARGEST_PATCH ? { filename, patch } : { filename }));
  }

  repository() {
    return {
      id: 1,
      name: REPO,
      full_name: `${OWNER}/${REPO}`,
      owner: { login: OWNER },
      default_branch: 'main',
    };
  }

  pullRequest() {
    return {
      number: 1,
      state: 'open',
      head: { sha: this.origin.head, ref: 'feature', repo: this.fromFork ? FORK : this.repository() },
      base: { sha: this.origin.base, ref: 'main', repo: this.repository() },
    };
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.url);
    const sent = await text(request);
    const { route, id } = matchRoute(request.method, url.pathname);
    const record = {
      route,
      time: Date.now(),
      query: Object.fromEntries(url.searchParams),
      body: sent ? JSON.parse(sent) : undefined,
    };
    this.requests.push(record);

    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(route));
    if (fault) fault.times -= 1;
    const token = request.headers.authorization?.replace(/^(token|bearer) /i, '');
    const answer = !fault || fault.stored ? this.#answer(record, id, token) : undefined;
    if (fault && !fault.status) return;
    const [status, data] = fault ? [fault.status, { message: fault.message }] : answer;
    record.status = status;
    const { page, link } = Array.isArray(data) ? pageOf(data, url) : { page: data };
    response.writeHead(status, {
      'content-type': 'application/json',
      ...(link && { link }),
      ...fault?.headers,
    });
    response.end(JSON.stringify(page));
  }

  #answer({ route, query, body }, id, token) {
    try {
      demand(USERS[token], 'Bad credentials', 401);
      demand(ROUTES[route], 'Not Found', 404);
      demand(token !== TOKENS.readOnly || !isWrite(route), 'Resource not accessible by integration', 403);
      demand(
        token !== TOKENS.noChecks || !route.includes('check-runs'),
        'Resource not accessible by integration',
        403,
      );
      return ROUTES[route](this, { user: USERS[token], id, query, body });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { status, message } = error;
      return [status, status === 422 ? { message: 'Unprocessable Entity', errors: [message] } : { message }];
    }
  }
}

function matchRoute(method, pathname) {
  const line = `${method} ${pathname.replace(/^\/api(\/v3(?!\/graphql)|(?=\/graphql$))/, '')}`;
  for (const route of Object.keys(ROUTES)) {
    const match = new RegExp(
      `^${route.replace(/\{(\w+)\}/g, (_, name) => PARAMETERS[name] ?? '([0-9a-f]+)')}$`,
    ).exec(line);
    if (match && pathname.startsWith('/api/')) return { route, id: match[1] };
  }
  return { route: line };
}

function pageOf(items, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', number + 1);
  const page = items.slice((number - 1) * size, number * size);
  return { page, link: number * size < items.length && `<${next}>; rel="next"` };
}
