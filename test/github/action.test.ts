import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { startNode } from '../support/cli.js';
import { TOKENS } from '../support/github/stand-in.mjs';
import { runJob } from '../support/github/workflow.mjs';
import { PROJECT_ROOT, temporaryFolder, VITEST_MANIFEST } from '../support/repository.js';
import { startPullRequest } from './pull-request.js';
import { small, smallPullRequest } from './small-project.js';

it('reviews a pull request through three pushes', async () => {
  const top = '// Fees.\n\n// In euros.\n\n';
  const fee = (body: string) =>
    `${top}export function fee(total: number, limit: number): number {\n${body}  return 5;\n}\n`;
  const { folder, origin, github } = await startPullRequest(
    {
      'src/fee.ts': fee('  if (total >= limit) return 0;\n'),
      'test/fee.test.ts': `import { expect, it } from 'vitest';
import { fee } from '../src/fee';

it('charges below the limit', () => expect(fee(20, 50)).toBe(5));
it('is free above the limit', () => expect(fee(80, 50)).toBe(0));
`,
    },
    { 'package.json': VITEST_MANIFEST, 'src/fee.ts': fee('') },
  );
  const payload = { pull_request: github.pullRequest() };
  origin.pushToBase({ 'src/fee.ts': `export const untested = 1 + 1;\n\n\n${fee('')}` });
  const inputs = { threshold: 100 };

  const first = await runJob(github, folder, { inputs, payload });
  expect(first.exitCode, first.stdout + first.stderr).toBe(1);
  expect(first.outputs).toMatchObject({
    outcome: 'fail',
    survived: '1',
    out: join(first.workspace, '.mutagate'),
  });
  expect(Number(first.outputs.score)).toBeCloseTo(
    (100 * first.outputs.killed) / (Number(first.outputs.killed) + 1),
  );
  const [finding] = first.report.mutagate.findings;
  expect(finding).toMatchObject({ line: 9, headLine: 6 });
  expect(github.inlineComments).toMatchObject([
    { path: 'src/fee.ts', line: 6, commit_id: origin.head },
    { path: 'test/fee.test.ts', line: 5, commit_id: origin.head },
  ]);
  expect(github.inlineComments[0].body).toContain('commit the suggestion on `test/fee.test.ts`');
  expect(github.inlineComments[0].body).toContain('+ if (total > limit) return 0;');
  expect(github.inlineComments[0].body).toContain(finding.tests[0].code.trim());
  expect(github.checks).toMatchObject([
    { head_sha: origin.head, conclusion: 'failure', annotations: [{ start_line: 6 }] },
  ]);
  expect(first.summary).toContain('below the threshold of 100%');
  expect(first.commands).toEqual([expect.stringMatching(/^::error::The score/)]);
  github.takeWrites();

  origin.rebase();
  const second = await runJob(github, folder, { inputs });
  expect(second.report.mutagate.findings).toMatchObject([{ headLine: 9 }]);
  expect(github.takeWrites()).toEqual(['POST /check-runs']);

  github.commitSuggestion(github.inlineComments[1]);
  execFileSync('git', ['apply'], { cwd: first.workspace, input: finding.tests[0].patch });
  expect(origin.read(origin.head, 'test/fee.test.ts')).toBe(
    readFileSync(join(first.workspace, 'test/fee.test.ts'), 'utf8'),
  );
  const third = await runJob(github, folder, { inputs });
  expect(third).toMatchObject({ exitCode: 0, outputs: { outcome: 'pass', score: '100' }, commands: [] });
  expect(github.checks[2]).toMatchObject({ head_sha: origin.head, conclusion: 'success' });
  expect(github.reviews).toHaveLength(1);
  expect(github.inlineComments).toMatchObject(Array(2).fill({ body: expect.stringContaining('Fixed') }));
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('score 100%') }]);
  expect(github.requests.filter(({ status }) => status === 422 || status === 404)).toEqual([]);
});

describe('bad input never passes the check', () => {
  it.each([
    ['a bad setting', { threshold: 'high' }, {}, '`threshold` cannot be `high`'],
    ['an unknown config key', {}, { '.mutagate.yml': 'treshold: 1\n' }, 'Did you mean `threshold`'],
    ['an unknown base', { base: 'nowhere' }, {}, '`nowhere` is not a branch'],
    ['a missing folder', { 'working-directory': 'absent' }, {}, 'is not a folder'],
  ])('%s', async (_, inputs, files, message) => {
    const { folder, origin, github } = await smallPullRequest(files);
    const job = await runJob(github, folder, small({ 'fail-step': false, ...inputs }));
    expect(job).toMatchObject({ exitCode: 2, commands: [expect.stringContaining('To fix')] });
    expect(job.outputs).toEqual({});
    expect(github.checks).toMatchObject([{ name: 'Mutagate', head_sha: origin.head, conclusion: 'failure' }]);
    for (const text of [job.commands[0], job.summary, github.checks[0].summary])
      expect(text).toContain(message);
  });

  it('a folder that is no repository, under the name that the config file gives', async () => {
    const { folder, github } = await smallPullRequest({ '.mutagate.yml': 'check-name: Mutants\n' });
    const install = (workspace) => rmSync(join(workspace, '.git'), { recursive: true });
    const job = await runJob(github, folder, small({}, { install }));
    expect(job).toMatchObject({ exitCode: 2, commands: [expect.stringContaining('actions/checkout')] });
    expect(github.checks).toMatchObject([{ name: 'Mutants', conclusion: 'failure' }]);
  });

  it('red tests, whose output issues no command and whose environment holds no token', async () => {
    const seen = join(temporaryFolder(), 'environment.json');
    const { folder, github } = await smallPullRequest({
      'test/check.mjs': `import { writeFileSync } from 'node:fs';
writeFileSync(${JSON.stringify(seen)}, JSON.stringify(process.env));
console.log('::warning::planted\\n  ::stop-commands::x\\nsee ##[error]planted');
process.exitCode = 1;
`,
    });
    const env = {
      GITHUB_TOKEN: 'another-token',
      ALIAS: TOKENS.workflow,
      ACTIONS_RUNTIME_TOKEN: 'runtime-token',
      KEPT: '1',
    };
    const job = await runJob(github, folder, small({ 'fail-step': false }, { env }));
    expect(job).toMatchObject({ exitCode: 3, outputs: { outcome: 'incomplete', score: '' } });
    expect(job.stdout).toContain('planted');
    expect(job.commands).toEqual([expect.stringMatching(/^::error::.*To fix/)]);
    expect(github.checks).toMatchObject([
      { conclusion: 'failure', summary: expect.stringContaining('planted') },
    ]);
    const environment = readFileSync(seen, 'utf8');
    expect(JSON.parse(environment).KEPT).toBe('1');
    expect(environment).not.toMatch(
      /token-of-the-workflow|another-token|runtime-token|"INPUT_|"GITHUB_(OUTPUT|STEP_SUMMARY)"/,
    );
  });

  it('no tests', async () => {
    const { folder, github } = await smallPullRequest({ 'package.json': '{}' });
    const job = await runJob(github, folder, small({ 'test-command': '' }));
    expect(job).toMatchObject({ exitCode: 3, commands: [expect.stringContaining('To fix')] });
    expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
  });

  it('a crash of its own, in a callback', async () => {
    const { folder, github } = await smallPullRequest();
    const fault = join(folder, 'fault.mjs');
    writeFileSync(
      fault,
      `delete process.env.NODE_OPTIONS;
process.on('newListener', (name) => name === 'beforeExit' && setImmediate(() => { throw new Error('planted'); }));`,
    );
    const job = await runJob(
      github,
      folder,
      small({}, { env: { NODE_OPTIONS: `--import=${pathToFileURL(fault)}` } }),
    );
    expect(job).toMatchObject({
      exitCode: 3,
      commands: [expect.stringContaining('bug of its own: planted')],
    });
    expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
  });
});

it('passes a change with nothing to mutate, and says so', async () => {
  const { folder, github } = await startPullRequest({ 'README.md': 'Hello\n' });
  const job = await runJob(github, folder, small());
  expect(job).toMatchObject({
    exitCode: 0,
    outputs: { outcome: 'nothing-to-mutate', score: '', killed: '0' },
  });
  expect(github.checks).toMatchObject([{ conclusion: 'success', title: 'Nothing to mutate' }]);
});

it('with `fail-step: false`, fails only the check; in a subfolder, comments on paths from the root', async () => {
  const { folder, github } = await smallPullRequest({}, 'web/');
  const job = await runJob(github, folder, small({ 'fail-step': false, 'working-directory': 'web' }));
  expect(job).toMatchObject({ exitCode: 0, outputs: { outcome: 'fail' }, commands: [] });
  expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
  expect(github.inlineComments).toMatchObject([{ path: 'web/big.mjs', line: 1 }]);
});

it('passes although GitHub is down', async () => {
  const { folder, github } = await smallPullRequest();
  github.fail(/./, { status: 503 });
  const job = await runJob(github, folder, small({ threshold: 0 }));
  expect(job).toMatchObject({ exitCode: 0, outputs: { outcome: 'pass' } });
  expect(job.commands.filter((line) => line.startsWith('::notice::'))).toHaveLength(1);
});

describe('a push gets a check on its commit, and no comments', () => {
  it('to a branch: for all that the branch changes', async () => {
    const { folder, origin, github } = await smallPullRequest();
    const payload = { ref: 'refs/heads/feature', before: origin.head };
    const sha = origin.push({ 'README.md': 'Hello\n' });
    expect((await runJob(github, folder, small({}, { event: 'push', sha, payload }))).exitCode).toBe(1);
    expect(github.takeWrites()).toEqual(['POST /check-runs']);
    expect(github.checks).toMatchObject([{ head_sha: sha, conclusion: 'failure' }]);
  });

  it('to the default branch: for what was pushed', async () => {
    const { folder, origin, github } = await smallPullRequest();
    const payload = { ref: 'refs/heads/main', before: origin.base };
    const sha = origin.merge();
    origin.git('branch', '--force', 'main', sha);
    const job = await runJob(github, folder, small({}, { event: 'push', sha, payload }));
    expect(job.outputs).toMatchObject({ outcome: 'fail', survived: '1' });
    expect(github.checks).toMatchObject([{ head_sha: sha }]);
  });
});

it('shows a real review in the demo, and leaves nothing behind', async () => {
  const temporary = join(temporaryFolder(), 'tmp');
  mkdirSync(temporary);
  const env = { TMPDIR: temporary, TEMP: temporary };
  const demo = await startNode(join(PROJECT_ROOT, 'examples', 'demo.mjs'), [], PROJECT_ROOT, env).finished;
  expect(demo.exitCode, demo.stderr).toBe(0);
  expect(demo.stdout).toMatch(
    /Comment on src\/shipping.ts:2.*\+ if \(total > limit\).*Verified.*Summary comment/s,
  );
  expect(readdirSync(temporary).filter((name) => name.startsWith('mutagate'))).toEqual([]);
});
