import { describe, expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { projectFor, setUpOf } from './set-ups.js';

const SOURCE = {
  'fee.js': `export function fee(total, limit) {
  return total >= limit ? 0 : 5;
}
export function parts(name) {
  if (name === '') throw new Error('No name');
  return { words: name.split(' ') };
}`,
};

describe('a killing test', () => {
  it.each([
    ['Jest 29', 'expect(fee(10, 50) + fee(80, 50)).toBe(5)', /expect\(fee\((\d+), \1\)\)\.toBe\(0\)/],
    [
      'Jest 30 with ts-jest',
      'expect(fee(10, 50) + fee(80, 50)).toBe(5)',
      /expect\(fee\((\d+), \1\)\)\.toBe\(0\)/,
    ],
    ['Mocha 12', 'assert.equal(fee(10, 50) + fee(80, 50), 5)', /assert\.equal\(fee\((\d+), \1\), 0\)/],
    [
      'Mocha 12 on ES modules',
      'expect(fee(10, 50) + fee(80, 50)).to.equal(5)',
      /expect\(fee\((\d+), \1\)\)\.to\.equal\(0\)/,
    ],
    [
      'node:test with tsx',
      'assert.equal(fee(10, 50) + fee(80, 50), 5)',
      /assert\.equal\(fee\((\d+), \1\), 0\)/,
    ],
    [
      'node:test on CommonJS',
      't.assert.strictEqual(fee(10, 50) + fee(80, 50), 5)',
      /\(t\) => \{\s+t\.assert\.strictEqual\(fee\(/,
    ],
  ])('under %s is written like `%s`, and settles its finding', async (title, check, expected) => {
    const imports = check.includes('.to.') ? `import { expect } from 'chai';\n` : '';
    const parameter = check.startsWith('t.') ? 't' : '';
    const test = `${imports}import { fee } from './fee.js';\n\nit('charges', (${parameter}) => {\n  ${check};\n});\n`;
    const project = projectFor(setUpOf(title), { ...SOURCE, 'fee.test.js': test });
    const run = async (...args: string[]) =>
      (await mutagate(project.root, ['--operators', 'boundary,statement-removal,string', ...args])).report()
        .mutagate;

    const { findings } = await run('--suggest-time', '100s');
    expect(findings.map(({ tests }) => tests[0]?.code)).toContainEqual(expect.stringMatching(expected));
    expect(findings.filter(({ tests }) => tests.length === 0)).toEqual([]);
    expect((await mutagate(project.root, ['apply'])).exitCode).toBe(0);
    expect(await run('--no-suggest')).toMatchObject({ score: 100, notices: [] });
  });
});
