import { expect, it } from 'vitest';
import { addCoverage } from '../../src/system/coverage/read-coverage.js';
import { testChange, verdictsOf } from '../support/languages.js';

const PATHS = ['src/shop/fee.x', 'src/other/fee.x'];

it.for([
  ['LCOV', 'TN:\r\nSF:C:\\ci\\src\\shop\\fee.x\r\nDA:1,3\r\nDA:2,0\r\nend_of_record\r\n'],
  ['a Go profile', 'mode: set\nexample.com/m/shop/fee.x:1.5,1.9 1 1\nexample.com/m/shop/fee.x:1.9,2.3 1 0\n'],
  [
    'Cobertura',
    '<?xml version="1.0"?><coverage><sources><source>/ci/src/shop</source></sources><packages><package><classes><class filename="fee.x"><lines><line number="1" hits="2"/><line number="2" hits="0"/></lines></class></classes></package></packages></coverage>',
  ],
  [
    'JaCoCo',
    '<?xml version="1.0"?><!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report><package name="shop"><sourcefile name="fee.x"><line nr="1" mi="1" ci="2"/><line nr="2" mi="3" ci="0"/></sourcefile></package></report>',
  ],
])('reads %s', async ([, text]) => {
  const coverage = new Map();
  expect(await addCoverage(coverage, text, PATHS)).toBe(true);
  expect([...coverage].map(([path, lines]) => [path, Object.fromEntries(lines)])).toEqual([
    [PATHS[0], { 1: true, 2: false }],
  ]);
});

it('gives a name that fits two files to neither', async () => {
  const coverage = new Map();
  await addCoverage(coverage, 'SF:fee.x\nDA:1,0\nend_of_record\n', PATHS);
  expect(coverage.size).toBe(0);
});

const run = (lcov: string) =>
  testChange(
    { 'test/check.mjs': "import { big } from '../big.mjs';\nprocess.exit(big(10) ? 1 : 0);\n" },
    {
      'big.mjs': 'export const big = (n) => n > 10;\nexport const small = (n) => n < 1;\n',
      'lcov.info': lcov,
    },
    ['--test-command', 'node test/check.mjs', '--operators', 'boundary', '--coverage', '*.info'],
  );

it('marks a line that never ran, and tests the others', async () => {
  const { report } = await run('SF:big.mjs\nDA:1,1\nDA:2,0\nend_of_record\n');
  expect(verdictsOf(report())).toEqual({ 'boundary: > → >=': 'Killed', 'boundary: < → <=': 'NoCoverage' });
});

it('does not trust the coverage of a longer text, and refuses a report that is cut short', async () => {
  const { report } = await run('SF:big.mjs\nDA:1,0\nDA:40,0\nend_of_record\n');
  expect(verdictsOf(report())['boundary: > → >=']).toBe('Killed');
  expect(await run('SF:big.mjs\nDA:1,0\nDA:')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('no whole LCOV'),
  });
});
