import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { CART, PACKAGE, VERDICTS } from './fixtures.js';

describeWith('R and testthat', 'Rscript -e "find.package(\'testthat\')"', () => {
  it('finds a gap in a package with no settings', async () => {
    const { repository, report } = await testChange(PACKAGE, { 'R/cart.R': CART }, [
      '--operators',
      'boundary',
      '--workers',
      '1',
    ]);
    expect(report().mutagate.runner).toBe('testthat');
    expect(verdictsOf(report())).toEqual(VERDICTS);
    expect(report().testFiles?.['tests/testthat/test-shipping.R']?.tests).toMatchObject([
      { name: '50 is free' },
    ]);
    expect(repository.git('status', '--porcelain')).toBe('?? R/');
  });
});
