import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { projectAfter } from '../import/recorded.js';
import { Repository } from '../support/repository.js';
import { mutagateHere } from './in-process.js';
import { ADULT } from './project.js';

describe('mutagate list', () => {
  const listed = async (root: string, ...args: string[]) =>
    JSON.parse((await mutagateHere(root, 'list', '--json', ...args)).stdout);

  it('narrows the change by a path, and shows it from where the user stands', async () => {
    const { root } = Repository.create().write({ 'lib/a.js': ADULT, 'lib/b.js': ADULT });
    const { exitCode, stdout } = await mutagateHere(
      join(root, 'lib'),
      'list',
      'b.js',
      '--operators=boundary',
    );
    expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/^b.js:1:\d+ .*\n\n1 mutant to test/)]);
  });

  it('gives each mutant to one shard', async () => {
    const { root } = Repository.create().write({ 'a.js': ADULT, 'b.js': ADULT });
    const [first, second] = [await listed(root, '--shard', '1/2'), await listed(root, '--shard', '2/2')];
    expect([first, second].map(({ files }) => Object.keys(files)).sort()).toEqual([['a.js'], ['b.js']]);
    expect(second.mutagate.shard).toMatchObject({ index: 2, count: 2, plan: first.mutagate.shard.plan });
  });

  it('shows what is ignored, and each way in which the change weakens the check', async () => {
    const { root } = Repository.create({ 'a.test.js': "it('works', () => check());\n" }).write({
      '.mutagate.yml': 'threshold: 10\n',
      'a.js': `// mutagate-ignore: Agreed\n${ADULT}`,
      'a.test.js': "it.skip('works', () => check());\n",
    });
    const report = await listed(root, '--operators', 'boundary');
    expect(allMutants(report)).toMatchObject([{ status: 'Ignored', statusReason: 'Agreed' }]);
    expect(report.mutagate.weakenings).toMatchObject([
      { kind: 'setting' },
      { kind: 'ignore-comment' },
      { kind: 'skipped-test' },
    ]);
  });
});

describe('mutagate run', () => {
  it('passes a change with no mutants, unless told to fail, and writes its report', async () => {
    const { root } = Repository.create().write({ 'notes.txt': 'Hello' });
    const { exitCode, stdout, report } = await mutagateHere(root, '--out', 'out');
    expect([exitCode, report('out').mutagate.outcome]).toEqual([0, 'nothing-to-mutate']);
    expect(stdout).toMatch(/Nothing to mutate.*Compared with commit/s);
    expect((await mutagateHere(root, '--fail-when-empty')).exitCode).toBe(1);
  });

  it('removes the last report, even if a setting is wrong', async () => {
    const { root } = Repository.create().write({ '.mutagate/report.json': '{}' });
    expect((await mutagateHere(root, '--threshold', 'high')).exitCode).toBe(2);
    expect(existsSync(join(root, '.mutagate/report.json'))).toBe(false);
  });
});

describe('mutagate import', () => {
  const FILE = 'src/main/java/shop/Fee.java';

  it("judges another tool's mutants, and leaves out a finding by its id", async () => {
    const { root } = projectAfter('pit', 'java');
    const { exitCode, stdout, report } = await mutagateHere(root, 'import', 'target');
    const { score, runner, findings } = report().mutagate;
    expect([exitCode, score, runner]).toEqual([1, 40, 'PIT']);
    expect(findings[0]).toMatchObject({ file: FILE, importedFrom: 'PIT' });
    expect(stdout).toContain(`- id: ${findings[0].id}`);

    const again = await mutagateHere(root, 'import', 'target', '--threshold=41', '--ignore', findings[0].id);
    expect([again.exitCode, again.report().mutagate.findings]).toEqual([0, findings.slice(1)]);
  });

  it('says so when none of them is on a changed line', async () => {
    const repository = projectAfter('pit', 'java');
    repository.commit();
    const { exitCode, report } = await mutagateHere(repository.root, 'import', 'target', '--base', 'HEAD');
    expect([exitCode, report().mutagate.reason]).toEqual([
      0,
      'Nothing to mutate: PIT made 5 mutants, and none is on a changed line.',
    ]);
  });

  it.each([
    ['missing.xml', false],
    ['.mutagate/report.json', true],
    ['.', true],
  ])('fails on %s, and keeps the last report only if that may be the input', async (input, isKept) => {
    const { root } = Repository.create().write({ '.mutagate/report.json': '{}' });
    const { exitCode } = await mutagateHere(root, 'import', input);
    expect([exitCode, existsSync(join(root, '.mutagate/report.json'))]).toEqual([2, isKept]);
  });
});
