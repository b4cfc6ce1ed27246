import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange } from '../../support/languages.js';
import { Repository } from '../../support/repository.js';
import { stampsOf, statusByFunction, TWICE, TWICE_TEST } from './fixtures.js';

const ARGS = ['--operators', 'arithmetic', '--workers', '1'];

describeWith('Meson', 'meson --version && ninja --version && gcc --version', () => {
  const project = {
    ...TWICE_TEST,
    'meson.build': "project('shop', 'c')\ntest('shop', executable('shop_test', 'shop_test.c', 'shop.c'))\n",
  };

  test('a project needs no settings', async () => {
    const { report } = await testChange(project, TWICE, ARGS);
    expect(statusByFunction(report())).toEqual({ twice: 'Killed' });
  }, 120_000);

  test('one without tests gets no verdict', async () => {
    const { stderr } = await testChange(
      { 'meson.build': "project('shop', 'c')\nlibrary('shop', 'shop.c')\n" },
      TWICE,
      ARGS,
    );
    expect(stderr).toContain('found no tests');
  }, 120_000);

  test("a build folder keeps its options, and does not run the programs in the user's tree", async () => {
    const repository = Repository.create(project).write({
      'shop.c': `#ifdef EXTRA\n${TWICE['shop.c']}#endif\n`,
    });
    execSync('meson setup out -Dc_args=-DEXTRA && ninja -C out', { cwd: repository.root, stdio: 'pipe' });
    const before = stampsOf(join(repository.root, 'out'));
    const args = ['run', '--base', 'main', ...ARGS, '--test-command', 'meson test -C out'];
    expect(statusByFunction((await mutagate(repository.root, args)).report())).toEqual({ twice: 'Killed' });
    expect(stampsOf(join(repository.root, 'out'))).toEqual(before);
  }, 120_000);
});
