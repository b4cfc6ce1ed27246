import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { SILENT } from '../../src/model/progress.js';
import { listMutants } from '../../src/pipeline.js';
import { mutagate } from '../support/cli.js';
import { Repository, type Files } from '../support/repository.js';

async function reportOn(base: Files, change: Files, folder = '') {
  const { root } = Repository.create(base).write(change);
  return listMutants(loadSettings({}, join(root, folder)), { progress: SILENT });
}

const weakeningsOf = async (...given: Parameters<typeof reportOn>) =>
  ((await reportOn(...given)).mutagate.weakenings ?? []).map(
    ({ file, line, description }) => `${file}:${line} ${description}`,
  );

const it = (title: string, body = title, call = 'it') =>
  `${call}('${title}', () => {\n  check('${body}');\n});\n`;

describe('tests', () => {
  test('that are deleted or commented out are named, and a deleted file is counted', async () => {
    const suite = (inner: string) => `describe('cart', () => {\n${inner}});\n`;
    const base = {
      'a.test.js': suite(it('adds') + it('sums')),
      'b.test.js': it('b') + it('c'),
      'c.test.js': it('d'),
    };
    const change = { 'a.test.js': suite(it('adds')), 'b.test.js': null, 'c.test.js': `/*\n${it('d')}*/\n` };

    expect(await weakeningsOf(base, change)).toEqual([
      'a.test.js:5 deletes the test `cart > sums`',
      'c.test.js:1 deletes the test `d`',
      'b.test.js:1 deletes this file, with its 2 tests',
    ]);
  });

  test('that are added, moved, renamed, edited or reformatted are not', async () => {
    const base = {
      'a.test.js': it('moves') + it('old name', 'x') + it('edited'),
      'b.test.js': it('b') + it('off', 'y', 'it.skip'),
    };
    const change = {
      'a.test.js': it('new name', 'x').replaceAll("'", '"') + it('edited', 'more') + it('new'),
      'b.test.js': null,
      'test/c.js':
        it('b') +
        it('off', 'y', 'it.skip') +
        it('moved').replace("check('moved');", "// Why.\r\ncheck('moves')"),
    };

    expect((await reportOn(base, change)).mutagate).not.toHaveProperty('weakenings');
  });

  test.each([
    [it('a', 'a', 'it.skip'), 'skips the test `a`'],
    [it('a', 'a', 'xit'), 'skips the test `a`'],
    [it('a', 'a', 'it.skipIf(slow).each([1])'), 'skips the test `a`'],
    ["it.todo('a');", 'skips the test `a`'],
    ["it('a', { skip: true }, () => { check('a'); });", 'skips the test `a`'],
    ["it('a', function () { this.skip(); check('a'); });", 'skips the test `a`'],
    [`describe.skip('all', () => {\n${it('a')}});`, 'skips the suite `all`'],
    [it('a', 'a', 'it.only'), 'focuses on the test `a`, so that others do not run'],
    ["it('a', { skip: false }, () => { check(/a/.test('a'), rows.skip(1)); });", undefined],
  ])('%s', async (text, description) => {
    expect(await weakeningsOf({ 'a.test.js': it('a') }, { 'a.test.js': text })).toEqual(
      description ? [`a.test.js:1 ${description}`] : [],
    );
  });

  test('of node:test, tape and Playwright are read too, but not those of a build', async () => {
    const calls = ['t.test', 'tape', 'test.concurrent', 'test.describe.skip'];
    const base = {
      'a.test.js': calls.map((call) => it(call, call, call)).join(''),
      'dist/a.test.js': it('b'),
    };

    expect(await weakeningsOf(base, { 'a.test.js': '', 'dist/a.test.js': null })).toEqual([
      'a.test.js:1 deletes the test `t.test`',
      'a.test.js:4 deletes the test `tape`',
      'a.test.js:7 deletes the test `test.concurrent`',
    ]);
  });

  test('in a file that no longer parses, or outside the project, are left alone', async () => {
    const base = { 'app/a.test.js': it('a'), 'other/b.test.js': it('b') };

    expect(await weakeningsOf(base, { 'app/a.test.js': 'it(((', 'other/b.test.js': null }, 'app')).toEqual(
      [],
    );
  });
});

describe('ignore comments', () => {
  const [FIRST, SECOND] = ['export const a = (n) => n + 1;\n', 'export const b = (n) => n * 2;\n'];
  const OURS = '// mutagate-ignore: why\n';

  test('that are added or edited are listed, a region by its start', async () => {
    const text = `// mutagate-ignore: other\n${FIRST}// Stryker disable all\n${SECOND}// Stryker restore all\nf('// mutagate-ignore');\n`;

    expect(await weakeningsOf({ 'a.js': OURS + FIRST + SECOND }, { 'a.js': text })).toEqual([
      'a.js:1 adds the comment `mutagate-ignore: other`',
      'a.js:3 adds the comment `Stryker disable all`',
    ]);
  });

  test('that stay with their code are not', async () => {
    const base = { 'a.js': OURS + FIRST, 'b.js': OURS + SECOND, 'c.js': 'f(1); // mutagate-ignore\n' };
    const change = {
      'a.js': OURS + FIRST.replace('1', '3'),
      'b.js': null,
      'd.js': OURS + SECOND,
      'c.js': 'f(2); // mutagate-ignore\n',
    };

    expect(await weakeningsOf(base, change)).toEqual([]);
  });

  test('whose region grows are', async () => {
    const [start, end] = ['// Stryker disable all\n', '// Stryker restore all\n'];
    const base = { 'a.js': start + FIRST + end + SECOND };

    expect(await weakeningsOf(base, { 'a.js': start + FIRST + SECOND })).toEqual([
      'a.js:3 removes the comment `Stryker restore all`',
    ]);
    expect(await weakeningsOf(base, { 'a.js': start + FIRST + SECOND + end })).toEqual([
      'a.js:4 moves the comment `Stryker restore all`',
    ]);
  });
});

describe('settings', () => {
  test('in the config file are compared by value', async () => {
    const base = { '.mutagate.yml': 'threshold: 90\nmax-survivors: 0\nexclude: a, b\nworkers: 1\n' };
    const change = {
      '.mutagate.yml': '# Ours.\nworkers: 2\nthreshold: 50\nexclude: [b, a, c]\ncovered-only: true\n',
    };

    expect(await weakeningsOf(base, change)).toEqual([
      '.mutagate.yml:3 changes `threshold` from `90` to `50`',
      '.mutagate.yml:4 adds `c` to `exclude`',
      '.mutagate.yml:5 sets `covered-only` to `true`',
      '.mutagate.yml:1 removes `max-survivors`, which was `0`',
    ]);
  });

  test('that a nearer file hides are gone', async () => {
    expect(
      await weakeningsOf(
        { '.mutagate.yml': 'threshold: 90\n' },
        { 'app/.mutagate.yml': 'workers: 1\n' },
        'app',
      ),
    ).toEqual(['app/.mutagate.yml:1 removes `threshold`, which was `90`']);
  });

  const FILE = '.github/workflows/ci.yml';
  const workflow = (...steps: string[]) => ({
    [FILE]: `jobs:\n  test:\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`,
  });
  const STEP = '{ uses: acme/mutagate@v1, with: { threshold: 80 } }';

  test.each([
    [STEP.replace('80', '10'), ['changes `threshold` from `80` to `10`']],
    [STEP.replace('{', '{ continue-on-error: true,'), ['sets `continue-on-error` to `true`']],
    ['run: npx mutagate --threshold=80 --exclude "src/**" --workers 2', ['adds `src/**` to `exclude`']],
    ['{ uses: acme/other@v1, with: { threshold: 10 } }', ['removes a step that runs Mutagate']],
    [STEP.replace('v1', 'v2'), []],
  ])('in a workflow: %s', async (step, descriptions) => {
    expect(await weakeningsOf(workflow(STEP), workflow(step))).toEqual(
      descriptions.map((each) => `${FILE}:4 ${each}`),
    );
  });

  test('in a job that calls a reusable workflow', async () => {
    const job = (threshold: number) => ({
      [FILE]: `jobs:\n  test:\n    uses: acme/mutagate/.github/workflows/shards.yml@v1\n    with: { threshold: ${threshold} }\n`,
    });
    expect(await weakeningsOf(job(80), job(10))).toEqual([
      `${FILE}:4 changes \`threshold\` from \`80\` to \`10\``,
    ]);
  });
});

test('in a pull request, only what was committed counts', async () => {
  const repository = Repository.create({ 'a.test.js': it('a') + it('b') });
  const baseSha = repository.git('rev-parse', 'HEAD');
  repository.git('switch', '--create', 'topic');
  const headSha = repository.commit({ 'a.test.js': it('a') });
  repository.write({ 'a.test.js': '' });
  const context = { progress: SILENT, pullRequest: { baseSha, headSha, baseRef: 'main' } };
  const { mutagate: details } = await listMutants(loadSettings({ base: baseSha }, repository.root), context);

  expect(details.weakenings).toEqual([
    { kind: 'deleted-test', file: 'a.test.js', line: 4, inBase: true, description: 'deletes the test `b`' },
  ]);
});

test('a change with nothing to mutate still passes, and its reports say what it does, as text', async () => {
  const title = '<b>@team</b> `x`';
  const repository = Repository.create({ 'a.test.js': it(title, 'a') }).write({
    'a.test.js': it(title, 'a', 'it.skip'),
  });
  const { exitCode, stdout, report } = await mutagate(repository.root);

  expect([exitCode, report().mutagate.outcome]).toEqual([0, 'nothing-to-mutate']);
  expect(stdout).toContain('the change skips the test');
  expect(repository.read('.mutagate/report.md')).toContain(
    `- \`a.test.js:1\`: skips the test \`\` ${title} \`\``,
  );
});
