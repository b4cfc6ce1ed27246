import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { schema } from 'mutation-testing-report-schema';
import { describe, expect, it } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { CLI, mutagate, startNode } from '../support/cli.js';
import { PROJECT_ROOT, Repository } from '../support/repository.js';
import { ADULT, adultProject, QUICK } from './project.js';

function expectValid(report: unknown) {
  const validate = addFormats(new Ajv({ strict: false })).compile(schema);
  expect(validate(report) || validate.errors).toBe(true);
}

describe('mutagate run', () => {
  it('is the bare command: results on stdout, progress on stderr, a valid report, exit 1', async () => {
    const repository = adultProject();
    const { exitCode, stdout, stderr, report } = await mutagate(repository.root, QUICK);
    expect(stdout).toContain('+ exports.adult = (age) => age > 18;');
    expect(stdout).toContain('Failed. The score of 0% is below the threshold of 80%.');
    expect(stderr).toMatch(/…\n/);
    expect(stdout + stderr).not.toContain('\x1b');
    expect(exitCode).toBe(1);
    expectValid(report());
  });

  it('takes a limit of 0 survivors as a limit, and lets a flag beat the config file', async () => {
    const { root } = adultProject().write({ '.mutagate.yml': 'threshold: 0\nmax-survivors: 0\n' });
    const strict = await mutagate(root, ['run', ...QUICK]);
    expect([strict.exitCode, strict.report().mutagate.reason]).toEqual([
      1,
      '1 mutant survived, and the limit is 0.',
    ]);
    expect((await mutagate(root, ['run', ...QUICK, '--max-survivors', '1'])).exitCode).toBe(0);
  });

  it('passes a change of comments whatever the threshold, unless told to fail when empty', async () => {
    const { root } = Repository.create({ 'adult.js': ADULT }).write({ 'adult.js': `// In years.\n${ADULT}` });
    const { exitCode, stdout, report } = await mutagate(root, ['--threshold', '90']);
    expect([exitCode, report().mutagate]).toMatchObject([0, { outcome: 'nothing-to-mutate', score: null }]);
    expect(stdout).toContain('Nothing to mutate');
    expect((await mutagate(root, ['--fail-when-empty'])).exitCode).toBe(1);
  });

  it('exits with 3 on red tests, and shows their output on stderr', async () => {
    const { root } = adultProject().write({ 'check.cjs': "throw new Error('already broken');" });
    const { exitCode, stdout, stderr } = await mutagate(root, QUICK);
    expect(stderr).toMatch(/already broken.*\nError: .*\nTo fix: /s);
    expect([exitCode, stdout]).toEqual([3, expect.stringContaining('Incomplete.')]);
  });

  it.each([
    [['--threshold', 'high'], '`threshold` cannot be `high`'],
    [['--base', 'mian'], 'The base `mian` is not'],
  ])('leaves no older report behind when %j ends it', async (args, message) => {
    const { root } = adultProject().write({ '.mutagate/report.json': '{}', '.mutagate/report.md': 'Passed' });
    const { exitCode, stdout, stderr } = await mutagate(root, args);
    expect([exitCode, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(['report.json', 'report.md'].filter((name) => existsSync(join(root, '.mutagate', name)))).toEqual(
      [],
    );
  });
});

describe('mutagate list', () => {
  it('shows a line for each mutant, from where the user stands, and writes nothing', async () => {
    const repository = Repository.create().write({ 'lib/adult.js': ADULT });
    const cwd = join(repository.root, 'lib');
    const { exitCode, stdout } = await mutagate(cwd, ['list', '--operators', 'boundary']);
    expect(stdout).toMatch(
      /^adult.js:1:\d+ +\w+ +boundary +`.*>=.*` becomes `.*`\n\n1 mutant to test in 1 file.\n$/,
    );
    expect([exitCode, existsSync(join(cwd, '.mutagate'))]).toEqual([0, false]);
  });

  it('sends a large report whole through a pipe, and is quiet when the reader leaves', async () => {
    const { root } = Repository.create().write({ 'adult.js': `${ADULT}// ${'padding\n// '.repeat(50_000)}` });
    const report = JSON.parse((await mutagate(root, ['list', '--json'])).stdout);
    expect(new Set(allMutants(report).map(({ status }) => status))).toEqual(new Set(['Pending']));
    expectValid(report);

    const { child, finished } = startNode(CLI, ['list', '--json'], root);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ exitCode: 0, stderr: '' });
  });
});

it('shows its help and its version', async () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
  expect(await mutagate(PROJECT_ROOT, ['--version'])).toMatchObject({ exitCode: 0, stdout: `${version}\n` });
  const help = await mutagate(PROJECT_ROOT, ['--help']);
  expect([help.exitCode, help.stdout]).toEqual([
    0,
    expect.stringMatching(/apply.*--threshold.*--no-suggest.*Exit codes/s),
  ]);
});
