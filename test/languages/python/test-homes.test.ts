import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findTestHomes } from '../../../src/languages/python/test-writer/test-homes.js';
import type { TestedMutant, Verdict } from '../../../src/model/mutant.js';
import { projectWith, type Files } from '../../support/repository.js';

it.each([
  ['shop/cart.py', ['api/tests/test_a.py', 'api/tests/test_cart.py'], 'api/tests/test_cart.py'],
  ['shop/__cart__.py', ['api/test_a.py', 'api/cart_tests.py'], 'api/cart_tests.py'],
  ['cart/__init__.py', ['api/test_a.py', 'api/tests_cart.py'], 'api/tests_cart.py'],
  ['shop/cart.py', ['api/shop/tests.py'], 'api/shop/tests.py'],
  ['shop/cart.py', ['api/a/test_cart.py', 'api/shop/test_cart.py'], 'api/shop/test_cart.py'],
  ['shop/cart.py', ['api/a/test_a.py', 'api/tests/test_b.py'], 'api/tests/test_cart.py'],
  ['shop/cart.py', ['api/shop/a_test.py', 'api/z/tests.py'], 'api/shop/cart_test.py'],
  ['shop/cart.py', [], 'api/tests/test_cart.py'],
  ['shop/cart.py', ['api/test/data.txt'], 'api/test/test_cart.py'],
  ['shop/cart.py', ['api/tests/test_cart.py/data.txt'], 'api/tests/test_cart_cases.py'],
])('puts the tests of %s, beside %j, in %s', (source, paths, namesake) => {
  const { root } = projectWith(Object.fromEntries(paths.map((path) => [path, ''])));
  const homes = findTestHomes({ root, directory: join(root, 'api') }, `api/${source}`, [], []);
  expect(homes.namesake).toBe(namesake);
});

it.each<[string, Files, Partial<Verdict>, string]>([
  ['the nearest, where nothing tells', { 'test_a.py': '', 'test_b.py': '_add' }, {}, 'a'],
  [
    'its namesake, those that reach it, name its function, and name its module',
    {
      'test_a.py': 'import cart',
      'test_b.py': 'Basket()',
      'test_c.py': '',
      'test_cart.py': '',
      'test_d.py': 'cart',
    },
    { coveredBy: [{ file: 'test_c.py', name: 'test' }] },
    'cart c b a',
  ],
  [
    'only the likeliest that loads it',
    { 'test_a.py': '', 'test_b.py': '' },
    { reachedFrom: ['test_b.py', 'test_a.py'] },
    'b',
  ],
  ['a file of the change first', { 'test_a.py': 'cart', 'test_new.py': 'cart' }, {}, 'new a'],
])('learns from %s', (_, files, verdict, expected) => {
  const mutants = [{ definition: 'Basket._add', verdict } as TestedMutant];
  const { related } = findTestHomes(projectWith(files), 'cart.py', mutants, ['test_new.py']);
  expect(related).toEqual(expected.split(' ').map((name) => `test_${name}.py`));
});
