// Times a whole run on a generated change, and on one ten and a hundred times its size.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commitAll, mutagate, readReport } from './languages/repository.mjs';
import { measure } from './measure.mjs';
import { mutantsOf } from './mutants.mjs';

/** One test reaches the first function, so the time is Mutagate's own. */
const PROJECTS = {
  JavaScript: {
    source: 'fees.js',
    define: (at) =>
      `exports.fee${at} = (total) => {\n  if (total > ${at}) return 0;\n  return total * 2;\n};\n`,
    others: {
      'package.json': '{ "scripts": { "test": "node --test" } }',
      'fees.test.js': "require('node:test').test('fee', () => void require('./fees.js').fee0(1));",
    },
  },
  Python: {
    source: 'fees.py',
    define: (at) => `def fee${at}(total):\n    if total > ${at}:\n        return 0\n    return total * 2\n`,
    others: {
      'test_fees.py':
        'import unittest, fees\nclass Fees(unittest.TestCase):\n    def test_fee(self):\n        fees.fee0(1)\n',
    },
  },
};

const work = join(tmpdir(), 'mutagate-bench', 'growth');
console.log('| Language | Functions | Mutants | Seconds | Peak MB |\n| --- | --- | --- | --- | --- |');
for (const [language, { source, define, others }] of Object.entries(PROJECTS)) {
  for (const size of [100, 1000, 10_000]) {
    const folder = join(work, 'project');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const files = { ...others, [source]: Array.from({ length: size }, (_, at) => define(at)).join('') };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    commitAll(folder);
    const command = [...mutagate, '--all', '--base', 'main', '--no-suggest', '--no-cache'];
    const options = { cwd: folder, env: process.env, log: join(work, 'last.log'), limitSeconds: 100 };
    const { seconds, treeMegabytes } = await measure(command, options);
    const mutants = mutantsOf(readReport(join(folder, '.mutagate'))).length;
    console.log(
      `| ${[language, size, mutants, seconds.toFixed(1), Math.round(treeMegabytes)].join(' | ')} |`,
    );
  }
}
