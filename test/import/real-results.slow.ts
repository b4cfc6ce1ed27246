import { describe, expect, it } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { mutagate } from '../support/cli.js';
import { filesIn, projectAfter } from './recorded.js';

const mutantsOf = (report: Report) => Object.values(report.files).flatMap(({ mutants }) => mutants);

function tally(report: Report) {
  const counts = { Killed: 0, Timeout: 0, Survived: 0, NoCoverage: 0 };
  for (const { status } of mutantsOf(report)) counts[status] += 1;
  return counts;
}

const numbers = (text, pattern) => pattern.exec(text).slice(1).map(Number);

/** Each tool's own totals, from the lines that it printed. */
const PRINTED = {
  stryker(text) {
    const [Killed, Timeout, Survived, NoCoverage] = numbers(
      text,
      /All files \|[^|]+\|[^|]+\| +(\d+) \| +(\d+) \| +(\d+) \| +(\d+)/,
    );
    return { Killed, Timeout, Survived, NoCoverage };
  },
  pit(text) {
    const [all, Killed, NoCoverage] = numbers(
      text,
      /Generated (\d+) mutations Killed (\d+)[^]*coverage (\d+)/,
    );
    return { Killed, Timeout: 0, Survived: all - Killed - NoCoverage, NoCoverage };
  },
  'mutmut-3'(text) {
    const [Killed, NoCoverage, Timeout, Survived] = numbers(text, /🎉 (\d+) 🫥 (\d+) +⏰ (\d+).*🙁 (\d+)/);
    return { Killed, Timeout, Survived, NoCoverage };
  },
  'mutmut-2'(text) {
    const [Killed, Timeout, Survived] = numbers(text, /🎉 (\d+) +⏰ (\d+).*🙁 (\d+)/);
    return { Killed, Timeout, Survived, NoCoverage: 0 };
  },
  'cosmic-ray'(text) {
    const [all, Survived] = numbers(text, /total jobs: (\d+)[^]*surviving mutants: (\d+)/);
    return { Killed: all - Survived, Timeout: 0, Survived, NoCoverage: 0 };
  },
  'cargo-mutants'(text) {
    const [Survived, Killed] = numbers(text, /(\d+) missed, (\d+) caught/);
    return { Killed, Timeout: 0, Survived, NoCoverage: 0 };
  },
};

const RESULTS = [
  ['stryker', 'stryker', 'reports/mutation/mutation.json'],
  ['stryker', 'stryker', 'reports'],
  ['pit', 'java', 'target/pit-reports/mutations.xml'],
  ['pit', 'java', 'target'],
  ['mutmut-3', 'python', 'mutants'],
  ['mutmut-3', 'python', 'results.txt'],
  ['mutmut-2', 'python', 'mutmut.xml'],
  ['cosmic-ray', 'python', 'results.jsonl'],
  ['cosmic-ray', 'python', 'results.xml'],
  ['cargo-mutants', 'rust', 'mutants.out'],
];

it.for(RESULTS)('%s on the %s project: %s has the counts that the tool prints', async (row) => {
  const [tool, project, path] = row;
  const { root } = projectAfter(tool, project);
  const run = await mutagate(root, ['import', path, '--base', 'main']);
  expect(run.stderr).toBe('');
  const report = run.report();
  expect(tally(report)).toEqual(PRINTED[tool](filesIn('recorded', tool)['printed.txt']));
  expect(run.exitCode).toBe(1);
  const undetected = mutantsOf(report).filter(({ status }) => /Survived|NoCoverage/.test(status));
  expect(report.mutagate.findings.flatMap(({ mutants }) => mutants).sort()).toEqual(
    undetected.map(({ id }) => id).sort(),
  );
});

describe('a change of one line', () => {
  const ONE_LINE = [
    ['stryker', 'stryker', 'reports', 'src/fee.js'],
    ['pit', 'java', 'target', 'src/main/java/shop/Fee.java'],
    ['mutmut-3', 'python', 'mutants', 'shop/fee.py'],
    ['mutmut-2', 'python', 'mutmut.xml', 'shop/fee.py'],
    ['cosmic-ray', 'python', 'results.jsonl', 'shop/fee.py'],
    ['cargo-mutants', 'rust', 'mutants.out', 'src/lib.rs'],
  ];

  it.for(ONE_LINE)('keeps the mutants of %s on it, and names the missing case', async (row) => {
    const [tool, project, path, file] = row;
    const files = filesIn('projects', project);
    const line = files[file].split('\n').findIndex((text) => /total >=? limit/.test(text)) + 1;
    const before = files[file].replace(/total (>=?) limit/, 'total $1 50');
    const { root } = projectAfter(tool, project, { ...files, [file]: before });
    const report = (await mutagate(root, ['import', path, '--base', 'main'])).report();
    expect(new Set(mutantsOf(report).map(({ location }) => location.start.line))).toEqual(new Set([line]));
    expect(report.mutagate.findings).toMatchObject([{ file, line }]);
    expect(report.mutagate.findings[0].hint).toMatch(/`total` equals `limit`/);
  });
});

it('leaves out a finding that the config file ignores', async () => {
  const repository = projectAfter('pit', 'java');
  const args = ['import', 'target', '--base', 'main'];
  const [first, ...rest] = (await mutagate(repository.root, args)).report().mutagate.findings;
  repository.write({ '.mutagate.yml': `ignore:\n  - id: '${first.id}'\n    reason: Agreed with sales\n` });
  const report = (await mutagate(repository.root, args)).report();
  expect(report.mutagate.findings.map(({ id }) => id)).toEqual(rest.map(({ id }) => id));
});
