import { describe, expect, test } from 'vitest';
import { Repository, type Files } from '../support/repository.js';
import { init, manifest, node, project } from './support.js';

const BERRY_LOCK = '__metadata:\n  version: 6\n';
const PNPM = 'pnpm/action-setup@v6';

describe('package managers and Node versions', () => {
  test.each<[string, Files, unknown[], string]>([
    [
      'npm with a lockfile that git ignores',
      {
        'package.json': manifest({ packageManager: 'npm@10.9.0', engines: { node: '>=20' } }),
        '.gitignore': 'package-lock.json',
        'package-lock.json': '{}',
        '.tool-versions': 'python 3.13.1\n',
      },
      [node({ 'node-version-file': 'package.json', 'package-manager-cache': false }), { run: 'npm install' }],
      'no lockfile for npm',
    ],
    [
      "pnpm by its lockfile, beside npm's",
      { 'pnpm-lock.yaml': "lockfileVersion: '6.0'\n", 'package-lock.json': '{}', '.node-version': '22' },
      [
        { uses: PNPM, with: { version: '8' } },
        node({ 'node-version-file': '.node-version', cache: 'pnpm' }),
        { run: 'pnpm install --frozen-lockfile' },
      ],
      'there is also `package-lock.json`',
    ],
    [
      'Yarn 1 by packageManager, beside a lockfile of pnpm',
      {
        'package.json': manifest({ packageManager: 'yarn@1.22.22', volta: { node: '22.1.0' } }),
        'yarn.lock': '# yarn lockfile v1\n',
        'pnpm-lock.yaml': '',
      },
      [
        { run: 'corepack enable' },
        node({ 'node-version-file': 'package.json', cache: 'yarn' }),
        { run: 'yarn install --frozen-lockfile' },
      ],
      'Yarn 1',
    ],
    [
      'Yarn Berry, checked in',
      { 'yarn.lock': BERRY_LOCK, '.yarnrc.yml': 'yarnPath: yarn.cjs\n', '.tool-versions': 'nodejs 22.1.0\n' },
      [node({ 'node-version-file': '.tool-versions', cache: 'yarn' }), { run: 'yarn install --immutable' }],
      'Yarn Berry',
    ],
    [
      'Yarn Berry by its lockfile alone',
      { 'yarn.lock': BERRY_LOCK },
      [
        { run: 'corepack enable' },
        { run: 'corepack install --global yarn@3' },
        node({ cache: 'yarn' }),
        { run: 'yarn install --immutable' },
      ],
      'yarn 3 is a guess',
    ],
    [
      'Bun',
      { 'bun.lock': '{}', '.bun-version': '1.3.0' },
      [
        { uses: 'oven-sh/setup-bun@v2', with: { 'bun-version-file': '.bun-version' } },
        expect.objectContaining({ uses: expect.stringContaining('actions/cache@') }),
        node(),
        { run: 'bun install --frozen-lockfile' },
      ],
      'Bun',
    ],
  ])('%s', async (_, files, steps, said) => {
    const { setUp, stdout } = await init(project(files));
    expect(setUp).toEqual(steps);
    expect(stdout).toContain(said);
  });
});

describe('layouts', () => {
  test("a workspace's package is installed and built at the top, and has a check of its own", async () => {
    const repository = Repository.create({
      'package.json': JSON.stringify({ packageManager: 'pnpm@10.4.0' }),
      'pnpm-workspace.yaml': 'packages: [packages/*]',
      'pnpm-lock.yaml': '',
      '.nvmrc': '22',
      'packages/lib/package.json': manifest({
        name: 'lib',
        main: 'dist/index.js',
        scripts: { build: 'tsc' },
      }),
      'packages/app/package.json': manifest({ dependencies: { lib: '*' }, engines: { node: '>=18' } }),
      'packages/app/src/a.js': '',
    });
    const { workflows, setUp, action } = await init(repository, [], 'packages/app/src');
    expect(Object.keys(workflows)).toEqual(['mutagate-packages-app.yml']);
    expect(setUp).toEqual([
      { uses: PNPM },
      node({ 'node-version-file': '.nvmrc', cache: 'pnpm' }),
      { run: 'pnpm install --frozen-lockfile' },
      { run: 'pnpm --recursive run build' },
    ]);
    expect(action.with).toEqual({
      'working-directory': 'packages/app',
      'check-name': 'Mutagate packages-app',
    });
  });

  test("a workspace's top needs no tests of its own, nor a build for packages that export source", async () => {
    const { setUp, action, stdout } = await init(
      Repository.create({
        'package.json': JSON.stringify({ workspaces: ['*'] }),
        'yarn.lock': '',
        'lib/package.json': manifest({ name: 'lib', main: 'index', scripts: { build: 'tsc' } }),
        'lib/index.js': '',
        'app/package.json': manifest({ dependencies: { lib: '*' } }),
      }),
    );
    expect(setUp).toEqual([node({ cache: 'yarn' }), { run: 'yarn install --frozen-lockfile' }]);
    expect(action).toEqual({ uses: 'OWNER/mutagate@v1' });
    expect(stdout).not.toContain('--test-command');
  });

  test('npm builds each package after those that it uses', async () => {
    const built = (name: string, dependencies = {}) =>
      manifest({ name, dependencies, exports: './dist/index.js', scripts: { build: 'tsc' } });
    const { setUp } = await init(
      project({
        'package.json': manifest({ workspaces: ['*'] }),
        'a/package.json': built('a', { b: '*' }),
        'b/package.json': built('b', { c: '*' }),
        'c/package.json': built('c'),
      }),
    );
    expect(setUp.slice(2)).toEqual([
      { run: 'npm run build', 'working-directory': 'c' },
      { run: 'npm run build', 'working-directory': 'b' },
    ]);
  });

  test('tests that import the build get one first', async () => {
    const { setUp } = await init(
      project({
        'package.json': manifest({ scripts: { build: 'tsc', test: 'node --test' } }),
        'test/a.test.js': "import { a } from '../dist/a.js';",
      }),
    );
    expect(setUp.slice(1)).toEqual([{ run: 'npm install' }, { run: 'npm run build' }]);
  });

  test.skipIf(process.platform === 'win32')(
    'the only project is found, and its name stays text',
    async () => {
      const folder = "#my app: [it's] ${{ 1 }}";
      const text = "#my app: [it's] ${{ '${{' }} 1 }}";
      const glob = "./#my app: [[]it's] ${{ '${{' }} 1 }}";
      const repository = Repository.create({
        [`${folder}/package.json`]: manifest({ packageManager: 'pnpm@10.4.0' }),
        [`${folder}/pnpm-lock.yaml`]: '',
      });
      const { workflows } = await init(repository, ['--shards', '2']);
      expect(workflows['mutagate.yml'].jobs.shard.steps.slice(1)).toMatchObject([
        { uses: PNPM, with: { package_json_file: `${text}/package.json` } },
        node({ cache: 'pnpm', 'cache-dependency-path': `${glob}/pnpm-lock.yaml` }),
        { run: 'pnpm install --frozen-lockfile', 'working-directory': text },
        { with: { 'working-directory': text } },
        { with: { path: `${glob}/.mutagate/report.json` } },
      ]);
    },
  );
});
