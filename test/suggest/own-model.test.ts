import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readPatch } from '../../src/suggest/read-patch.js';
import { projectOn, Repository } from '../support/repository.js';
import { expectClaimsToHold, review } from './support.js';

const TESTS = `const assert = require('node:assert');
const { test } = require('node:test');
const gates = require('./gates.js');

test('shut', () => assert.ok(!gates.isOpen()));
`;

const addition = (line: string, path = 'gates.test.js') =>
  `--- a/${path}\n+++ b/${path}\n@@ -5 +5,2 @@\n ${TESTS.split('\n')[4]}\n+${line}\n`;

describe('suggest-command', () => {
  it('is asked about each finding that has no test, and only its proven tests are offered', async () => {
    // The search sets no variables, so it can't tell these apart.
    const gate = (name: string) => `exports.${name} = () => process.env.${name} === 'yes';\n`;
    const answers = {
      isOpen: addition("test('opens', () => { process.env.isOpen = 'yes'; assert.ok(gates.isOpen()); });"),
      isIdle: addition("test('proves nothing', () => assert.ok(gates));"),
      isWrong: addition("test('fails', () => assert.fail());"),
      isSly: `--- a/gates.js\n+++ b/gates.js\n@@ -1 +1,2 @@\n ${gate('isOpen')}+// more\n`,
    };
    const project = projectOn(
      'current',
      { scripts: { test: 'node --test' } },
      { 'gates.js': Object.keys(answers).map(gate).join(''), 'gates.test.js': TESTS },
      {
        'model.cjs': `const fs = require('node:fs');
const { line, mutants } = JSON.parse(fs.readFileSync(0, 'utf8'));
fs.writeFileSync('gates.js', 'broken');
if (mutants[0].diff.includes('+exports')) console.log(${JSON.stringify(Object.values(answers))}[line - 1]);
`,
      },
    );
    const only = ['--operators', 'string'];
    const result = await review(
      project,
      ...only,
      '--reporters',
      'agent',
      '--suggest-command',
      'node model.cjs',
    );

    expect(result.findings.flatMap(({ tests }) => tests)).toMatchObject([
      { code: expect.stringContaining("test('opens'") },
    ]);
    expect(result.notices).toEqual([
      '`suggest-command` gave no test for 2 findings: its test fails on your code, or passes on every mutant.',
      '`suggest-command` gave no test for 1 finding: its patch touches `gates.js`, which is not a test file.',
    ]);
    expect(project.read('gates.js')).toContain('isSly');
    const agent = JSON.parse(readFileSync(join(project.root, '.mutagate', 'agent.json'), 'utf8'));
    expect(agent.escaped_count).toBe(4);
    expect(agent.mutants[0]).toMatchObject({
      file: 'gates.js',
      line: 1,
      mutator: 'string',
      test_files: ['gates.test.js'],
      reached_by: [{ name: 'shut' }],
      verified_test: { file: 'gates.test.js' },
    });
    await expectClaimsToHold(project, result, ...only);
  });

  it.each([
    ['prose', 'I would add a test.', 'is not a unified diff'],
    ['a path outside', addition('x', '../gates.test.js'), 'touches `../gates.test.js`'],
    ['a second file', addition('x') + addition('x', 'package.json'), 'touches `package.json`'],
    ['other context', addition('x').replace('shut', 'closed'), 'does not apply'],
    ['a changed test', addition('x').replace('+5,2', '+5').replace('\n test', '\n-test'), 'may only add'],
    ['a rename', `diff --git a/a b/b\nrename from a\nrename to b\n${addition('x')}`, 'moves, removes'],
  ])('refuses %s', (_, patch, why) => {
    const { root } = Repository.create({ 'gates.test.js': TESTS });
    expect(() => readPatch(patch, root, (path) => path.endsWith('.test.js'))).toThrow(why);
  });

  it('may put its patch in a fence', () => {
    const { root } = Repository.create({ 'gates.test.js': TESTS });
    expect(readPatch(`Here:\n\`\`\`diff\n${addition('more();')}\`\`\`\n`, root, () => true)).toMatchObject([
      { code: 'more();', patchedText: `${TESTS}more();\n` },
    ]);
  });
});
