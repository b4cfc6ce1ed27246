import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { closestName } from '../../src/system/closest-name.js';
import { foldersUpFrom, fromRoot, isInside, realPathInside, spelledFrom } from '../../src/system/paths.js';
import { replaceFile } from '../../src/system/replace-file.js';
import { projectWith, temporaryFolder } from '../support/repository.js';

it.each([
  ['/a/b', true],
  ['/a/b/c', true],
  ['/a/b/..c', true],
  ['/a', false],
  ['/a/bc', false],
])('%s is inside /a/b: %s', (path, expected) => {
  expect(isInside('/a/b', path)).toBe(expected);
});

it('walks up to the last folder, or to the top', () => {
  expect([...foldersUpFrom('/a/b/c', '/a/b')]).toEqual(['/a/b/c', '/a/b']);
  expect([...foldersUpFrom('/a/b')]).toEqual(['/a/b', '/a', '/']);
});

it('spells a path as the root does, whichever way it gets in', () => {
  const { root } = projectWith({ 'src/a.js': '' });
  const alias = join(temporaryFolder(), 'alias');
  symlinkSync(root, alias, 'junction');
  symlinkSync(join(root, 'src'), join(root, 'inner'), 'junction');
  expect(spelledFrom(root, join(alias, 'inner', 'new'))).toBe(join(root, 'inner', 'new'));
  expect(spelledFrom(root, `${alias}-2`)).toBe(`${alias}-2`);
});

it.each([
  ['darwin', 'caf\u00e9', true],
  ['linux', 'cafe\u0301', false],
])('on %s, gives a folder with a decomposed accent the name that git does', (platform, name, isOneFolder) => {
  const real = process.platform;
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
  Object.defineProperty(process, 'platform', { value: platform });
  expect(fromRoot(resolve('/a'), resolve('/a/cafe\u0301'))).toBe(name);
  expect(isInside(resolve('/a/cafe\u0301'), resolve('/a/caf\u00e9/b.js'))).toBe(isOneFolder);
});

it('follows a path through its links, and refuses one that leaves the work tree or enters .git', () => {
  const { root } = projectWith({ 'src/a.js': '' });
  symlinkSync(join(root, 'src'), join(root, 'inner'), 'junction');
  symlinkSync(temporaryFolder(), join(root, 'outer'), 'junction');
  symlinkSync(join(root, 'nowhere'), join(root, 'broken'), 'junction');
  expect(realPathInside(root, 'inner/new/b.js')).toBe(join(root, 'src', 'new', 'b.js'));
  for (const path of ['outer/b.js', 'broken/b.js', '../b.js', '.git/config', 'src/.GIT/config'])
    expect(realPathInside(root, path), path).toBeUndefined();
});

it('replaces a file with its mode, does not write through a link, and leaves nothing when it fails', () => {
  const { root } = projectWith({ 'run.sh': 'old', 'folder/kept': 'kept' });
  const [script, link] = [join(root, 'run.sh'), join(root, 'link')];
  chmodSync(script, 0o750);
  const { mode } = statSync(script);
  symlinkSync(script, link);
  replaceFile(script, 'new');
  replaceFile(link, 'other');
  expect([readFileSync(script, 'utf8'), statSync(script).mode]).toEqual(['new', mode]);
  expect(() => replaceFile(join(root, 'folder'), '')).toThrow();
  expect(readdirSync(root).sort()).toEqual(['folder', 'link', 'run.sh']);
});

it.each([
  ['treshold', 'threshold'],
  ['MAX_SURVIVORS', 'max-survivors'],
  ['mx-srvivrs-x', undefined],
  ['maxx-survivorsss', 'max-survivors'],
  ['survivors', 'max-survivors'],
  ['score-threshold', 'threshold'],
  ['basr', 'base'],
  ['basic', 'basic'],
  ['old', undefined],
  ['oxx', undefined],
])('takes %s to mean %s', (typed, meant) => {
  expect(closestName(typed, ['threshold', 'max-survivors', 'base', 'basic', 'out'])).toBe(meant);
});
