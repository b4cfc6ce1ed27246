import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';

const CART = `:- module(cart, [shipping/2, refund/2]).

shipping(Total, 0) :- Total >= 50, !.
shipping(Total, Fee) :- Fee is Total / 10.

refund(Paid, Back) :- Back is Paid - 1.
`;
const TESTS = `:- use_module(library(cart)).
:- begin_tests(cart).
test(free, Fee == 0) :- shipping(80, Fee).
test(a_tenth, Fee == 2) :- shipping(20, Fee).
:- end_tests(cart).
`;

describeWith('SWI-Prolog', 'swipl -g "use_module(library(plunit))" -t halt', () => {
  it('finds an untested boundary and cut in a pack, with no settings', async () => {
    const { report } = await testChange(
      { 'shop/pack.pl': 'name(shop).\n', 'shop/test/test_cart.pl': TESTS },
      { 'shop/prolog/cart.pl': CART },
      ['--operators', 'boundary,arithmetic,cut-removal'],
    );
    expect(verdictsOf(report())).toEqual({
      'boundary: >= → >': 'Survived',
      'cut-removal: ! → true': 'Survived',
      'arithmetic: / → *': 'Killed',
      'arithmetic: - → +': 'NoCoverage',
    });
    expect(JSON.stringify(report())).toContain('cart > a_tenth');
  });
});
