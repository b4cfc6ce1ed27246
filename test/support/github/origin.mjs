// Plain JavaScript with no test framework, like the rest of this folder, so that any script can use it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const SETTINGS = [
  'user.name=Test',
  'user.email=test@example.com',
  'commit.gpgsign=false',
  'core.autocrlf=false',
  'core.quotePath=false',
  'core.hooksPath=no-hooks',
].flatMap((setting) => ['-c', setting]);

const git = (cwd, args, input) =>
  execFileSync('git', [...SETTINGS, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });

/** The repository as GitHub holds it: `main`, and a pull request from `feature`. */
export class Origin {
  #diffs = new Map();

  /** Commits `files`, and whatever the folder already holds, as the base. */
  constructor(root, files = {}) {
    this.root = root;
    mkdirSync(root, { recursive: true });
    this.git('init', '--initial-branch=main');
    this.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    this.base = this.head = this.#commit({ '.gitignore': 'node_modules\n', ...files });
    this.git('switch', '--create', 'feature');
  }

  git(...args) {
    return git(this.root, args).trim();
  }

  /** Commits `files`, and any other change in the folder, to the pull request. Null deletes a file. */
  push(files = {}) {
    return (this.head = this.#commit(files));
  }

  pushPatch(patch) {
    git(this.root, ['apply'], patch);
    return this.push();
  }

  pushToBase(files) {
    this.git('switch', 'main');
    this.base = this.#commit(files);
    this.git('switch', 'feature');
    return this.base;
  }

  rebase() {
    this.git('rebase', 'main');
    return (this.head = this.git('rev-parse', 'HEAD'));
  }

  /** Makes the commit that a `pull_request` workflow checks out. */
  merge() {
    this.git('switch', '--detach', 'main');
    this.git('merge', '--no-ff', '--no-edit', 'feature');
    this.git('update-ref', 'refs/pull/1/merge', 'HEAD');
    this.git('switch', 'feature');
    return this.git('rev-parse', 'refs/pull/1/merge');
  }

  /** Does what actions/checkout does by default: one commit, no branch, no history. */
  checkOut(commit, folder) {
    mkdirSync(folder, { recursive: true });
    git(folder, ['init']);
    git(folder, ['remote', 'add', 'origin', pathToFileURL(this.root).href]);
    git(folder, ['fetch', '--no-tags', '--depth=1', 'origin', commit]);
    git(folder, ['checkout', '--detach', 'FETCH_HEAD']);
  }

  /** A file's exact text. */
  read(commit, path) {
    return git(this.root, ['show', `${commit}:${path}`]);
  }

  /** Where lines of an earlier commit are in the head: how far they have moved, or nothing if they have changed. */
  shiftSince(commit, path, first, last) {
    if (commit === this.head) return 0;
    const diff = this.git(
      'diff',
      '--no-ext-diff',
      '--no-color',
      '--unified=0',
      commit,
      this.head,
      '--',
      path,
    );
    let shift = 0;
    for (const match of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm)) {
      const [start, removed, added] = match.slice(1).map((number) => Number(number ?? 1));
      const [from, to] = removed === 0 ? [start + 1, start] : [start, start + removed - 1];
      if (to < first) shift += added - removed;
      else if (from <= last) return undefined;
    }
    return shift;
  }

  commits() {
    return this.git('rev-list', `${this.base}..${this.head}`).split('\n');
  }

  hasCommit(id) {
    return this.git('rev-list', '--all').split('\n').includes(id);
  }

  /** The pull request's files, from the merge base to the head. A patch starts at its first hunk. */
  files() {
    const range = `${this.base}...${this.head}`;
    if (!this.#diffs.has(range)) this.#diffs.set(range, this.#diff(range));
    return this.#diffs.get(range);
  }

  #diff(range) {
    const diff = (...options) =>
      git(this.root, ['diff', '--no-ext-diff', '--no-color', '-M', ...options, range]);
    const patches = diff('--unified=3').split(/^diff --git /m);
    const names = diff('--name-only', '-z').split('\0').slice(0, -1);
    return names.map((filename, at) => ({ filename, patch: /\n(@@ .*)\n$/s.exec(patches[at + 1])?.[1] }));
  }

  #commit(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.root, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
    this.git('add', '--all');
    this.git('commit', '--allow-empty', '--message', 'Change');
    return this.git('rev-parse', 'HEAD');
  }
}
