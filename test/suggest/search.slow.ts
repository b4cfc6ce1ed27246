import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { projectOn } from '../support/repository.js';
import { expectClaimsToHold, onVitest, review } from './support.js';

describe('the search for killing tests', () => {
  it('finds sensible inputs, and writes them in the style of their file', async () => {
    const project = onVitest({
      'src/index.ts': "export * from './cart';\n",
      'src/cart.ts': `
interface Item { price: number; quantity: number }
const CODE = /^[A-Z]+$/;
function subtotal(items: Item[]) {
  return items.reduce((sum, item) => sum + item.price * item.quantity, 0);
}
export function isFree(items: Item[]) {
  return subtotal(items) >= 50;
}
export function isCode(text: string) {
  return CODE.test(text);
}
export async function quote(total: number) {
  if (total < 0) throw new RangeError('negative total');
  return { doubled: total * 2, at: Date.now() };
}
export function isExpired(year: number) {
  return new Date().getFullYear() > 2000 + year * 0;
}
let last = 0;
export function roll() {
  return Math.random() + ++last;
}
`,
      'src/text.js':
        'export default function shorten(text, max = 8) {\n  return text.length > max ? text.slice(0, max) : text;\n}\n',
      'test/cart.spec.ts': [
        'import { describe, expect, test } from "vitest"',
        'import { isCode, isFree } from "../src/index"',
        '',
        'describe("isFree", () => {',
        '\ttest("works", () => {',
        '\t\texpect(isFree([{ price: 4, quantity: 2 }])).toBe(false)',
        '\t\texpect(isFree([{ price: 30, quantity: 4 }])).toBe(true)',
        '\t})',
        '})',
        '',
        'test("codes", () => expect([isCode("SAVE"), isCode("42")]).toEqual([true, false]))',
        '',
      ].join('\r\n'),
    });
    const result = await review(project);
    const { findingsAt, testsAt } = result;

    expect(findingsAt('>= 50')).toMatchObject([{ cause: 'missed-edge-case' }]);
    expect(findingsAt('>= 50')[0].hint).toContain('was only ever 8 and 120; test 50.');
    expect(testsAt('const CODE')).toMatch(/expect\(isCode\("\w+"\)\)\.toBe\(false\)/);
    expect(testsAt('total < 0')).toContain('.rejects.toThrow("negative total")');
    expect(testsAt('doubled')).toContain('.resolves.toHaveProperty("doubled", ');
    expect(findingsAt('text.length')).toMatchObject([{ cause: 'not-covered' }]);
    expect(testsAt('new Date') + testsAt('Math.random')).toBe('');

    await expectClaimsToHold(project, result);
    expect(project.read('test/cart.spec.ts')).toMatch(
      /\t\}\)\r\n\r\n\ttest\("returns true [^"]+", \(\) => \{\r\n\t\texpect\(isFree\(\[\{ price: 25, quantity: 2 \}\]\)\)\.toBe\(true\)\r\n\t\}\)\r\n\}\)\r\n/,
    );
    expect(project.read('test/cart.spec.ts')).toContain(
      'import { isCode, isFree, quote } from "../src/index"\r\n',
    );
    expect(project.read('test/text.spec.ts')).toContain('import shorten from "../src/text"');
  });

  it('makes sequences of calls, and watches arguments and callbacks', async () => {
    const project = onVitest({
      'shop.js': `export class Basket {
  #items = new Map();
  add(name) {
    const count = this.#items.get(name) ?? 0;
    this.#items.set(name, count + 1);
  }
  count(name) {
    return this.#items.get(name);
  }
}
export function limiter(most) {
  let used = 0;
  return () => {
    used++;
    return used <= most;
  };
}
export function tag(order, label) {
  order.labels.push(label);
  return true;
}
export function charge(amount, onPaid) {
  onPaid(amount * 100);
  return 'paid';
}
export function smallest(sizes) {
  if (sizes.length === 1) return sizes[0];
  return Math.min(...sizes);
}
export async function save(store, key) {
  await store.put(key);
  return key;
}
`,
      'shop.test.js': `import { expect, it, vi } from 'vitest';
import { Basket, charge, limiter, save, smallest, tag } from './shop.js';

it('counts what was added', () => {
  const basket = new Basket();
  basket.add('tea');
  expect(basket.count('tea')).toBe(1);
});

it('allows a first call', () => {
  const allow = limiter(2);
  expect(allow()).toBe(true);
});

it('tags', () => {
  expect(tag({ labels: [] }, 'gift')).toBe(true);
});

it('charges', () => {
  expect(charge(3, vi.fn())).toBe('paid');
});

it('finds the smallest', () => {
  expect([smallest([]), smallest([4]), smallest([5, 2]), smallest([5, 2, 9])]).toEqual([Infinity, 4, 2, 2]);
});

it('saves', async () => {
  const put = vi.fn(async () => {});
  expect(await save({ put }, 'a')).toBe('a');
  expect(put).toHaveBeenCalledWith('a');
});
`,
    });
    const result = await review(project, '--level', 'deep');
    const { findingsAt, testsAt } = result;

    expect(testsAt('?? 0')).toMatch(
      /(basket\.add\('tea'\);\s+){2}expect\(basket\.count\('tea'\)\)\.toBe\(2\)/,
    );
    expect(testsAt('used++')).toMatch(/limiter\(\d\)[^]*expect\(allow\(\)\)\.toBe\(false\)/);
    expect(testsAt('labels.push')).toMatch(/tag\(order, 'gift'\);\s+expect\(order\b.*'gift'/);
    expect(testsAt('onPaid(')).toMatch(
      /charge\(3, onPaid\);\s+expect\(onPaid\)\.toHaveBeenCalledWith\(300\)/,
    );
    expect(testsAt('await store')).toContain('.rejects.toThrow(');
    const causes = ['?? 0', 'labels.push', 'await store', 'sizes.length'].map(
      (text) => findingsAt(text)[0]?.cause,
    );
    expect(causes).toEqual(['state-dependent', 'weak-assertion', 'timing', 'likely-equivalent']);
    expect(result.findings.at(-1)).toMatchObject({
      cause: 'likely-equivalent',
      ignoreComment: '// mutagate-ignore condition: no result depends on it',
      tests: [],
    });
    await expectClaimsToHold(project, result, '--level', 'deep');
  });

  it("writes in tape's own words", async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'tape test/*.js' } },
      {
        'fee.js': 'module.exports = function fee(total) {\n  return total >= 50 ? 0 : 5;\n};\n',
        'test/fee.js': `var test = require('tape');
var fee = require('../fee');

test('fee', function (t) {
  t.equal(fee(10), 5);
  t.equal(fee(80), 0);
  t.end();
});
`,
      },
    );
    const result = await review(project);

    expect(result.testsAt('>= 50')).toMatch(/function \(t\) \{\s+t\.equal\(fee\(50\), 0\);\s+t\.end\(\);/);
    await expectClaimsToHold(project, result);
  });

  it('watches the console, and offers no test that breaks another', async () => {
    const project = onVitest({
      'desk.js': `let served = 0;
export const total = () => served;
export function serve(age) {
  served++;
  return age >= 18;
}
export function check(size) {
  if (size > 9) console.warn('too large');
  return size;
}
`,
      'desk.test.js': `import { describe, expect, it } from 'vitest';
import { check, serve, total } from './desk.js';

describe('serve', () => {
  it('serves adults', () => {
    expect([serve(10), serve(30)]).toEqual([false, true]);
  });
});

it('has served two', () => {
  expect(total()).toBe(2);
});

it('checks', () => {
  expect([check(9), check(10)]).toEqual([9, 10]);
});
`,
    });
    const result = await review(project);

    expect(result.testsAt('size > 9')).toContain("vi.spyOn(console, 'warn')");
    expect(result.findingsAt('age >= 18')).toMatchObject([{ tests: [] }]);
    await expectClaimsToHold(project, result);
  });

  it('calls no code needless that it has only seen idle', async () => {
    const project = onVitest({
      'till.js': `function discount(bill) {
  if (process.env.SALE) bill.cents -= 1;
}
export function bill(cents, code) {
  const made = { cents };
  if (code) discount(made);
  return made;
}
function rank(name) {
  if (name.length > 0) return 2;
  return 1;
}
export const isListed = (name) => rank(name) > Number(process.env.LOWEST ?? 0);
`,
      'till.test.js': `import { expect, it } from 'vitest';
import { bill, isListed } from './till.js';

it('bills', () => expect([bill(5, 'spring'), bill(7)]).toEqual([{ cents: 5 }, { cents: 7 }]));
it('lists', () => expect([isListed('tea'), isListed('')]).toEqual([true, true]));
`,
    });
    const { findingsAt } = await review(project, '--operators', 'condition');

    const causes = ['if (code)', 'name.length'].map((text) => findingsAt(text).map(({ cause }) => cause));
    expect(causes).toEqual([['weak-assertion'], ['weak-assertion']]);
  });

  it('takes a reset as one gap, and asks a setter for its value', async () => {
    const project = onVitest({
      'form.js': `export class Form {
  title(text) {
    if (text === undefined) return this.heading ?? 'Untitled';
    this.heading = text;
    return this;
  }
  clear() {
    this.errors = [];
    this.isDirty = false;
  }
}
`,
      'form.test.js': `import { expect, it } from 'vitest';
import { Form } from './form.js';

it('has a title', () => {
  const form = new Form();
  form.clear();
  expect(form.title('Order').heading).toBe('Order');
});
`,
    });
    const { findingsAt, testsAt } = await review(project);

    expect(findingsAt('this.errors')).toHaveLength(1);
    expect(findingsAt('this.errors')).toEqual(findingsAt('this.isDirty'));
    expect(testsAt('Untitled')).toContain(".title()).toBe('Untitled')");
  });

  it('does no harm, and outlives calls that never return', async () => {
    let connections = 0;
    const server = createServer((socket) => (connections++, socket.destroy()));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const project = onVitest({
      'keep.txt': 'kept',
      'src/risky.js': `
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { connect } from 'node:net';
const { rmSync } = fs;
export const known = () => true;
export const wipe = () => [rmSync('keep.txt'), 1];
export const save = async () => [await fs.promises.writeFile('made.txt', 'x'), 1];
export const later = () => void setTimeout(() => rmSync('keep.txt'), 1);
export const run = () => [execFileSync(process.execPath, ['-e', 'fs.rmSync("keep.txt")']), 1];
export const dial = () => [connect(${(server.address() as AddressInfo).port}, '127.0.0.1'), 1];
export function spin(n) {
  for (;;) n++;
}
export async function stall(n) {
  await null;
  for (;;) n++;
}
export const wait = (n) => new Promise(() => n + 1);
export const double = (n) => n * 2;
`,
      'src/risky.test.js':
        "import { expect, it } from 'vitest';\nimport { known } from './risky.js';\n\nit('is known', () => expect(known()).toBe(true));\n",
    });
    const { findings, testsAt } = await review(project);

    expect(testsAt('double')).toContain('expect(double(10)).toBe(20);');
    expect(findings.flatMap(({ tests }) => tests)).toHaveLength(1);
    expect(project.read('keep.txt')).toBe('kept');
    expect(existsSync(join(project.root, 'made.txt'))).toBe(false);
    expect(connections).toBe(0);
  });
});
