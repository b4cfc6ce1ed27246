import { expect, it } from 'vitest';
import { scriptProject } from '../execute/support.js';
import { mutagate } from '../support/cli.js';

it('promises no test for an equivalent mutant, and lets it be dismissed for good', async () => {
  const larger = 'exports.larger = (a, b) => (a > b ? a : b);\n';
  const project = scriptProject('node --test', {
    'larger.js': larger,
    'larger.test.js': `const { test } = require('node:test');
const assert = require('node:assert');
const { larger } = require('./larger.js');
test('picks the larger', () => assert.deepEqual([larger(1, 2), larger(2, 1), larger(2, 2)], [2, 2, 2]));
`,
  });
  const args = ['--operators', 'boundary', '--suggest-time', '4s'];
  const [finding] = (await mutagate(project.root, args)).report().mutagate.findings;
  expect(finding.tests).toEqual([]);

  project.write({
    'larger.js': `${finding.ignoreComment!.replace('<reason>', 'both are the same')}\n${larger}`,
  });
  const { mutagate: after, files } = (await mutagate(project.root, args)).report();
  expect([after.findings, files['larger.js'].mutants[0].status]).toEqual([[], 'Ignored']);
});
