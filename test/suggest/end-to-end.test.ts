import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { applyEdit, LineIndex } from '../../src/model/source.js';
import { mutagate, userEnvironment } from '../support/cli.js';
import { PROJECT_ROOT, temporaryFolder, vitestProject } from '../support/repository.js';

const SOURCE = 'export function fee(total, limit) {\n  return total >= limit ? 0 : 5;\n}\n';
const TESTS = `import { expect, it } from 'vitest';
import { fee } from './fee.js';

it('charges below the limit', () => {
  expect([fee(10, 50), fee(80, 50)]).toEqual([5, 0]);
});
`;

it('offers a test that plain Vitest confirms, and that settles the finding once applied', async () => {
  const repository = vitestProject({ 'fee.js': SOURCE, 'fee.test.js': TESTS });
  const plainRun = () =>
    spawnSync(process.execPath, [join(PROJECT_ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run'], {
      cwd: repository.root,
      env: userEnvironment(),
    }).status;

  const report = (await mutagate(repository.root, ['--suggest-time', '100s'])).report();
  expect(report.mutagate.findings).toMatchObject([
    { cause: 'missed-edge-case', tests: [{ file: 'fee.test.js' }] },
  ]);
  const [{ patch, kills, code }] = report.mutagate.findings[0].tests;
  expect(code).toMatch(
    /^it\('fee returns 0 when total equals limit', \(\) => \{\n {2}expect\(fee\((\d+), \1\)\)\.toBe\(0\);/,
  );

  const patchFile = join(temporaryFolder(), 'test.patch');
  writeFileSync(patchFile, patch);
  repository.git('-c', 'core.autocrlf=false', 'apply', patchFile);
  const patched = repository.read('fee.test.js');
  expect(plainRun()).toBe(0);
  const { location, replacement } = allMutants(report).find(({ id }) => id === kills[0])!;
  repository.write({
    'fee.js': applyEdit(SOURCE, { span: new LineIndex(SOURCE).span(location), replacement }),
  });
  expect(plainRun()).toBe(1);

  repository.write({ 'fee.js': SOURCE, 'fee.test.js': TESTS });
  await mutagate(repository.root, ['apply']);
  expect(repository.read('fee.test.js')).toBe(patched);
  expect((await mutagate(repository.root)).report().mutagate).toMatchObject({ score: 100, findings: [] });
});
