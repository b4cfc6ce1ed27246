import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { filesUnder, withDependents } from '../../../src/languages/common/dependents.js';
import { dumpedCoverage } from '../../../src/languages/common/dumped-coverage.js';
import {
  filesOf,
  findProjectsBy,
  hasAny,
  likeliestFirst,
  orUsersCommand,
} from '../../../src/languages/common/projects.js';
import type { CommandResult } from '../../../src/model/harness.js';
import { projectWith, Repository, type Files } from '../../support/repository.js';
import { copyOf, fileOf, listedProject, taskOf } from './support.js';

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

describe('coverage that processes leave in a folder', () => {
  const lcov = (line: string) => `SF:a.rb\nDA:${line}\nend_of_record\n`;

  async function measured(left: Record<string, string>, status: CommandResult['status'] = 'passed') {
    const copy = copyOf(projectWith({}));
    let wanted = '';
    const coverage = await dumpedCoverage(
      taskOf(copy.project, [fileOf('a.rb'), fileOf('b.rb')]),
      copy,
      (env) => {
        const folder = env.MUTAGATE_COVERAGE ?? '';
        wanted = readFileSync(join(folder, 'sources.txt'), 'utf8');
        for (const [name, text] of Object.entries(left)) writeFileSync(join(folder, name), text);
        return Promise.resolve({ status, output: '', durationMs: 1, peakBytes: 1 });
      },
    );
    return { coverage, wanted, root: copy.project.root };
  }

  it('is merged, for the sources that were asked for', async () => {
    const { coverage, wanted, root } = await measured({
      '1.info': lcov('1,1'),
      '2.info': lcov('2,0'),
      '3.tmp': lcov('3,1'),
    });
    expect(wanted).toBe(`${join(root, 'a.rb')}\n${join(root, 'b.rb')}\n`);
    expect(Object.fromEntries(coverage?.get('a.rb') ?? [])).toEqual({ 1: true, 2: false });
  });

  it('is none if the tests failed, or left nothing', async () => {
    expect((await measured({ '1.info': lcov('1,1') }, 'failed')).coverage).toBeUndefined();
    expect((await measured({})).coverage).toBeUndefined();
  });
});
