import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { CART, CART_TEST } from './fixture.js';

describeWith('Perl', 'prove --version', () => {
  it('finds an untested boundary with no settings', async () => {
    const { report } = await testChange(
      { 'shop/cpanfile': '', 'shop/t/unit/cart.t': CART_TEST },
      { 'shop/lib/Shop/Cart.pm': CART },
      ['--operators', 'boundary,arithmetic'],
    );
    expect(verdictsOf(report())).toEqual({
      'boundary: >= → >': 'Survived',
      'arithmetic: / → *': 'Killed',
      'arithmetic: - → +': 'NoCoverage',
    });
    expect(JSON.stringify(report())).toContain('a tenth');
  });
});
