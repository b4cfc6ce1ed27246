import type { PullRequestRefs } from '../model/change.js';
import type { Repository } from './repository.js';

const FIRST_DEPTH = 50;

/** Fetches history that the clone lacks. It never makes a full clone shallow. */
export class Remote {
  /** What git said when the last fetch failed. */
  lastFailure?: string;
  private access?: Promise<{ name?: string; config: Record<string, string> }>;

  constructor(
    private readonly repository: Repository,
    private readonly credentials?: PullRequestRefs['credentials'],
  ) {}

  async fetchCommits(commits: string[], depth = FIRST_DEPTH): Promise<boolean> {
    return this.fetch(this.repository.shallow ? [`--depth=${depth}`] : [], commits);
  }

  /** Returns the commit of a branch, tag or commit id on the remote, if there is one. */
  async fetchRevision(revision: string): Promise<string | undefined> {
    // Anything else could be read as an option, or as a refspec that writes a local branch.
    if (!/^[^-+:^~*\s][^:^~*\s]*$/.test(revision)) return undefined;
    const { name } = await this.connect();
    const onRemote = revision.replace(/^refs\/remotes\//, '');
    const wanted = onRemote.startsWith(`${name}/`) ? onRemote.slice(`${name}/`.length) : revision;
    return (await this.fetchCommits([wanted])) ? this.repository.git.commitOf('FETCH_HEAD') : undefined;
  }

  deepen(commits: string[], by: number): Promise<boolean> {
    return this.fetch([Number.isFinite(by) ? `--deepen=${by}` : '--unshallow'], commits);
  }

  private async fetch(options: string[], wanted: string[]): Promise<boolean> {
    const { name, config } = await this.connect();
    if (name === undefined) return false;
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', ...options];
    const { ok, stderr } = await this.repository.git.attempt([...args, name, ...wanted], { config });
    if (!ok) this.lastFailure = stderr.replace(/(?<=:\/\/)[^/@\s]+@/g, '');
    return ok;
  }

  private connect(): Promise<{ name?: string; config: Record<string, string> }> {
    return (this.access ??= Promise.all([this.repository.git.ask(['remote']), this.authorization()]).then(
      ([remotes, config]) => {
        const names = remotes?.split('\n') ?? [];
        return { name: names.includes('origin') ? 'origin' : names[0], config };
      },
    ));
  }

  /** The server refuses a second header, so ours is sent only if the checkout kept none. */
  private async authorization(): Promise<Record<string, string>> {
    if (!this.credentials?.token) return {};
    const server = `${this.credentials.serverUrl.replace(/\/+$/, '')}/`;
    const kept = await this.repository.git.ask(['config', '--get-regexp', '^http\\..*extraheader$']);
    if (/authorization:/i.test(kept ?? '')) return {};
    const secret = Buffer.from(`x-access-token:${this.credentials.token}`).toString('base64');
    return { [`http.${server}.extraheader`]: `AUTHORIZATION: basic ${secret}` };
  }
}
