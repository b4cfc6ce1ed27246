import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { javascriptCi } from '../../../src/languages/javascript/project/ci/index.js';
import { projectWith } from '../../support/repository.js';
import { gitProjectWith } from './support.js';

/** An object is written as JSON. */
type Tree = Record<string, string | object>;

function plan(tree: Tree, { folder = '', ignored = {} } = {}) {
  const files = Object.fromEntries(
    Object.entries({ 'package.json': {}, ...tree }).map(([path, content]) => [
      path,
      typeof content === 'string' ? content : JSON.stringify(content),
    ]),
  );
  const create = JSON.stringify(files).includes('workspace') ? gitProjectWith : projectWith;
  const { root } = create({ ...files, ...ignored });
  return javascriptCi.plan({ root, directory: join(root, folder) }, new Set(Object.keys(files)));
}

/** The commands of the plan, each after its folder. */
const commands = async (...given: Parameters<typeof plan>) =>
  (await plan(...given)).steps.flatMap(({ run, 'working-directory': folder }) =>
    run ? [folder ? `${folder}: ${run}` : run] : [],
  );

const inputsOf = async (action: string, ...given: Parameters<typeof plan>) =>
  (await plan(...given)).steps.find(({ uses }) => uses?.includes(action))?.with;

const berry = (format: number) => `# lock\n__metadata:\n  version: ${format}\n`;
const viaCorepack = (version: number) => ['corepack enable', `corepack install --global yarn@${version}`];

describe('the install', () => {
  it.each<[Tree, string[]]>([
    [{}, ['npm install']],
    [{ 'package-lock.json': '' }, ['npm ci']],
    [{ 'npm-shrinkwrap.json': '' }, ['npm ci']],
    [{ 'pnpm-lock.yaml': '' }, ['pnpm install --frozen-lockfile']],
    [{ 'pnpm-workspace.yaml': '' }, ['pnpm install']],
    [{ 'bun.lockb': '' }, ['bun install --frozen-lockfile']],
    [{ 'bunfig.toml': '' }, ['bun install']],
    [{ '.yarnrc': '' }, ['yarn install']],
    [{ 'yarn.lock': '', '.yarnrc.yml': '' }, ['yarn install --frozen-lockfile']],
    [{ '.yarnrc.yml': '# yarnPath: a' }, [...viaCorepack(4), 'yarn install --no-immutable']],
    [{ 'yarn.lock': berry(4) }, [...viaCorepack(2), 'yarn install --immutable']],
    [{ 'yarn.lock': berry(5) }, [...viaCorepack(3), 'yarn install --immutable']],
    [{ 'yarn.lock': berry(6) }, [...viaCorepack(3), 'yarn install --immutable']],
    [{ 'yarn.lock': berry(8) }, [...viaCorepack(4), 'yarn install --immutable']],
    [{ 'package.json': { packageManager: 'yarn@1.22.0' } }, ['corepack enable', 'yarn install']],
    [
      { 'package.json': { packageManager: 'yarn@4.1.0' } },
      ['corepack enable', 'yarn install --no-immutable'],
    ],
    [
      { 'package.json': { packageManager: 'yarn@4.1.0' }, '.yarnrc.yml': 'yarnPath: a' },
      ['yarn install --no-immutable'],
    ],
    [
      { 'package.json': { devEngines: { packageManager: [{ name: 'bun' }] } }, 'yarn.lock': '' },
      ['bun install'],
    ],
    [{ 'package.json': { packageManager: 'other@1' }, 'package-lock.json': '' }, ['npm ci']],
  ])('of %j is %j', async (tree, run) => expect(await commands(tree)).toEqual(run));

  it('goes by a lockfile that git ignores, but does not count on it', async () => {
    expect(await commands({}, { ignored: { 'pnpm-lock.yaml': '' } })).toEqual(['pnpm install']);
  });

  const PNPM_ABOVE = { 'package.json': { packageManager: 'pnpm@9.0.0' }, 'pnpm-lock.yaml': '' };
  const NEEDS = { devDependencies: { a: '*' } };

  it.each<[string, Tree, string]>([
    ['lists no dependencies', { 'web/package.json': {} }, 'pnpm install --frozen-lockfile'],
    ['lists some', { 'web/package.json': NEEDS }, 'web: pnpm install'],
    ['has a lockfile of its own', { 'web/package.json': {}, 'web/package-lock.json': '' }, 'web: npm ci'],
    [
      'is in the workspace',
      { 'web/package.json': NEEDS, 'pnpm-workspace.yaml': 'packages: [web]' },
      'pnpm install --frozen-lockfile',
    ],
  ])('of a package that %s', async (_, tree, run) => {
    expect(await commands({ ...PNPM_ABOVE, ...tree }, { folder: 'web' })).toEqual([run]);
  });

  it('is in the package itself if that lists dependencies', async () => {
    const tree = { 'package-lock.json': '', 'web/package.json': { dependencies: { a: '*' } } };
    expect(await commands(tree, { folder: 'web' })).toEqual(['web: npm install']);
  });

  it('goes by a committed lockfile before the settings of another manager', async () => {
    expect(await commands({ 'package-lock.json': '', 'bunfig.toml': '' })).toEqual(['npm ci']);
  });

  it('is refused when the manifest is not JSON', async () => {
    await expect(plan({ 'package.json': '{' })).rejects.toThrow(
      '`package.json` does not hold a JSON object.',
    );
  });
});

describe('the versions', () => {
  it.each<[Tree, object]>([
    [{ 'pnpm-lock.yaml': 'lockfileVersion: 5.3' }, { version: '6' }],
    [{ 'pnpm-lock.yaml': 'lockfileVersion: 5.4' }, { version: '7' }],
    [{ 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }, { version: '8' }],
    [{ 'pnpm-lock.yaml': 'lockfileVersion: "6.1"' }, { version: '8' }],
    [{ 'pnpm-lock.yaml': "lockfileVersion: '9.0'" }, { version: '10' }],
    [{ 'pnpm-lock.yaml': '', 'package.json': { engines: { pnpm: '>=9' } } }, { version: '>=9' }],
    [
      { 'pnpm-lock.yaml': '', 'package.json': { volta: { pnpm: '9.1.0' }, engines: { pnpm: '>=9' } } },
      { version: '9.1.0' },
    ],
    [
      { 'package.json': { devEngines: { packageManager: { name: 'pnpm', version: '^9' } } } },
      { version: '^9' },
    ],
    [{ 'package.json': { packageManager: 'pnpm@9.0.0' } }, {}],
  ])('of pnpm for %j: %j', async (tree, inputs) => expect(await inputsOf('pnpm/', tree)).toEqual(inputs));

  it.each<[Tree, object]>([
    [{}, {}],
    [{ '.bun-version': '1.2.0' }, { 'bun-version-file': '.bun-version' }],
    [{ '.tool-versions': 'bun 1.2.0' }, { 'bun-version-file': '.tool-versions' }],
    [
      { '.tool-versions': '# bun 1.2.0\nbundler 2', 'package.json': { engines: { bun: '1.x' } } },
      { 'bun-version': '1.x' },
    ],
    [
      { '.bun-version': '1', 'package.json': { packageManager: 'bun@1.2.0' } },
      { 'bun-version-file': 'package.json' },
    ],
  ])('of Bun for %j: %j', async (tree, inputs) => {
    expect(await inputsOf('setup-bun', { 'bunfig.toml': '', ...tree })).toEqual(inputs);
  });

  it.each<[Tree, string | undefined]>([
    [
      { '.nvmrc': '# none\n', '.node-version': '# none\n', '.tool-versions': '# node 22\nnodemon 3' },
      undefined,
    ],
    [{ '.nvmrc': '22', 'web/.node-version': '22' }, 'web/.node-version'],
    [{ '.tool-versions': 'node  22' }, '.tool-versions'],
    [{ '.nvmrc': '22', 'web/package.json': { engines: { node: '>=20' } } }, '.nvmrc'],
    [{ '.nvmrc': '22', 'web/package.json': { volta: { node: '22.0.0' } } }, 'web/package.json'],
    [{ 'package.json': { engines: { node: '>=20' } } }, 'package.json'],
    [
      { 'package.json': { devEngines: { runtime: [{ name: 'bun' }, { name: 'node', version: '22' }] } } },
      'package.json',
    ],
    [
      { 'package.json': { devEngines: { runtime: [{ name: 'bun', version: '1' }, { name: 'node' }] } } },
      undefined,
    ],
  ])('of Node for %j come from %s', async (tree, file) => {
    expect(await inputsOf('setup-node', { 'web/package.json': {}, ...tree }, { folder: 'web' })).toEqual(
      file ? { 'node-version-file': file } : { 'node-version': 'lts/*' },
    );
  });
});

describe('the cache', () => {
  it.each<[Tree, object]>([
    [{ 'package-lock.json': '', 'package.json': { packageManager: 'npm@10.0.0' } }, { cache: 'npm' }],
    [{ 'yarn.lock': '' }, { cache: 'yarn' }],
    [
      { 'package.json': { devEngines: { packageManager: { name: 'npm' } } } },
      { 'package-manager-cache': false },
    ],
    [{ 'bun.lock': '' }, {}],
  ])('of setup-node for %j: %j', async (tree, inputs) => {
    expect(await inputsOf('setup-node', tree)).toEqual({ 'node-version': 'lts/*', ...inputs });
  });

  it("is Bun's own, if there is a lockfile to key it by", async () => {
    expect(await inputsOf('actions/cache', { 'bun.lock': '' })).toEqual({
      path: '~/.bun/install/cache',
      key: expect.stringContaining("hashFiles('**/bun.lock*')"),
    });
    expect((await plan({ 'bunfig.toml': '' })).steps).toHaveLength(3);
  });

  it('follows a lockfile in a folder', async () => {
    const tree = { 'web/package.json': {}, 'web/pnpm-lock.yaml': '' };
    expect((await plan(tree, { folder: 'web' })).steps).toMatchObject([
      { with: { package_json_file: 'web/package.json' } },
      { with: { cache: 'pnpm', 'cache-dependency-path': 'web/pnpm-lock.yaml' } },
      { 'working-directory': 'web' },
    ]);
  });
});

it.each<[Tree, object]>([
  [
    {
      'package.json': { packageManager: 'pnpm@9.0.0', scripts: { test: 'ava' } },
      'pnpm-lock.yaml': '',
      'yarn.lock': '',
      '.nvmrc': '22',
    },
    {
      summary: 'pnpm, and Node from `.nvmrc`',
      reads: ['pnpm-lock.yaml', 'package.json', '.nvmrc'],
      hasTests: true,
      advice: [],
    },
  ],
  [
    {},
    {
      summary: "npm, and Node's latest LTS",
      reads: [],
      hasTests: false,
      advice: [expect.stringContaining('no lockfile for npm')],
    },
  ],
  [
    { 'bun.lock': '', 'yarn.lock': '', 'package-lock.json': '' },
    {
      advice: [
        expect.stringContaining('uses Bun, though there is also `yarn.lock` and `package-lock.json`.'),
      ],
    },
  ],
  [{ 'pnpm-lock.yaml': '' }, { advice: [expect.stringContaining('pnpm 10 is a guess')] }],
  [{ 'pnpm-lock.yaml': '', 'package.json': { engines: { pnpm: '9' } } }, { advice: [] }],
  [{ 'yarn.lock': '' }, { summary: expect.stringContaining('Yarn 1,') }],
  [{ 'yarn.lock': berry(8) }, { summary: expect.stringContaining('Yarn Berry,') }],
  [
    { 'package.json': { workspaces: ['a'] }, 'a/package.json': { scripts: { test: 'ava' } } },
    { hasTests: true },
  ],
])('tells the user of %j', async (tree, said) => expect(await plan(tree)).toMatchObject(said));

describe('a build before the tests', () => {
  const BUILDS = { scripts: { build: 'tsc', test: 'ava' } };
  const IMPORT = "const a = require ( '../dist/a.js');";

  it.each<[string, Tree, boolean]>([
    ['a test imports what git lacks', { 'test/a.js': IMPORT }, true],
    ['a deeper one does', { 'test/a/b.tsx': "import '../../lib'; import '../../out'", 'lib.js': '' }, true],
    ['the output is committed', { 'test/a.js': IMPORT, 'dist/a.js': '' }, false],
    ['the import is a file', { 'test/a.js': "import '../lib'", 'lib.js': '' }, false],
    ['no test imports it', { 'src/a.js': IMPORT }, false],
    [
      'the script builds',
      { 'test/a.js': IMPORT, 'package.json': { scripts: { build: 'tsc', test: 'tsc && ava' } } },
      false,
    ],
    ['nothing can build it', { 'test/a.js': IMPORT, 'package.json': {} }, false],
  ])('where %s', async (_, tree, isBuilt) => {
    expect((await commands({ 'package.json': BUILDS, ...tree })).slice(1)).toEqual(
      isBuilt ? ['npm run build'] : [],
    );
  });

  it.each([
    ['web', ['web: npm run build']],
    ['webs', []],
  ])('of the package `web`, for a test in `%s`: %j', async (folder, run) => {
    const tree = { 'web/package.json': BUILDS, [`${folder}/test/a.js`]: IMPORT };
    expect((await commands(tree, { folder: 'web' })).slice(1)).toEqual(run);
  });

  const WORKSPACE = {
    'package.json': { workspaces: ['*'] },
    'a/package.json': { ...BUILDS, name: 'a', main: 'a.js', module: 'dist/a.js', dependencies: { b: '*' } },
    'a/a.js': '',
    'b/package.json': { ...BUILDS, name: 'b', main: 'dist/b.js' },
    'c/package.json': { ...BUILDS, name: 'c', main: 'dist/c.js', dependencies: { a: '*', d: '*', e: '*' } },
    'd/package.json': { ...BUILDS, name: 'd', main: 'd.js', exports: { './*': './src/*.js' } },
    'd/d.js': '',
    'e/package.json': { name: 'e', main: 'dist/e.js' },
  };

  it.each<[Tree, string[]]>([
    [{}, ['b: npm run build', 'a: npm run build']],
    [{ 'package.json': { ...BUILDS, workspaces: ['*'] } }, ['npm run build']],
    [{ 'pnpm-lock.yaml': '' }, ['pnpm --recursive run build']],
    [{ 'bun.lock': '' }, ["bun run --filter '*' build"]],
  ])('of the packages that others use, with %j: %j', async (tree, run) => {
    expect((await commands({ ...WORKSPACE, ...tree })).slice(1)).toEqual(run);
  });
});
