import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange } from '../../support/languages.js';

const CART = `class Cart:
    """Holds prices 🛒."""

    def __init__(self):
        self._prices = []

    def add(self, price):
        self._prices.append(price)

    def clear(self):
        self._prices.clear()

    @property
    def total(self):
        return sum(self._prices)


def _rate(weight):
    return 2 if weight > 20 else 1


def shipping(total, weight=1):
    return 0 if total >= 50 else 5 * _rate(weight)


async def refund(amount: int) -> int:
    if amount < 0:
        raise ValueError
    return amount
`;

const TESTS = `from shop.cart import Cart, shipping


class TestCart:
    def test_total(self):
        cart = Cart()
        cart.add(3)
        assert cart.total == 3


def test_shipping():
    assert shipping(80) == 0
    assert shipping(10) == 5
`;

describeWith('pytest', 'python3 -m pytest --version', () => {
  it('writes tests beside their neighbours, which pass together', async () => {
    const { repository, report } = await testChange(
      { 'pyproject.toml': '', 'shop/__init__.py': '', 'tests/test_cart.py': TESTS },
      { 'shop/cart.py': CART },
      ['--operators', 'boundary,statement-removal', '--suggest-time', '90s'],
    );
    const { findings } = report().mutagate;
    expect(findings.filter(({ tests }) => tests.length === 0)).toEqual([]);
    expect(repository.git('status', '--short', '--ignored', 'shop', 'tests')).toBe('?? shop/cart.py');

    await mutagate(repository.root, ['apply']);
    const text = repository.read('tests/test_cart.py');
    expect(text.match(/^(from|import) .*/gm)?.sort()).toEqual([
      'from shop.cart import Cart, refund, shipping',
      'import asyncio',
      'import pytest',
    ]);
    expect(text).toContain(`        assert cart.total == 3

    def test_clear_leaves_total_at_zero_after_add(self):
        cart = Cart()
        cart.add(3)
        cart.clear()
        assert cart.total == 0
`);
    expect(text).toContain(
      'def test_shipping_returns_zero_when_total_is_50():\n    assert shipping(50) == 0\n',
    );
    expect(text).toContain('    assert shipping(10, weight=20) == 5\n');
    expect(text).toContain('    assert asyncio.run(refund(0)) == 0\n');
    const { stdout } = spawnSync('python3', ['-m', 'pytest', '-q'], {
      cwd: repository.root,
      encoding: 'utf8',
    });
    expect(stdout).toContain(`${text.match(/def test_/g)?.length} passed`);
  });
});
