import { describe, expect, test } from 'vitest';
import { mutagate } from '../support/cli.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { init, manifest, project, refusal, WORKFLOW } from './support.js';

describe('what init writes', () => {
  test('one workflow and no config file, and the same again', async () => {
    const repository = project().write({ 'package-lock.json': '{}' });
    const { stdout } = await init(repository);
    expect(repository.git('ls-files', '--others')).toBe(`${WORKFLOW}\npackage-lock.json`);
    expect(repository.read(WORKFLOW)).toMatchInlineSnapshot(`
      "name: Mutagate

      on:
        pull_request:
        merge_group:

      permissions:
        contents: read
        pull-requests: write # the comments
        checks: write # the check

      concurrency:
        group: \${{ github.workflow }}-\${{ github.ref }}
        cancel-in-progress: true

      jobs:
        mutate:
          runs-on: ubuntu-latest
          timeout-minutes: 30
          steps:
            - uses: actions/checkout@v7
              with:
                fetch-depth: 2
                persist-credentials: false # or the tests could read the token
            - uses: actions/setup-node@v7
              with:
                node-version: lts/*
                cache: npm
            - run: npm ci
            - uses: OWNER/mutagate@v1
      "
    `);
    expect(stdout).toMatchInlineSnapshot(`
      "Set-up: npm, and Node's latest LTS.
      Wrote \`.github/workflows/mutagate.yml\`

      → Replace \`OWNER\` in \`OWNER/mutagate@v1\` with the account that holds your copy of Mutagate. \`--action\` does that too.
      → Commit \`.github/workflows/mutagate.yml\` and \`package-lock.json\`, and open a pull request.
      → To block merging, require the check \`Mutagate\` in the branch's rules.
      → A fork's pull request gets that check and the comments only with \`--forks\`.
      "
    `);
    expect((await init(repository)).stdout).toContain('Up to date');
  });

  test('shards that can only read, a job that always publishes, and a workflow for forks', async () => {
    const args = ['--shards', '3', '--forks', '--action', 'acme/mutagate@v2'];
    const { workflows, stdout } = await init(project(), args);
    const { name, permissions, jobs } = workflows['mutagate.yml'];
    expect(permissions).toEqual({ contents: 'read' });
    expect(jobs.shard.permissions).toBeUndefined();
    expect(jobs.shard.strategy).toEqual({ 'fail-fast': false, matrix: { shard: [1, 2, 3] } });
    expect(jobs.shard.steps.at(-1).with.name).toBe('mutagate-json-${{ matrix.shard }}');
    expect(jobs.publish).toMatchObject({ needs: 'shard', if: 'always()', permissions: { checks: 'write' } });

    const forks = workflows['mutagate-forks.yml'];
    expect(forks.on.workflow_run.workflows).toEqual([name]);
    expect(forks.jobs.publish.steps.map((step: any) => step.with)).toEqual([
      { 'persist-credentials': false },
      expect.objectContaining({ pattern: 'mutagate-json*', path: '${{ runner.temp }}/mutagate' }),
      { mode: 'publish', reports: '${{ runner.temp }}/mutagate/**/report.json' },
    ]);
    expect(JSON.stringify(workflows) + stdout).not.toContain('OWNER');
  });

  test('a config file that a run can read, and an upload for forks', async () => {
    const repository = project({ 'package.json': '{}' });
    const args = ['--threshold', '70%', '--test-command', '*/run.sh # all', '--forks'];
    const { workflows, stdout } = await init(repository, args);
    expect(repository.read('.mutagate.yml')).toBe('threshold: 70\ntest-command: "*/run.sh # all"\n');
    expect(workflows['mutagate.yml'].jobs.mutate.steps.at(-1).with.name).toBe('mutagate-json');
    expect(stdout).not.toContain('No way to run the tests');
  });

  test('a config file that sets nothing gains the setting', async () => {
    const repository = project({ '.mutagate.yml': '~\n' });
    await init(repository, ['--threshold', '0', '--force']);
    expect(repository.read('.mutagate.yml')).toBe('threshold: 0\n');
  });

  test('advice when there are no tests, or another workflow runs Mutagate', async () => {
    const other = 'on: push\njobs: { a: { runs-on: linux, steps: [{ uses: acme/mutagate@v1 }] } }';
    const { stdout } = await init(project({ 'package.json': '{}', '.github/workflows/ci.yml': other }));
    expect(stdout).toContain('No way to run the tests');
    expect(stdout).toContain('also runs in `.github/workflows/ci.yml`');
  });

  test('files that exist are changed only with --force, and the config keeps the rest', async () => {
    const repository = project({
      [WORKFLOW]: 'mine',
      '.mutagate.yml': '# Ours\nbase: 1.10\nthreshold: 90\n',
    });
    const args = ['--forks', '--threshold', '60'];
    expect(await refusal(repository, args)).toMatch(
      /mutagate.yml` and `.mutagate.yml` already exist[^]*--force/,
    );

    expect((await mutagate(repository.root, ['init', ...args, '--dry-run'])).stdout).toContain(
      'threshold: 60',
    );
    expect(repository.git('status', '--porcelain')).toBe('');

    expect((await init(repository, [...args, '--force'])).stdout).toContain('Rewrote `.mutagate.yml`');
    expect(repository.read('.mutagate.yml')).toBe('# Ours\nbase: 1.10\nthreshold: 60\n');
  });
});

describe('what init refuses', () => {
  test.each([
    ['--shards', '257', '1 to 256'],
    ['--action', 'acme/mutagate', 'acme/mutagate@v1'],
    ['--threshold', 'high', '0 to 100'],
  ])('%s %s', async (flag, value, remedy) => {
    expect(await refusal(project(), [flag, value])).toContain(remedy);
  });

  test.each([
    ['another language', { 'mix.exs': '', 'docs/package.json': '{}' }, '`mutagate import`'],
    ['two projects', { 'a/package.json': manifest(), 'b/package.json': manifest() }, '`a`, `b`'],
    ['a broken manifest', { 'package.json': '{' }, 'does not hold a JSON object'],
    ["a file in the folder's place", { 'package.json': '{}', '.github': '' }, 'Cannot write'],
  ])('%s', async (_, files, said) => {
    expect(await refusal(Repository.create(files))).toContain(said);
  });

  test('a folder outside git', async () => {
    const { exitCode, stderr } = await mutagate(temporaryFolder(), ['init']);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('`git init`')]);
  });
});
