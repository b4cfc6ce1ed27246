import { mutagate } from '../support/cli.js';
import { Repository } from '../support/repository.js';

const FEE = `export function fee(total, limit) {
  if (total >= limit) return 0;
  return 5;
}
`;

const REFUND = `export function refund(paid, used) {
  return paid > used ? paid - used : 0;
}
`;

const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fee } from '../src/cart/fee.js';

test('ships a large order free', () => assert.equal(fee(80, 50), 0));
test('charges for a small order', () => assert.equal(fee(20, 50), 5));
`;

/** Runs the built CLI on a change that misses a boundary, and has a file that no test loads. */
export async function runOnShop(args: string[]) {
  const manifest = JSON.stringify({ type: 'module', scripts: { test: 'node --test' } });
  const project = Repository.create({ 'package.json': manifest }).write({
    'src/cart/fee.js': FEE,
    'src/[id] #1/refund.js': REFUND,
    'test/fee.test.js': TEST,
  });
  return { project, ...(await mutagate(project.root, ['run', '--workers', '1', ...args])) };
}
