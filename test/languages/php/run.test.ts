import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { CART, PROJECT } from './fixtures.js';

describeWith('PHPUnit and PCOV', 'phpunit --version && php --ri pcov', () => {
  it('finds a gap with no settings, running a test only for what it covers', async () => {
    const { repository, report } = await testChange(PROJECT, { 'src/Cart.php': CART }, [
      '--operators',
      'boundary',
    ]);
    expect(report().mutagate.runner).toBe('phpunit');
    expect(verdictsOf(report())).toEqual({
      'boundary: >= → >': 'Killed',
      'boundary: > → >=': 'Survived',
      'boundary: < → <=': 'NoCoverage',
    });
    expect(report().testFiles?.['tests/ShippingTest.php']?.tests).toMatchObject([
      { name: 'ShippingTest > testFree' },
    ]);
    expect(repository.git('status', '--porcelain')).toBe('?? src/');
  });
});
