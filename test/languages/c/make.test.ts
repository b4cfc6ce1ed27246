import { expect, test } from 'vitest';
import { describeWith, testChange } from '../../support/languages.js';
import { MAKE_BASE, MAKE_CHANGE, MAKE_VERDICTS, statusByFunction } from './fixtures.js';

describeWith('make and GCC', 'make --version && gcc --version && gcov --version', () => {
  test('finds a gap behind -Werror, in a header that the Makefile does not list', async () => {
    const { repository, report } = await testChange(MAKE_BASE, MAKE_CHANGE, [
      '--operators',
      'arithmetic',
      '--workers',
      '1',
    ]);
    expect(report().mutagate.runner).toBe('make');
    expect(statusByFunction(report())).toEqual(MAKE_VERDICTS);
    expect(repository.git('status', '--short', '--ignored')).not.toMatch(/\.o|\.gc|check/);
  }, 120_000);
});
