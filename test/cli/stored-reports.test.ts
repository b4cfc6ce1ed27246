import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { showResult } from '../../src/cli/show-result.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { mergeStored } from '../../src/merge-pipeline.js';
import type { RunDetails } from '../../src/model/report.js';
import { encodeText } from '../../src/system/text-file.js';
import { sampleReport } from '../report/sample-report.js';
import { projectWith, Repository } from '../support/repository.js';
import { captured, mutagateHere } from './in-process.js';

const stored = (details: Partial<RunDetails> = {}, name = '') => JSON.stringify(sampleReport(details, name));

describe('mutagate merge', () => {
  const PARTS = {
    'parts/a/report.json': stored({ threshold: 40 }),
    'parts/b/report.json': stored({ threshold: 60 }, '2'),
  };

  it.each([
    ['the strictest report', '', [], 60, 1],
    ['the config file', 'threshold: 50', [], 50, 0],
    ['a flag', 'threshold: 50', ['--threshold', '51'], 51, 1],
  ])('takes the gate from %s', async (_, config, flags, threshold, expected) => {
    const { root } = projectWith({ ...PARTS, '.mutagate.yml': config });
    const { exitCode, stdout, report } = await mutagateHere(root, 'merge', 'parts', ...flags);
    expect([exitCode, report().mutagate]).toMatchObject([expected, { threshold, score: 50 }]);
    expect(Object.keys(report().files)).toEqual(['src/fee.js', 'src/fee2.js']);
    expect(stdout).toContain('`mutagate apply` adds');
  });

  it("lets a stranger's report make the gate stricter only, and offer tests only for test files", async () => {
    const [finding] = sampleReport().mutagate.findings;
    const tests = [...finding!.tests, { ...finding!.tests[0]!, file: '.githooks/hook.js' }];
    const { root } = projectWith({
      'theirs.json': stored({ threshold: 10, findings: [{ ...finding!, tests }] }),
    });
    const merged = async (isUntrusted: boolean) => {
      const { report } = await mergeStored({ names: ['theirs.json'], given: {}, cwd: root, isUntrusted });
      return [report.mutagate.threshold, report.mutagate.findings[0]!.tests.length];
    };
    expect(await merged(false)).toEqual([10, 2]);
    expect(await merged(true)).toEqual([loadSettings({}, root).threshold, 1]);
  });

  it('reads a report that PowerShell has saved, and repeats --out in its advice', async () => {
    const text = JSON.stringify(sampleReport(), null, 2).replaceAll('\n', '\r\n');
    const { root } = projectWith({ 'saved.json': encodeText(text, 'utf16le') });
    const { stdout, report } = await mutagateHere(root, 'merge', 'saved.json', '--out', 'whole');
    expect(report('whole').mutagate.score).toBe(50);
    expect(stdout).toContain('`mutagate apply --out whole`');
  });

  it("refuses another tool's result, and names the command for it", async () => {
    const { root } = projectWith({ 'mutation.json': '{"files": {}}' });
    const { exitCode, stderr } = await mutagateHere(root, 'merge', 'mutation.json');
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('`mutagate import`')]);
  });
});

describe('mutagate apply', () => {
  it('adds the test of a mutant or a finding once, and nothing if an id is unknown', async () => {
    const repository = Repository.create().write({ 'out/report.json': stored() });
    const apply = (...ids: string[]) => mutagateHere(repository.root, 'apply', '--out', 'out', ...ids);
    expect(await apply('f1', 'f2')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('`f2`') });
    expect(await apply('m1')).toMatchObject({ exitCode: 0, stdout: 'Added 1 test to fee.test.js.\n' });
    for (const ids of [[], ['f1']])
      expect(await apply(...ids)).toMatchObject({
        exitCode: 0,
        stdout: 'fee.test.js already has the test.\n',
      });
    expect(repository.read('fee.test.js').match(/ships free/g)).toHaveLength(1);
  });

  it('takes the start of an id, unless it fits several', async () => {
    const [finding] = sampleReport().mutagate.findings;
    const findings = [
      { ...finding!, id: 'fab1' },
      { ...finding!, id: 'fac2', mutants: [], tests: [] },
    ];
    const { root } = Repository.create().write({ '.mutagate/report.json': stored({ findings }) });
    expect((await mutagateHere(root, 'apply', 'fa')).stderr).toContain('such as fab1 and fac2');
    expect((await mutagateHere(root, 'apply', 'fab')).stdout).toBe('Added 1 test to fee.test.js.\n');
  });

  it('gives the hint for a finding that has no test', async () => {
    const findings = sampleReport().mutagate.findings.map((finding) => ({ ...finding, tests: [] }));
    const { root } = Repository.create().write({ '.mutagate/report.json': stored({ findings }) });
    expect(await mutagateHere(root, 'apply')).toMatchObject({
      exitCode: 0,
      stdout: 'The last run has no killing tests to add.\n',
    });
    for (const id of ['f1', 'm1']) {
      const { exitCode, stderr } = await mutagateHere(root, 'apply', id);
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining('by hand. Test the case where')]);
    }
  });

  it('writes nothing outside a repository', async () => {
    const { root } = projectWith({ '.mutagate/report.json': stored() });
    const { exitCode, stderr } = await mutagateHere(root, 'apply');
    expect([exitCode, existsSync(join(root, 'fee.test.js'))]).toEqual([2, false]);
    expect(stderr).toContain('not in a git repository');
  });
});

describe('a result', () => {
  const show = (details: Partial<RunDetails>, flags = {}) => {
    const settings = loadSettings(flags, projectWith({ taken: '' }).root);
    return captured(() => showResult(sampleReport(details), settings, false).catch((error: Error) => error));
  };

  it('of a shard leaves the gate to the merge', async () => {
    expect((await show({})).result).toBe(1);
    expect((await show({ shard: { index: 1, count: 2, plan: 'a' } })).result).toBe(0);
  });

  it('has its problem on stderr, and its outcome on stdout', async () => {
    expect(await show({ outcome: 'incomplete', problem: { cause: 'Red.', remedy: 'Mend them.' } })).toEqual({
      result: 3,
      stdout: expect.stringContaining('Incomplete.'),
      stderr: 'Error: Red.\nTo fix: Mend them.\n\n',
    });
  });

  it('is printed even if its reports cannot be written', async () => {
    expect(await show({}, { out: 'taken' })).toMatchObject({
      result: { message: expect.stringContaining('Cannot write reports') },
      stdout: expect.stringContaining('The score of 50%'),
    });
  });
});
