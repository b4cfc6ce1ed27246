import { expect, it } from 'vitest';
import { marked } from './support.js';

it.each([
  ['x = «1→2»', ''],
  ['class Cart { total() { return «1→2»; } }', 'Cart.total'],
  ['const Cart = class { #sum() { return «1→2»; } }', 'Cart.#sum'],
  ['class Cart { total = () => «1→2» }', 'Cart.total'],
  ["x = { 'a-b'() { return { 7: () => «1→2» }; } }", 'a-b.7'],
  ['exports.f = (() => «1→2») as F', 'exports.f'],
  ['const f = function g() { return «1→2»; }', 'g'],
  ['function f() { function f() { return «1→2»; } }', 'f'],
  ['function f() { return rows.map(() => «1→2»); }', 'f'],
  ['namespace Shop { function f() { return «1→2»; } }', 'Shop.f'],
  ['const api = { get() { return «1→2»; } } as const', 'api.get'],
  ['export const Row = memo(() => «1→2»)', 'Row'],
  ['const rows = [«1→2»]', ''],
  ['function f() { const api = { get: () => «1→2» }; }', 'f.get'],
  ['x = { [() => «1→2»]: a }', ''],
])('%s is in the definition "%s"', async (example, definition) => {
  expect((await marked(example)).candidate.definition).toBe(definition);
});

it.each([
  ['if (a) «{ b(); c(); }→{}»', 'if (a) '],
  ['f = (a) => «b→undefined»', '(a) => '],
  ['switch (n) { case 1: «a(); b();» }', 'case 1: '],
  ['x = rows«.sort(byDate)»', 'rows.sort'],
  ['x = rows.«some→every»(isFree)', 'rows.some'],
  ['x = { rows: «[a, b]→[]» }', 'rows: ['],
  ['x = [a, «{ b }→{}»]', '{'],
  ['x = { «a: 1, »b }', 'a'],
  ['x = [«a + 1, »b]', 'a + 1'],
  ['x = { strict: «true→false» }', 'strict: true'],
  ['x = [a, «1→2»]', '1'],
  ['x = a «+→-» b', 'a + b'],
  ['«a.b = c;»', 'a.b'],
  ['«save(user);»', 'save'],
  ['«i++;»', 'i++'],
  ['«throw e;»', 'throw e;'],
])('the id of %s is made from `%s`', async (example, context) => {
  const { candidate, codeIn } = await marked(example);
  expect(codeIn(candidate.context)).toBe(context);
});

it.each([
  ['f = () => «a + b→undefined»', ['a + b']],
  ['switch (n) { case 1: «a(); b();» }', ['a(); b();']],
  ['x = «[a, b]→[]»', ['a, b']],
  ["x = «[]→['mutagate']»", []],
  ['x = [«a + 1, »b]', ['a + 1']],
  ['for (; «a→false»; i++) go();', ['go();', 'i++']],
  ['for (; «a→false»; ) go();', ['go();']],
  ['while («a→false») go();', ['go();']],
  ['do go(); while («a→false»)', undefined],
  ['x = «a→true» ? b : c', ['c']],
  ['x = «a→false» ? b : c', ['b']],
  ['x = `«${a} and ${b}»`', ['a', 'b']],
  ["x = '«a»'", []],
  ['x = «f() ?? »b', ['f()']],
  ['x = a« ?? f()»', ['f()']],
  ['«go(a);»', ['go(a);']],
  ['() => { a(); return «b→undefined»; }', ['b']],
  ['() => { a(); «→return; »if (b) c(); d(); }', ['if (b) c(); d(); }']],
])('%s keeps %j from running', async (example, skipped) => {
  const { candidate, codeIn } = await marked(example);
  expect(candidate.bypasses?.map(codeIn)).toEqual(skipped);
});

it.each([
  ['if (a && !(b «<→<=» c));', 'a && !(b < c)'],
  ['x = a ?? b «===→!==» c', 'b === c'],
  ['if (a || n > «1→2»);', 'a || n > 1'],
  ["if (a || k === '«b»');", "a || k === 'b'"],
  ['x = a« ?? b»', 'a ?? b'],
  ['x = { a: [«1→2»] as const, b }', '{ a: [1] as const, b }'],
  ['x = [«{ a }→{}», b]', '[{ a }, b]'],
  ['x = { a: b «+→-» c }', undefined],
  ["x = [f('«a»')]", undefined],
  ['x = a[i«→ + 1»]', 'i'],
  ...['null', 'undefined', 'false', '0', "''", '[]', '{}', 'new Set()'].map((blank) => [
    `{ go(); b.n = 0; a.n = 1; a.first = 0; «a.next = ${blank};» }`,
    'a.first = 0;',
  ]),
  ['{ a.first = 0; «a.next = 10;» }', undefined],
  ['{ a.first = 0; «a.next = 0.5;» }', undefined],
  ['{ first = 0; «next = 0;» }', undefined],
  ['a.first = 0; «a.next = 0;»', undefined],
])('%s is reported together with the rest of `%s`', async (example, cluster) => {
  const { candidate, codeIn } = await marked(example!);
  expect(codeIn(candidate.cluster)).toBe(cluster);
});

/** Each rival is its operator, `=` for a twin or `>` for a harder one, and the first character at its anchor. */
it.each([
  ['block', 'while (a) «{ go(); }→{}»', ['condition>a']],
  ['block', 'for (; a; ) «{ go(); }→{}»', ['condition>a']],
  ['block', 'for (;;) «{ go(); }→{}»', []],
  ['block', 'do «{ go(); }→{}» while (a)', []],
  ['block', 'if (a) «{ go(); }→{}»', ['condition=a']],
  ['block', 'if (a) «{ go(); }→{}» else stop();', []],
  ['block', 'if (a = b) «{ go(); }→{}»', []],
  ['block', 'if (i++) «{ go(); }→{}»', []],
  ['statement-removal', 'if (a) { «go();» }', ['block={', 'function-body={', 'condition=a']],
  ['statement-removal', 'if (a) { «go();» stop(); }', []],
  ['statement-removal', 'switch (n) { case 1: «go();» }', ['switch-case=c']],
  ['statement-removal', 'switch (n) { case 1: «go();» break; }', []],
  ['statement-removal', '«ok && go();»', ['operand-removal=g']],
  ['statement-removal', '«rows.sort();»', ['call-removal=s']],
  ['statement-removal', '«new rows.sort();»', []],
  ['return-value', '() => { return «a→undefined»; }', ['block={', 'function-body={']],
  ['return-value', '() => { if (b) { return «a→undefined»; } }', []],
  ['element-removal', 'x = [«a»]', ['array=[', 'object=[']],
  ['element-removal', 'x = [«a, »b]', undefined],
  ['condition', 'x = «a < b→true»', ['boundary><']],
  ['condition', 'x = «a < b→false»', []],
  ['condition', 'x = «a >= b→false»', ['boundary>>']],
  ['condition', 'x = «!(a < b)→false»', ['boundary><']],
  ['condition', 'x = «a === b→false»', []],
  ['condition', 'if («a && b→true») go();', ['condition>b']],
  ['condition', 'if («a ?? b→true») go();', []],
  ['condition', 'if («a < b || c > d→true») go();', ['boundary><', 'boundary>>']],
  ['condition', 'if (a && «b < c→true») go();', ['boundary><']],
])('%s: %s gives way to %j', async (operator, example, rivals) => {
  const { candidate, codeIn } = await marked(example, { operator });
  expect(
    candidate.yieldsTo?.map(
      (rival) =>
        rival.operator + (rival.twin ? '=' : '>') + codeIn({ start: rival.anchor, end: rival.anchor + 1 }),
    ),
  ).toEqual(rivals);
});

it.each([
  ['x = «a || b→true»', 'deep'],
  ['x = «a < b→true»', undefined],
  ['x = «a || !b→true»', undefined],
  ['x = «a < b→true» && "yes"', 'deep'],
  ['x = «a < b→true» && c', undefined],
  ['x = a« ?? undefined»', 'deep'],
  ['x = a« ?? void 0»', 'deep'],
  ['x = a« ?? void go()»', undefined],
  ['x = a« ?? -1»', undefined],
  ['if (a« ?? false»);', 'deep'],
  ['if (!(a« ?? false»));', 'deep'],
  ['if (b && (a« ?? false»));', 'deep'],
  ['if (a« ?? true»);', undefined],
  ['x = a« ?? false»', undefined],
  ['x = { ...(a« ?? {}») }', 'deep'],
  ['x = { ...(a« ?? { b }») }', undefined],
  ['x = { ...(a« ?? b») }', undefined],
  ['x = [...(a« ?? {}»)]', undefined],
  ['x = { b: a« ?? {}» }', undefined],
  ['x = «!»a', undefined],
  ['x = b || «!»a', 'deep'],
  ['x = «!»a || "none"', undefined],
  ['x = «!(a < b)→a < b»', 'deep'],
  ['x = «!(a && b)→a && b»', 'deep'],
  ["k === '«a»'", 'deep'],
  ["k < '«a»'", undefined],
  ['x = /a«+»b+/', undefined],
  ['x = /a+b«+»/', 'deep'],
  ['x = /\\d[«→^»a]/', 'deep'],
  ['x = /(?=a)[«→^»a]/', undefined],
  ['x = /a«|b»/', 'deep'],
])('%s is held back for the level: %s', async (example, level) => {
  expect((await marked(example)).candidate.level).toBe(level);
});

it.each([
  ['function f(n = «1→2») {}', true],
  ['const { n = «true→false» } = a', true],
  ['function f(n = a «+→-» b) {}', undefined],
  ["function f([n] = '«a»') {}", undefined],
  ['n = «1→2»', undefined],
])('%s alters a default: %s', async (example, isDefault) => {
  expect((await marked(example)).candidate.isDefault).toBe(isDefault);
});

it('names the sides of a moved boundary, and tells an operand from a whole condition', async () => {
  expect((await marked('a.n «<→<=» 3')).candidate.operands).toEqual(['`a.n`', '`3`']);
  expect((await marked('if («a→true» && b);')).candidate.isOperand).toBe(true);
  expect((await marked('if («a && b→true»);')).candidate.isOperand).toBeUndefined();
});
