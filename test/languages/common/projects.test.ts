import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { filesUnder, withDependents } from '../../../src/languages/common/dependents.js';
import {
  filesOf,
  findProjectsBy,
  hasAny,
  likeliestFirst,
  orUsersCommand,
} from '../../../src/languages/common/projects.js';
import { projectWith, Repository, type Files } from '../../support/repository.js';
import { listedProject } from './support.js';

describe('the projects that use a file', () => {
  const find = withDependents(
    findProjectsBy((around) => around.find((folder) => hasAny(folder, 'uses'))),
    'uses',
    (text) => text.split(' '),
    ({ directory }) => !hasAny(directory, 'untested'),
  );
  const OWN = { 'libs/a/uses': '' };
  const [A, B] = [join('libs', 'a'), join('libs', 'b')];

  it.each<[Files, string[]]>([
    [{ 'x/uses': '../y', 'y/uses': '../libs/a', 'z/uses': '../other' }, [A, 'y', 'x']],
    [{ 'x/uses': '../libs', 'libs/b/uses': '../a', 'libs/b/untested': '' }, [A, 'x']],
    [{ 'libs/b/uses': '../a', 'libs/a/untested': '' }, [B]],
    [{ 'libs/a/untested': '' }, [A]],
    [{ 'libs/uses': '.', 'x/notes': '../libs/a' }, [A]],
    [
      { 'Examples/uses': '../libs/a', 'x/test/uses': '../../libs/a', 'latest/uses': '../libs/a' },
      [A, 'latest'],
    ],
  ])('in %j are %j', async (files, expected) => {
    const start = listedProject({ ...OWN, ...files });
    const [projects] = await find(['libs/a/a.rb'], start);
    expect(projects?.map(({ directory }) => relative(start.root, directory))).toEqual(expected);
  });

  it("are only the one where the user's own command runs", async () => {
    const start = { ...listedProject({ ...OWN, 'x/uses': '..' }), command: 'check' };
    expect(await find(['libs/a/a.rb'], start)).toEqual([[start]]);
  });
});

it("prefers the user's command to the one that is found", () => {
  const find = orUsersCommand(({ directory }) => ({ command: 'found', directory }));
  expect(find({ root: '', directory: 'a' })).toEqual({ command: 'found', directory: 'a' });
  expect(find({ root: '', directory: 'a', command: 'own' })).toEqual({ command: 'own', directory: 'a' });
});

it('lists the files under a folder, without hidden and installed ones', () => {
  const kept = ['t/a.b', 't/a/b', 't/my-vendor/a', 't/vendors/a'];
  const paths = [...kept, 't/.a', 't/vendor/a', 't/a/node_modules/a', 'u/a'];
  const { root } = projectWith(Object.fromEntries(paths.map((path) => [path, ''])));
  expect(filesUnder(root, 't')).toEqual(kept);
  expect(filesUnder(root, 'gone')).toEqual([]);
});

it('lists the files that git sees, new ones too, and none that is deleted', async () => {
  const { root } = Repository.create({ a: '', c: '' }).write({ b: '', c: null, 'node_modules/a': '' });
  expect(await filesOf({ root, directory: root })).toEqual(['.gitignore', 'a', 'b']);
});

it('puts tests that are named after a source before changed ones', () => {
  const named = [
    't/01-shop-cart.t',
    'test_shop_cart.py',
    'ShopCartTests.swift',
    'shop_cart_spec.rb',
    'testShopCart.R',
  ];
  const rest = ['cart_spec.rb', 'shop_cart.old.rb', 'shop_test_cart.rb', 'shop_1_cart.rb'];
  expect(
    likeliestFirst('lib/ShopCart.rb', ['new.rb', ...rest, ...named], (test) => test === 'new.rb'),
  ).toEqual({
    likely: [...named, 'new.rb'],
    rest,
  });
});
