import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange } from '../../support/languages.js';
import { temporaryFolder } from '../../support/repository.js';

const CART = `package shop

import "errors"

var ErrEmpty = errors.New("empty")

type Cart struct{ prices []int }

func NewCart() *Cart { return &Cart{} }

func (c *Cart) Add(price int) { c.prices = append(c.prices, price) }

func (c *Cart) Total() (int, error) {
	if len(c.prices) == 0 {
		return 0, ErrEmpty
	}
	total := 0
	for _, price := range c.prices {
		total += price
	}
	return total + shipping(total), nil
}

func shipping(total int) int {
	if total >= 5000 {
		return 0
	}
	return 499
}
`;

const CART_TEST = `package shop_test

import (
	"testing"

	"example.com/shop"
)

func TestTotal(t *testing.T) {
	cart := shop.NewCart()
	cart.Add(1200)
	if got, _ := cart.Total(); got != 1699 {
		t.Errorf("got %d", got)
	}
}
`;

const hazards = (outside: string): string => `package shop

import (
	"os"
	"time"
)

func Mark(n int) bool {
	os.WriteFile(${JSON.stringify(`${outside}/mark`)}, nil, 0o600)
	return n > 3
}

func Expired(at time.Time) bool { return time.Since(at) > time.Hour }

func Steps(n int) (steps int) {
	for n != 0 {
		n -= 2
		steps++
	}
	if steps > 4 {
		return 4
	}
	return steps
}

func Largest[T int | float64](items []T, limit T) (kept []T) {
	for _, item := range items {
		if item > limit {
			kept = append(kept, item)
		}
	}
	return kept
}

func Fits(text string) bool { return len(text) < 8 }
`;

describeWith('Killing tests for Go', 'go version', () => {
  it('are proven, harmless, and fit the package alone and together', { timeout: 400_000 }, async () => {
    const outside = temporaryFolder();
    const { report, repository } = await testChange(
      { 'go.mod': 'module example.com/shop\n\ngo 1.18\n', 'cart_test.go': CART_TEST },
      { 'cart.go': CART, 'hazards.go': hazards(outside) },
      ['--operators', 'boundary,error-return', '--suggest-time', '150s'],
    );
    const tests = report().mutagate.findings.flatMap((finding) => finding.tests);
    const codeOf = (name: string): string => tests.find(({ code }) => code.includes(name))?.code ?? '';

    expect(codeOf('cart.Add(')).toContain('cart := shop.NewCart()\n\tcart.Add(5000)\n');
    expect(codeOf('ErrEmpty')).toContain('!errors.Is(err, shop.ErrEmpty)');
    expect(codeOf('Fits')).toContain('func TestFitsReturnsFalseWhenTextLengthIs8(');
    expect(codeOf('Largest')).toContain('shop.Largest([]int{');
    expect(['Mark', 'Expired', 'Steps'].map(codeOf)).toEqual(['', '', '']);
    expect(readdirSync(outside)).toEqual([]);
    expect(new Set(tests.map(({ file }) => file))).toEqual(new Set(['cart_test.go', 'hazards_test.go']));

    expect((await mutagate(repository.root, ['apply'])).exitCode).toBe(0);
    const run = (command: string, ...args: string[]): { status: number | null; stdout: string } =>
      spawnSync(command, args, { cwd: repository.root, encoding: 'utf8' });
    expect(run('gofmt', '-l', '.')).toMatchObject({ status: 0, stdout: '' });
    expect(run('go', 'test', '-vet=off', '.')).toMatchObject({ status: 0 });
  });
});
