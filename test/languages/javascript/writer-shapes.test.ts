import { describe, expect, it } from 'vitest';
import type { Field, Shape } from '../../../src/languages/javascript/runtime/search/protocol.js';
import { Modules } from '../../../src/languages/javascript/test-writer/read/modules.js';
import { methodsOf, parametersOf } from '../../../src/languages/javascript/test-writer/read/signature.js';
import { projectWith } from '../../support/repository.js';
import { fileOf } from './support.js';

const showFields = (fields: Field[]) =>
  fields.map(({ name, optional, shape }) => `${name}${optional ? '?' : ''}: ${show(shape)}`);

/** Much as TypeScript would write it. */
function show(shape: Shape): string {
  switch (shape.kind) {
    case 'literal':
      return String(JSON.stringify(shape.value));
    case 'union':
      return `(${shape.options.map(show).join(' | ')})`;
    case 'array':
      return `${show(shape.item)}[]`;
    case 'tuple':
      return `[${shape.items.map(show).join(', ')}]`;
    case 'function':
      return `${shape.isAsync ? 'async ' : ''}() => ${show(shape.returns)}`;
    case 'object':
      return `{${[...showFields(shape.fields), ...(shape.values ? [`*: ${show(shape.values)}`] : [])].join(', ')}}`;
    default:
      return shape.kind;
  }
}

function declared(text: string) {
  const modules = new Modules('', [fileOf(text, 'a.ts')]);
  return { modules, declaration: modules.find('a.ts', 'f', 'value')! };
}

function parametersIn(text: string) {
  const { declaration, modules } = declared(text);
  return parametersOf(declaration, modules);
}

const signatureOf = (text: string) => showFields(parametersIn(text) ?? []).join(', ');

it.each([
  ['string | (number | boolean) | bigint', '(string | number | boolean | bigint)'],
  ["[any, unknown, null, undefined, name: 'a', symbol]", '[any, any, null, undefined, "a", opaque]'],
  ['object', '{*: any}'],
  ['readonly Date[]', 'date[]'],
  ['keyof string', 'opaque'],
  ['1n', 'opaque'],
  ['[Array<1>, ReadonlyArray<2>, Iterable<3>, Readonly<4>, Map<1, 2>]', '[1[], 2[], 3[], 4, opaque]'],
  [
    '[() => void, () => any, () => 1, () => Promise<2>, () => Date]',
    '[() => unknown, () => unknown, () => 1, async () => 2, () => date]',
  ],
  [
    "{ a: 1; 'b'?: 2; c(): 3; d; [e]: 4; [key: string]: 5; new (): 6 }",
    '{a: 1, b?: 2, c: () => 3, d: unknown, *: 5}',
  ],
  ['{ a: 1 } & Record<string, 2>', '{a: 1, *: 2}'],
  ['{ a: 1 } & string', 'opaque'],
  ["Record<'a' | 'b', 1>", '{a: 1, b: 1}'],
  ['Partial<Pair>', '{a?: 1, b?: 2}'],
  ['Required<Pair>', '{a: 1, b: 2}'],
  ["Pick<Pair, 'a'>", '{a: 1}'],
  ["Omit<Pair, 'a'>", '{b?: 2}'],
  ['Partial<string>', 'opaque'],
  ['Box<3>', '{a: 1, b?: 2, item: 3}'],
  ['Box', '{a: 1, b?: 2, item: string}'],
  ['Deep', 'opaque[][][][][]'],
  ['T', 'number'],
])('a parameter of the type %s takes %s', (type, shape) => {
  const types =
    'type Pair = { a: 1; b?: 2 }; interface Box<T = string> extends Pair { item: T } type Deep = Deep[];';
  expect(signatureOf(`${types} function f<T extends number>(p: ${type}) {}`)).toBe(`p: ${shape}`);
});

it.each([
  ...['p.trim()', 'p = `a`', "'a' === p", 'p.split()'].map((use) => [use, 'p: string']),
  ...['p.toFixed()', 'p < a', 'a -= p', 'p === -1', 'p + 1'].map((use) => [use, 'p: number']),
  ...['p[a]', 'p.length', 'p.slice()', 'go(p)', 'a.p * { p: 1 }', 'p === a', 'p <<= a', '-p', 'a[p]'].map(
    (use) => [use, 'p: unknown'],
  ),
  ...['if (p);', '!p', 'p && a', 'a || p'].map((use) => [use, 'p?: boolean']),
  ['p === true', 'p: boolean'],
  ['p.getUTCDay()', 'p: date'],
  ['typeof p', 'p: any'],
  ['p ?? []', 'p?: unknown[]'],
  ['p || {}', 'p?: {}'],
  ['p === null', 'p?: unknown'],
  ['p !== undefined', 'p?: unknown'],
  ['p()', 'p: () => unknown'],
  ['await p?.()', 'p?: async () => unknown'],
  ['p?.a.trim(); p.b * 2; if (p.a);', 'p?: {a?: string, b: number}'],
  [
    'p.resplit(); p.mapped(); p.address()',
    'p: {resplit: () => unknown, mapped: () => unknown, address: () => unknown}',
  ],
  ['go(p.trim)', 'p: {trim: unknown}'],
  ['p.join(); p.map((a) => a * 2)', 'p: number[]'],
  ['p.reduce((sum, a) => sum * a.trim())', 'p: string[]'],
  ['for (const a of p) a.trim();', 'p: string[]'],
  ['const { a = 1, b: { c }, ...d } = p; c();', 'p: {a?: number, b: {c: () => unknown}}'],
  ['if (p) p * 2;', 'p?: number'],
])('a parameter without a type, used as in `%s`, is %s', (use, signature) => {
  expect(signatureOf(`async function f(p) { ${use} }`)).toBe(signature);
});

it.each([
  ['function f(this: A, a?: 1, b: 2 = 2, { c }: 3) {}', 'a?: 1, b?: 2, #2: 3'],
  ['const f = ((...a: 1[]) => {}) as F', 'a?: 1, a?: 1, a?: 1'],
  ['const f = (...a) => a.map((b) => b * 2)', 'a?: number, a?: number, a?: number'],
  ['const f = (...a) => a', 'a?: unknown, a?: unknown, a?: unknown'],
  ['const f = memoize((a: 1) => {})', 'a: 1'],
  ['class f { go(b) {} constructor(private a: 1) {} }', 'a: 1'],
  ['function f(a: 1); function f(a: 2) {}', 'a: 2'],
])('%s takes %s', (text, signature) => expect(signatureOf(text)).toBe(signature));

it('says which parameters are guessed, and has none for a plain value', () => {
  expect(parametersIn('function f(a: 1, b, ...c) {}')?.map(({ guessed }) => guessed)).toEqual([
    undefined,
    true,
    true,
    true,
    true,
  ]);
  expect(parametersIn('const f = 1')).toBeUndefined();
});

it.each([
  ["const f = { a() {}, 'b': () => {}, c: 1, ...d }", ['a', 'b']],
  [
    'const f = class { static a() {} static b = () => {}; c() {} private static d() {} public static e() {} }',
    ['a', 'b', 'e'],
  ],
  ['const f = [() => {}]', []],
])('a test can call these members of %s: %j', (text, names) => {
  expect([...methodsOf(declared(text).declaration.path).keys()]).toEqual(names);
});

describe('an import is followed to its declaration', () => {
  const F = 'function (a: 1) {}';

  it.each([
    ["import { g as f } from './b.js'", `export const g = ${F}`],
    ["import f from './b'", `export default ${F}`],
    ["import f from './b'", `const g = ${F}; export default g as G`],
    ["import { f } from './b'", `type g = 2; const g = ${F}; export { g as f }`],
    ["import { f } from './b'", "export * from 'other'; export * from './b'; export * from './c'"],
    ["import { f } from './b'", "export { f } from './c'"],
    ["const f = require('./b')", `module.exports = ${F}`],
    ["const f = require('./b').g", `exports.g = ${F}`],
    ["const { g: f, ...h } = require('./b')", 'module.exports = { ...h, g(a: 1) {} }'],
    ["const { f } = require('./b')", "module.exports = require('./c')"],
    ["const { f } = require('./b')", "const c = require('./c'); module.exports = { ...c }"],
    ["const { g: f } = require('./b')", "exports.g = require('./c').f"],
    ["const { f } = await import('./b')", `const g = ${F}; module.exports = { f: g }`],
  ])('from %s into %s', (importer, module) => {
    const { root } = projectWith({ 'b.ts': module, 'c/index.mts': `export const f = ${F}` });
    const modules = new Modules(root, [fileOf(importer, 'a.ts')]);
    const declaration = modules.follow('a.ts', modules.outline('a.ts')!.imports.get('f')!, 'value');
    expect(showFields(parametersOf(declaration!, modules)!)).toEqual(['a: 1']);
  });

  it.each([
    "import { f } from 'b'",
    "import { f } from './missing'",
    "import { f } from './broken'",
    "const { f } = load('./b')",
    "const { f } = import('./b')",
    "const { f } = require('./b').g",
  ])('but not from %s', (importer) => {
    const { root } = projectWith({ 'b.ts': `export const f = ${F}`, 'broken.ts': ')' });
    expect(new Modules(root, [fileOf(importer, 'a.ts')]).find('a.ts', 'f', 'value')).toBeUndefined();
  });
});
