import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { filesIn, projectAfter } from './recorded.js';

async function refusal(repository, path) {
  const run = await mutagate(repository.root, ['import', path, '--base', 'main']);
  expect(run.exitCode).toBe(2);
  expect(run.stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(repository.root, '.mutagate', 'report.json'))).toBe(false);
  return run.stderr;
}

it.for([
  ['stryker', 'stryker', 'reports/mutation/mutation.json'],
  ['pit', 'java', 'target/pit-reports/mutations.xml'],
  ['mutmut-2', 'python', 'mutmut.xml'],
  ['mutmut-3', 'python', 'mutants/shop/fee.py.meta'],
  ['cosmic-ray', 'python', 'results.jsonl'],
  ['cargo-mutants', 'rust', 'mutants.out/outcomes.json'],
])('says that a result of %s is truncated', async ([tool, project, path]) => {
  const repository = projectAfter(tool, project);
  const text = repository.read(path);
  repository.write({ [path]: text.slice(0, text.length * 0.6) });
  expect(await refusal(repository, path)).toContain('is truncated: it ends');
});

it.for([
  ['{ "name": "shop" }', 'is JSON, but not a result of Stryker'],
  ['<project><name>shop</name></project>', 'is XML or HTML, but not a result'],
  ['<testsuite name="shop"><testcase name="pays"/></testsuite>', 'is a JUnit report of tests'],
  ['SQLite format 3\0 CREATE TABLE work_items', 'Run `cosmic-ray dump'],
  ['', 'is empty'],
])('names what %j is', async ([text, message]) => {
  const repository = projectAfter('pit', 'java').write({ result: text });
  expect(await refusal(repository, 'result')).toContain(message);
});

it.for([
  ['stryker', 'stryker', 'reports', 'src/fee.js'],
  ['pit', 'java', 'target', 'src/main/java/shop/Fee.java'],
  ['cosmic-ray', 'python', 'results.jsonl', 'shop/fee.py'],
  ['cargo-mutants', 'rust', 'mutants.out', 'src/lib.rs'],
])('refuses a result of %s for an older text', async ([tool, project, path, file]) => {
  const moved = `\n\n\n\n\n\n\n${filesIn('projects', project)[file].replace('total >', 'total + 1 >')}`;
  expect(await refusal(projectAfter(tool, project).write({ [file]: moved }), path)).toContain('stale');
});

it('never takes a status that it does not know for a kill', async () => {
  const path = 'target/pit-reports/mutations.xml';
  const repository = projectAfter('pit', 'java');
  repository.write({ [path]: repository.read(path).replaceAll('KILLED', 'VANQUISHED') });
  const run = await mutagate(repository.root, ['import', path, '--base', 'main', '--threshold', '10']);
  expect(run.exitCode).not.toBe(0);
  expect(run.stdout + run.stderr).toContain('Not counted as killed: 2 mutants');
});
