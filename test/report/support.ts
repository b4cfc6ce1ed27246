import type { KillingTest } from '../../src/model/finding.js';
import type { Status } from '../../src/model/mutant.js';
import type { RunDetails } from '../../src/model/report.js';
import { FILE, numberedSource, onLine, reportOf, type Planted } from '../github/reports.js';

export const PROBLEM = { cause: 'The tests fail.', remedy: 'Mend them.' };
export const SHARD = { index: 1, count: 2, plan: 'p' };

export const reportWith = (planted: Planted[], details: Partial<RunDetails> = {}) =>
  reportOf({ [FILE]: numberedSource(40) }, planted, details);

/** A mutant on each line, from the first. */
export const withStatuses = (...statuses: Status[]) =>
  statuses.map((status, at) => onLine(at + 1, { status }));

/** One finding, on the first line, with that many other survivors below it. */
export const withOthers = (others: number, finding: Planted['finding'] = {}) => [
  onLine(1, { finding }),
  ...times(others, (n) => onLine(n + 1, { joins: 'm1' })),
];

/** One finding, which that many tests of one file reach. */
export function reachedBy(size: number) {
  const tests = times(size, (n) => ({ id: `t${n}`, name: `cart > case ${n}` }));
  const report = reportWith([onLine(1, { coveredBy: tests.map(({ id }) => id) })]);
  return { ...report, testFiles: { 'a.test.js': { tests } } };
}

export const verified = (kills: string[], more: Partial<KillingTest> = {}): KillingTest => ({
  file: 'a.test.js',
  code: 'it(works);\n',
  patch: '',
  kills,
  ...more,
});

export const weakenings = (size: number) =>
  times(size, (line) => ({ kind: 'setting', file: 'ci.yml', line, description: 'sets `all`' }));

/** Counts from 1. */
export const times = <Item>(size: number, make: (n: number) => Item) =>
  Array.from({ length: size }, (_, at) => make(at + 1));

/** A method with a kill and one with a survivor, beside mutants that give no method a score. */
export function rubyReport() {
  const report = reportWith([
    onLine(1, { status: 'Killed', definition: 'Cart#add' }),
    onLine(2, { definition: 'Cart#sum' }),
    onLine(3, { status: 'Ignored', definition: 'Cart#log' }),
    onLine(4, { status: 'Killed' }),
  ]);
  report.files[FILE].language = 'ruby';
  return report;
}
