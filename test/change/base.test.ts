import { describe, expect, it } from 'vitest';
import { Repository } from '../support/repository.js';
import { changeIn, clone, isShallow, linesIn, linesOf, padHistory, source } from './support.js';

/** `feature` edits a.js; then `main` edits b.js. */
function diverged() {
  const repository = Repository.create({ 'a.js': source('a', 3), 'b.js': source('b', 3) });
  const fork = repository.git('rev-parse', 'HEAD');
  repository.git('switch', '--create', 'feature');
  const head = repository.commit({ 'a.js': source('a', 3, 1) });
  repository.git('switch', 'main');
  repository.commit({ 'b.js': source('b', 3, 2) });
  return { repository, fork, head };
}

describe('the base', () => {
  it("is the merge base, so that other people's lines are not the author's", async () => {
    const { repository, fork, head } = diverged();
    repository.git('switch', 'feature');
    for (const base of [undefined, 'main']) {
      const change = await changeIn(repository, { base });
      expect([linesOf(change), change]).toMatchObject([{ 'a.js': [1] }, { base: fork, head, tested: head }]);
      expect(change.files).toHaveLength(1);
    }
  });

  it("is the remote's default branch, whatever it is called", async () => {
    const { repository } = diverged();
    repository.git('branch', '--move', 'main', 'release/next');
    repository.git('branch', 'master', 'feature');
    const local = clone(repository);
    local.git('switch', 'feature');
    expect(await linesIn(local)).toEqual({ 'a.js': [1] });
  });

  it('is not fooled by a local default branch that lags', async () => {
    const { repository, fork } = diverged();
    const local = clone(repository);
    local.git('switch', '--create', 'topic');
    local.git('branch', '--force', 'main', fork);
    local.commit({ 'a.js': source('a', 3, 3) });
    expect(await linesIn(local)).toEqual({ 'a.js': [3] });
  });

  it('is what was pushed, on the default branch itself', async () => {
    const local = clone(Repository.create({ 'a.js': source('a', 3) }));
    local.commit({ 'a.js': source('a', 3, 1) });
    local.write({ 'a.js': source('a', 3, 1, 3) });
    expect(await linesIn(local)).toEqual({ 'a.js': [1, 3] });
    expect(await linesIn(local, { base: 'HEAD' })).toEqual({ 'a.js': [3] });
  });

  it('must be named when no branch is plainly the default, unless whole files are wanted', async () => {
    const { repository } = diverged();
    repository.git('branch', '--move', 'main', 'stable');
    await expect(changeIn(repository)).rejects.toThrow(/no default branch.*\nTo fix: .*--base/);
    expect(await linesIn(repository, { all: true })).toEqual({ 'a.js': [1, 2, 3], 'b.js': [1, 2, 3] });
  });

  it.each(['mian', '--output=x', 'HEAD:a.js', 'main..main', '^main'])('cannot be %s', async (base) => {
    const repository = Repository.create({ 'a.js': source('a', 1) });
    await expect(changeIn(repository, { base })).rejects.toThrow(`The base \`${base}\` is not a branch`);
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  it('must share a commit with the branch', async () => {
    const repository = Repository.create();
    repository.git('switch', '--orphan', 'pages');
    repository.commit({ 'a.js': source('a', 1) }, 'Unrelated');
    await expect(changeIn(repository)).rejects.toThrow('shares no commit with `main`');
  });
});

describe('a shallow clone', () => {
  function farBehind(...options: string[]) {
    const { repository } = diverged();
    padHistory(repository, 'feature', 2);
    padHistory(repository, 'main', 160);
    return clone(repository, '--depth=1', '--branch=feature', ...options);
  }

  it('is deepened until it has the merge base', async () => {
    expect(await linesIn(farBehind('--no-single-branch'))).toEqual({ 'a.js': [1] });
  });

  it.each(['main', 'origin/main'])('fetches the base %s that it lacks', async (base) => {
    expect(await linesIn(farBehind(), { base })).toEqual({ 'a.js': [1] });
  });

  it('never takes its only branch for the default', async () => {
    await expect(changeIn(farBehind())).rejects.toThrow('no default branch');
  });

  it('names the remedy when it cannot be deepened', async () => {
    const local = farBehind('--no-single-branch');
    local.git('remote', 'set-url', 'origin', `${local.root}-gone`);
    await expect(changeIn(local)).rejects.toThrow(/lacks the history.*\nTo fix: .*fetch-depth: 0/);
    expect(isShallow(local)).toBe(true);
  });
});
