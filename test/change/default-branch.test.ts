import { expect, it } from 'vitest';
import { findDefaultBranch } from '../../src/change/default-branch.js';
import { openRepository } from '../../src/change/repository.js';
import { Repository } from '../support/repository.js';

/** Each branch has a commit of its own. `*` marks the current one, and `>` what a remote's HEAD names. */
async function among(branches: string) {
  const repository = Repository.create();
  const refOf = (name: string) => `refs/${name.includes('/') ? 'remotes' : 'heads'}/${name}`;
  const names = new Map<string, string>();
  repository.git('checkout', '--detach');
  repository.git('branch', '--delete', 'main');
  for (const branch of branches.split(' ')) {
    const [name, target] = branch.replace('*', '').split('>');
    const commit = repository.git('commit-tree', '-m', name, 'HEAD^{tree}');
    names.set(commit, name);
    if (target) repository.git('symbolic-ref', refOf(name), refOf(target));
    else repository.git('update-ref', refOf(name), commit);
    if (branch.startsWith('*')) repository.git('symbolic-ref', 'HEAD', refOf(name));
  }
  const { name, tips } = await findDefaultBranch(await openRepository(repository.root));
  return { name, tips: tips.map((tip) => names.get(tip)) };
}

it.each([
  ['*topic develop trunk master main', 'main', ['main']],
  ['*topic develop trunk master', 'master', ['master']],
  ['*topic develop trunk', 'trunk', ['trunk']],
  ['*topic develop', 'develop', ['develop']],
  ['*only', 'only', ['only']],
  ['*main origin/main', 'main', ['origin/main']],
  ['*topic main fork/main origin/main upstream/main', 'main', ['main', 'origin/main', 'upstream/main']],
  ['*main fork/main', 'main', ['fork/main']],
  ['main fork/HEAD>fork/a fork/a origin/HEAD>origin/b/c origin/b/c', 'b/c', ['origin/b/c']],
  ['main fork/HEAD>fork/a fork/a', 'a', ['fork/a']],
])('the default branch among %s is %s', async (branches, name, tips) => {
  expect(await among(branches)).toEqual({ name, tips });
});

it.each(['*a b', 'a', '*a origin/a'])('no default branch is guessed among %s', async (branches) => {
  await expect(among(branches)).rejects.toThrow('(main, master, trunk, develop).\nTo fix: Set `base`');
});
