import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findDefaultBranch } from '../../src/change/default-branch.js';
import { readHunks } from '../../src/change/diff.js';
import { Git } from '../../src/change/git.js';
import { Remote } from '../../src/change/remote.js';
import { markedGenerated } from '../../src/change/repository.js';
import { readRevisions } from '../../src/change/revisions.js';
import { projectWith } from '../support/repository.js';

/** A repository in which git prints these answers, by command, and fails at all else. */
function answering(answers: Record<string, string>, { root = '', shallow = false } = {}) {
  const calls: { args: string[]; config?: object; input?: string }[] = [];
  const git = new Git(root);
  git.attempt = async (args, options) => {
    calls.push({ args, ...options });
    const stdout = answers[args[0]] ?? '';
    return {
      ok: args[0] in answers,
      stdout,
      bytes: Buffer.from(stdout),
      stderr: 'No https://me:secret@example.com/a',
    };
  };
  return { root, git, shallow, calls };
}

describe('the default branch', () => {
  /** Each branch is at a commit with its own name. `*` marks the current one, and `>` what a remote's HEAD names. */
  function among(branches: string) {
    const refOf = (name?: string) => (name ? `refs/${name.includes('/') ? 'remotes' : 'heads'}/${name}` : '');
    const lines = branches.split(' ').map((branch) => {
      const [name, target] = branch.replace('*', '').split('>');
      return `${branch.startsWith('*') ? '*' : ' '}${name} ${refOf(name)} ${refOf(target)}\n`;
    });
    return findDefaultBranch(answering({ 'for-each-ref': lines.join('') }));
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
  ])('among %s is %s', async (branches, name, tips) => {
    expect(await among(branches)).toEqual({ name, tips });
  });

  it.each(['*a b', 'a', '*a origin/a'])('is not guessed among %s', async (branches) => {
    await expect(among(branches)).rejects.toThrow('(main, master, trunk, develop).\nTo fix: Set `base`');
  });
});

it.each([
  ['b/a b.js\t', 'a b.js'],
  [String.raw`"b/\303\251\"\\.js"`, 'é"\\.js'],
  [String.raw`"b/\a\b\f\n\r\t\v.js"`, '\x07\b\f\n\r\t\v.js'],
])('reads the path %s of a diff', async (header, path) => {
  const patch = `diff --git a/x b/x\nold mode 100644\ndiff --git a/y b/y\n--- a/y\n+++ ${header}\n@@ -1 +1,2 @@\n-a\n+++ b/z\n+c\n`;
  const hunks = await readHunks(answering({ 'diff-index': patch }).git, { from: 'a' }, [path]);
  expect([...hunks]).toMatchObject([[path, [{ newStart: 1, newLines: 2 }]]]);
});

it.each([
  [
    ['[a].js', 'b.ts'],
    [':(literal)[a].js', ':(literal)b.ts'],
  ],
  [
    [...Array(2000).fill('a.js'), 'b.ts'],
    ['*.js', '*.ts'],
  ],
  [[], undefined],
])('names paths literally, or by extension if a command line cannot hold them (%#)', async (paths, named) => {
  const { git, calls } = answering({ 'diff-index': '' });
  await readHunks(git, { from: 'a', to: 'a' }, paths);
  await readHunks(git, { from: 'a' }, paths);
  expect(calls.map(({ args }) => args.slice(args.indexOf('--') + 1))).toEqual(named ? [named] : []);
});

it.each([
  ['a-b^', 'c'],
  ['-a', undefined],
  ['^a', undefined],
])('asks git for the commit of %s only if that is no option or exclusion', async (revision, commit) => {
  expect(await answering({ 'rev-parse': 'c\n' }).git.commitOf(revision)).toBe(commit);
});

it('gives the words of a git that fails', async () => {
  await expect(
    readHunks(answering({}, { root: 'here' }).git, { from: 'a', to: 'b' }, ['a.js']),
  ).rejects.toMatchObject({
    problem: { cause: '`git diff-tree` failed in here.', output: expect.stringMatching(/^No /) },
  });
});

it('takes a file for generated if its attribute is set or true', async () => {
  const values = ['set', 'true', 'false', 'unset', 'unspecified'];
  const output = values.map((value) => `${value}.js\0linguist-generated\0${value}\0`).join('');
  const paths = values.map((value) => `${value}.js`);
  expect(await markedGenerated(answering({ 'check-attr': output }), paths)).toEqual(
    new Set(['set.js', 'true.js']),
  );
});

describe('both sides of a change', () => {
  const isCode = (path: string) => path.endsWith('.js');

  it("are read for the project's code, for workflows, and for all config files if one has changed", async () => {
    const { root } = projectWith({ 'p/a.js': 'new', 'p/b.js/c': '' });
    const stored = 'a1 blob 4\né\n\n\nb2 tree 1\nx\nc:workflow missing\nc:config missing\nd3 blob 1\ny\n';
    const paths = [
      'p/a.js',
      'p/b.js',
      'q/a.js',
      'p/a.md',
      'p/a\n.js',
      '.github/workflows/a.yml',
      '.mutagate.yml',
    ];
    const request = { range: { from: 'c' }, paths, workingDirectory: join(root, 'p'), isCode };
    const revisions = await readRevisions(answering({ 'cat-file': stored }, { root }), request);
    expect(revisions.map(({ path, before, after }) => [path, before?.text, after?.text])).toEqual([
      ['p/a.js', 'é\n\n', 'new'],
      ['p/b.js', undefined, undefined],
      ['.github/workflows/a.yml', undefined, undefined],
      ['p/.mutagate.yml', undefined, undefined],
      ['.mutagate.yml', 'y', undefined],
    ]);
  });

  it('come from two commits in a workflow, and are none if git cannot read them', async () => {
    const request = { range: { from: 'c', to: 'd' }, paths: ['a.js'], workingDirectory: '', isCode };
    const repository = answering({ 'cat-file': 'a1 blob 1\nx\nb2 blob 1\ny\n' });
    expect(await readRevisions(repository, request)).toMatchObject([
      { before: { text: 'x' }, after: { text: 'y' } },
    ]);
    expect(repository.calls).toMatchObject([{ input: 'c:a.js\nd:a.js\n' }]);
    expect(await readRevisions(answering({}), request)).toEqual([]);
  });
});

describe('a fetch', () => {
  const fetchesIn = ({ calls }: ReturnType<typeof answering>) =>
    calls.filter(({ args }) => args[0] === 'fetch');

  it.each([
    ['main', 'fork\norigin', false, 'origin main'],
    ['origin/main', 'origin', true, '--depth=50 origin main'],
    ['refs/remotes/up/a/b', 'up\nfork', false, 'up a/b'],
    ['fork/main', 'origin', false, 'origin fork/main'],
    ['main', '', false, undefined],
    ...['-x', '+a', 'a:b', 'a~1', 'a b'].map((revision) => [revision, 'origin', false, undefined] as const),
  ])('of %s from the remotes %j, shallow: %s, asks for %s', async (revision, remote, shallow, wanted) => {
    const repository = answering({ remote, fetch: '', 'rev-parse': 'c\n' }, { shallow });
    expect(await new Remote(repository).fetchRevision(revision)).toBe(wanted && 'c');
    const flags = 'fetch --quiet --no-tags --no-recurse-submodules --no-auto-gc';
    expect(fetchesIn(repository).map(({ args }) => args.join(' '))).toEqual(
      wanted ? [`${flags} ${wanted}`] : [],
    );
  });

  it.each([
    [
      'token',
      '',
      { 'http.https://example.com/.extraheader': `AUTHORIZATION: basic ${btoa('x-access-token:token')}` },
    ],
    ['token', 'http.extraheader AUTHORIZATION: basic kept', {}],
    ['', '', {}],
  ])('with the token %j and the config %j adds %j, and shows no password', async (token, config, added) => {
    const repository = answering({ remote: 'origin', config });
    const remote = new Remote(repository, { serverUrl: 'https://example.com//', token });
    expect(await remote.deepen(['c'], Infinity)).toBe(false);
    expect(fetchesIn(repository)).toEqual([
      { args: expect.arrayContaining(['--unshallow', 'c']), config: added },
    ]);
    expect(remote.lastFailure).toBe('No https://example.com/a');
  });
});
