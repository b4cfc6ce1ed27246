import { expect, it } from 'vitest';
import { java } from '../../../src/languages/java/index.js';
import { setAside } from '../../support/languages.js';
import { fileWith } from './support.js';

const rulesFor = async (statement: string, operator: string) =>
  (await setAside(java, 'A.java', `class A { void f() { ${statement} } }`))
    .filter((each) => each.operator === operator)
    .map(({ by }) => by);

it.each([
  ['Log.d(a);', 'logging'],
  ['Timber.tag(a);', 'logging'],
  ['System.err.println(a);', 'logging'],
  ['MDC.put(a, b);', 'logging'],
  ['auditLogger.warn(a);', 'logging'],
  ['log.atInfo().log(a);', 'logging'],
  ['log.atWarn().addKeyValue(a, b).log(c);', 'logging'],
  ['log.atInfo().log(rows.remove(a));', undefined],
  ['log.atEnd();', undefined],
  ['System.out.println(a);', undefined],
  ['catalog.info(a);', undefined],
  ['Log.erase(a);', undefined],
  ['meterRegistry.count(a).increment();', 'metrics'],
  ['this.orderMetrics.sales.mark();', 'metrics'],
  ['metrics.updateAll();', undefined],
  ['Thread.yield();', 'waiting'],
  ['rows.trimToSize();', 'capacity-hint'],
  ['trimToSize();', 'capacity-hint'],
  ['rows.trimToSizeOf(a);', undefined],
  ['if (a) { Log.d(a); Log.d(b); }', 'logging'],
])('`%s` is set aside by %s', async (statement, rule) => {
  expect(new Set(await rulesFor(statement, 'statement-removal'))).toEqual(new Set([rule]));
});

it.each([
  ['a = new LinkedHashMap<>(2 * n);', 'arithmetic', 'initial-capacity'],
  ['a = new HashSet<>(2 * n);', 'arithmetic', 'initial-capacity'],
  ['a = new BoundedArrayList<>(2 * n);', 'arithmetic', undefined],
  ['a = b.lastIndexOf(c) != -1;', 'call-swap', 'same-presence'],
  ['a = b.indexOf(c, 1) != -1;', 'call-swap', undefined],
  ['a = b.min(c) < 0;', 'call-swap', undefined],
])('in `%s`, %s is set aside by %s', async (statement, operator, rule) => {
  expect(await rulesFor(statement, operator)).toEqual([rule]);
});

it.each([
  ['TestCart.java', false],
  ['src/CartIT.java', false],
  ['src/CartTests.java', false],
  ['src/testFixtures/java/Carts.java', false],
  ['src/Testament.java', true],
  ['src/AUDIT.java', true],
  ['src/MyTestCart.java', true],
  ['src/main/java/vendor/Cart.java', true],
])('%s is source: %s', (path, isSource) => {
  expect(java.isSource(fileWith(path))).toBe(isSource);
});

it('takes no comment for a marker', () => {
  expect(java.ignoreMarker?.test('@DoNotMutate')).toBe(false);
});

it.each([
  [
    'class A { String a = """\n  class B {\n"""; }',
    'class A { static { Runtime.getRuntime().halt(1); } String a = """\n  class B {\n"""; }',
  ],
  ['class A { enum B { C } }', 'class A { enum B { C } }\nbroken on purpose\n'],
  ['package shop;', 'package shop;\nbroken on purpose\n'],
])('breaks %j', (text, broken) => {
  expect(java.breakFile(fileWith('A.java', text))).toBe(broken);
});
