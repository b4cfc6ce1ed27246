export const CART = `class Cart
  def self.free?(total)
    total >= 50
  end

  def heavy?(weight)
    weight > 20
  end

  def stale?(days)
    days < 3
  end
end
`;

/** Nothing tests a weight of 20, or `stale?` at all. */
export const VERDICTS = {
  'boundary: >= → >': 'Killed',
  'boundary: > → >=': 'Survived',
  'boundary: < → <=': 'NoCoverage',
};

const MINIMUM = "require 'simplecov'\nSimpleCov.start { minimum_coverage 100 }\n";

export const RSPEC_PROJECT = {
  '.rspec': '--require spec_helper\n',
  'spec/spec_helper.rb': `${MINIMUM}require 'cart'\n`,
  'spec/cart_spec.rb': "RSpec.describe(Cart) { it('is heavy') { expect(Cart.new.heavy?(30)).to be true } }\n",
  'spec/shipping_spec.rb': `RSpec.describe 'Shipping' do
  it('is free from 50') { expect(Cart.free?(50)).to be(true), 'lib/cart.rb:1: syntax error (SyntaxError)' }
end
`,
};

/** cart_test.rb can't run alone. */
export const MINITEST_PROJECT = {
  'test/test_helper.rb': `${MINIMUM}require 'minitest/autorun'\nrequire 'cart'\n`,
  'test/all_test.rb': `require 'test_helper'
class AllTest < Minitest::Test
  def test_free = assert(Cart.free?(50))
end
`,
  'test/cart_test.rb': `class CartTest < Minitest::Test
  def test_heavy = assert(Cart.new.heavy?(30))
end
`,
};
