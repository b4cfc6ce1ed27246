import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { CART, RSPEC_PROJECT, VERDICTS } from './fixtures.js';

describeWith('RSpec and SimpleCov', 'ruby -rrspec -rsimplecov -e 0', () => {
  it('finds a gap with no settings, whatever SimpleCov demands and a failed test prints', async () => {
    const { repository, report } = await testChange(RSPEC_PROJECT, { 'lib/cart.rb': CART }, [
      '--operators',
      'boundary',
    ]);
    const { mutagate, files, testFiles } = report();
    expect(mutagate.runner).toBe('rspec');
    expect(verdictsOf(report())).toEqual(VERDICTS);
    expect(files['lib/cart.rb']?.mutants.map(({ definition }) => definition)).toEqual([
      'Cart.free?',
      'Cart#heavy?',
      'Cart#stale?',
    ]);
    expect(testFiles?.['spec/shipping_spec.rb']?.tests).toMatchObject([
      { name: 'Shipping > is free from 50' },
    ]);
    expect(repository.git('status', '--porcelain')).toBe('?? lib/');
  });
});
