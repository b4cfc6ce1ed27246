import { describe, expect, it } from 'vitest';
import { makesNoDifference } from '../../../src/languages/javascript/runtime/sightings.js';
import {
  forCompiler,
  instrumentAndAnnounce,
} from '../../../src/languages/javascript/schemata/announcement.js';
import { instrument } from '../../../src/languages/javascript/schemata/instrument.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { fileOf, readMark } from './support.js';

function switched(example: string, path?: string) {
  const { text, ...edit } = readMark(example);
  return instrument(fileOf(text, path), [{ number: 0, mutant: edit as Mutant }]);
}

/** With `ON` for the switch and `LOOP` for a loop's guard, and single spaces. */
const shown = (example: string) =>
  switched(example)
    .text.replaceAll('__mutagate(0)', 'ON')
    .replace(/if \(__mutagateLoop\(-?\d+\)\) \{\} else/g, 'LOOP')
    .replace(/ +/g, ' ')
    .trim();

describe('a switch goes around the least code that can be chosen at run time', () => {
  it.each([
    ['x = f(a «+→-» b);', 'x = f((ON ? a - b : a + b));'],
    ['x = a[«b→c»];', 'x = a[(ON ? c : b)];'],
    ['x = a.«b→c»;', 'x = (ON ? a.c : a.b);'],
    ['x = { «a→b»: 1 };', 'x = (ON ? { b: 1 } : { a: 1 });'],
    ['x = { a: «1→2» };', 'x = { a: (ON ? 2 : 1) };'],
    ['x = { «a→b» };', 'x = (ON ? { b } : { a });'],
    ['x = a.«b→c»();', 'x = (ON ? a.c() : a.b());'],
    ['x = a.«b→c»`d`;', 'x = (ON ? a.c`d` : a.b`d`);'],
    ['x = «a→b»();', 'x = (ON ? b : a)();'],
    ['x = «a→b.c»();', 'x = (ON ? b.c() : a());'],
    ['x = «eval→b»(a);', 'x = (ON ? b(a) : eval(a));'],
    ['x = a«`b`→`c`»;', 'x = (ON ? a`c` : a`b`);'],
    ['x = a?.«b→c».d;', 'x = (ON ? a?.c.d : a?.b.d);'],
    ['x = a?.«b→c»!.d;', 'x = (ON ? a?.c!.d : a?.b!.d);'],
    ['x = (a?.«b→c»).d;', 'x = ((ON ? a?.c : a?.b)).d;'],
    ['x = typeof «a→b»;', 'x = (ON ? typeof b : typeof a);'],
    ['x = typeof «1→2»;', 'x = typeof (ON ? 2 : 1);'],
    ['x = -«a→b»;', 'x = -(ON ? b : a);'],
    ['x = delete a.«b→c»;', 'x = (ON ? delete a.c : delete a.b);'],
    ['x = «a→b»++;', 'x = (ON ? b++ : a++);'],
    ['x = «1→2» as const;', 'x = (ON ? 2 as const : 1 as const);'],
    ['x = «1→2» as A;', 'x = (ON ? 2 : 1) as A;'],
    ['«a→b» = 1;', '(ON ? (b = 1) : (a = 1));'],
    ['[«a→b»] = c;', '(ON ? ([b] = c) : ([a] = c));'],
    ['[...«a→b»] = c;', '(ON ? ([...b] = c) : ([...a] = c));'],
    ['[«a→b» = 1] = c;', '(ON ? ([b = 1] = c) : ([a = 1] = c));'],
    ['[a = «1→2»] = c;', '[a = (ON ? 2 : 1)] = c;'],
    ['({ k: «a→b» } = c);', '((ON ? ({ k: b } = c) : ({ k: a } = c)));'],
    ['go((«a→b») => 1);', 'go((ON ? ((b) => 1) : ((a) => 1)));'],
    ['go(function «a→b»() {});', 'go((ON ? function b() {} : function a() {}));'],
    ['x = <p a=«"b"→"c"» />;', 'x = (ON ? <p a="c" /> : <p a="b" />);'],
    ['x = <p>«<a />→<b />»</p>;', 'x = (ON ? <p><b /></p> : <p><a /></p>);'],
    ['x = «a→b + c» * d;', 'x = (ON ? b + c * d : a * d);'],
    ['x = «a→() => 1»;', 'x = (ON ? ({ ["x"]: () => 1 })["x"] : a);'],
    ['x = { k: «a→class {}» };', 'x = { k: (ON ? ({ ["k"]: class {} })["k"] : a) };'],
    ['x = { [k]: «a→class {}» };', 'x = (ON ? { [k]: class {} } : { [k]: a });'],
    ['x = «a→function b() {}»;', 'x = (ON ? function b() {} : a);'],
    ['x.y = «a→() => 1»;', 'x.y = (ON ? (() => 1) : a);'],
    ['x = [«a, »b];', 'x = [...(ON ? [] : [a]), b];'],
    ['x = [a«, (b)»];', 'x = [a, ...(ON ? [] : [(b)])];'],
    ['x = [«a, b, »c];', 'x = (ON ? [c] : [a, b, c]);'],
    ['x = [«a, →c, »b];', 'x = (ON ? [c, b] : [a, b]);'],
    ['x = { «a() {}, »b };', 'x = { ...(ON ? {} : {a() {}}), b };'],
    ['x = { «a: 1, »b };', 'x = { ...(ON ? {} : {a: 1}), b };'],
    ['x = { «get a() {}, »b };', 'x = (ON ? { b } : { get a() {}, b });'],
    ['x = { «a() { super.a; }, »b };', 'x = (ON ? { b } : { a() { super.a; }, b });'],
    ['x = { «__proto__: a, »b };', 'x = (ON ? { b } : { __proto__: a, b });'],
    ['«a();» b();', 'if (ON) { } else a(); b();'],
    ['a(); «b(); c();→d(); e();»', 'a(); if (ON) { d(); e(); } else { b(); c(); }'],
    ['«a();→b(); c(); a();»', ';if (ON) { b(); c(); } a();'],
    ['x = f(«a, b→c»);', 'x = (ON ? f(c) : f(a, b));'],
    ['«a();→b(); c();»', 'if (ON) { b(); c(); } else a();'],
    ['«a();→b(); a();»', ';if (ON) { b(); } a();'],
    ['a(); «b(); c();» d();', 'a(); if (ON) { } else { b(); c(); } d();'],
    ['if (a) «b();→{}» else c();', 'if (a) if (ON) { {} } else b(); else c();'],
    ['try «{ a(); }→{}» catch {}', 'try { if (ON) { {} } else { { a(); } } } catch {}'],
    ['try {} catch «{ a(); }→{}»', 'try {} catch { if (ON) { {} } else { { a(); } } }'],
    ['try {} catch («a→b») {}', 'if (ON) { try {} catch (b) {} } else try {} catch (a) {}'],
    [
      'switch (n) { case 1: «let a; b();» case 2: a; }',
      'if (ON) { switch (n) { case 1: case 2: a; } } else switch (n) { case 1: let a; b(); case 2: a; }',
    ],
    ['«let a = 1;»', '{ if (ON) { } else { let a = 1; } }'],
    ['a: «for (b of c);→;»', 'if (ON) { a: ; } else a: for (b of c);'],
    ['for («a→b» of c);', 'if (ON) { for (b of c); } else for (a of c);'],
    ['for («a→b» in c);', 'if (ON) { for (b in c); } else for (a in c);'],
    ['for (a of «b→c»);', 'for (a of (ON ? c : b));'],
    ['function f() «{ a(); }→{}»', 'function f() { if (ON) return; a(); }'],
    ['function f() «{ a(); }→{ b(); }»', 'function f() { if (ON) { { b(); } return; } a(); }'],
    ["function f() «{ 'use strict'; a(); }→{}»", "function f() { 'use strict';; if (ON) return; a(); }"],
    [
      'async function* f() { x = «a→(await b, yield c)»; }',
      'async function* f() { x = (ON ? ((await b, yield c)) : a); }',
    ],
  ])('%s', (example, text) => expect(shown(example)).toBe(text));
});

it.each([
  ['a\n«b→c»()\nd\ne', 'a;\n(ON ? c : b)();\nd\ne'],
  ['a\nlet b = «1→2»\nc', 'a\nlet b = (ON ? 2 : 1);\nc'],
  ['a\n«b→;c;»', 'a;\n(ON ? c : b);'],
  ['export default «1→2»', 'export default (ON ? 2 : 1);'],
  ['export default class { a = «1→2» }', 'export default class { a = (ON ? 2 : 1); }'],
  ['for (let a = «1→2»; ; ) b', 'LOOP for (let a = (ON ? 2 : 1); ; ) LOOP b'],
  ['for (let [a = «1→2»] of b);', 'for (let [a = (ON ? 2 : 1)] of b);'],
])('%j gets the semicolons that its switch needs', (example, text) => expect(shown(example)).toBe(text));

it.each([
  ['f(b, // c\n  d /* e */)', 'f(b, d )'],
  ['f(b /* c */)', 'f(b )'],
  ['`b\r\n  c\\\r\nd\\n`', '`b\\n cd\\n`'],
  ["'b\\\nc'", "'bc'"],
  ['t`b\nc`', 't`b\nc`'],
  ['<p b="c\nd" />', '<p b="c\nd" />'],
  ['<p> b \t\n\n\t c d\te </p>', '<p> b c d\te </p>'],
  ['<p>\n\t\t<b />\t\t\n</p>', '<p><b /></p>'],
  ["f(() => { 'use strict'\nb\nreturn })", "f(() => { 'use strict'; b; return; })"],
  ['f(() => { type B = { c: 1,\nd: 2\n}\n})', 'f(() => { type B = { c: 1, d: 2; }; })'],
])('the copy of %j is %j', (copy, text) => expect(shown(`x = «a→${copy}»;`)).toBe(`x = (ON ? ${text} : a);`));

describe('an edit that no switch can make is left to run as text', () => {
  it.each([
    'x = «a→)»;',
    '«a();→let b;»',
    '«a(); b();→c(); let d;»',
    'if (a) «b();→c(); b();»',
    'a(«); b(→, »);',
    'const a = «() => 1→null»;',
    'function f() «{ a(); }→{ b(); } c();»',
    'if (a) «b();→c(); d();»',
    "«import 'a';»",
    '«export const a = 1;»',
    '«namespace A {}»',
    'class A extends B { constructor() { «a(); super();» } }',
    'for («let a→let b» of c);',
    'for («let a = 1→b»; ; );',
    'function f() { a(); «/* b */→c();» }',
    '«let a = 1;» go(a);',
    '«let { k: [a] } = b;» go(c[a]);',
    '«class A {}» go(<A />);',
    '«function a() {}» a();',
    '«b(); let a;» go(a);',
    'function f() { { «var a = 1;» } return a; }',
    '«{ function a() {} }→{}» a();',
    '«try {} catch { switch (n) { case 1: var a; } }» go(a);',
    '«{ var a; }→{}» function f() { var a; } go(a);',
    'export default «() => 1→null»;',
    'function f(a = «() => 1→null») {}',
  ])('%s', (example) => expect(switched(example).unplaced).toEqual([0]));

  it.each([
    '«let a = 1;» go(b.a, { a: 1 });',
    '«let a = b;» go(b);',
    '«let [a = b]: C = [];» go(b, C);',
    '«function a(b) { c; }» go(b, c);',
    '«class A extends B {}» go(B);',
    '{ «let a;» } go(a);',
    '«{ let a; }→{}» go(a);',
    '«{ var a; go(a); }→{}»',
    '«{ var a; }→{}» var a; go(a);',
    'function f() { var a; «{ var a; }→{}» go(a); }',
    'function f() { «{ var a; }→{}» } go(a);',
    '«{ function f() { var a; } }→{}» go(a);',
  ])('but not %s', (example) => expect(switched(example).unplaced).toEqual([]));

  it.each([
    ['vue', '«const a = 1;»', false],
    ['vue', '«go();»', true],
    ['vue', 'export default «{ a }→{}»', false],
    ['vue', 'defineProps({ a: { default: «1→2» } })', false],
    ['vue', 'const { a = «1→2» } = defineProps()', false],
    ['vue', 'function f() { defineProps({ a: A }) } const A = «1→2»', true],
    ['svelte', 'function f() «{ $inspect.trace(); go(); }→{}»', false],
    ['vue', '«→go(); »const a = 1;', true],
    ['vue', 'function f() { «const a = 1;» }', true],
    ['vue', 'const A = -«1→2» as B; const p = defineProps({ a: { default: A } })', false],
    ['vue', 'const A = f(«1→2»); defineProps({ a: { default: A } })', true],
    ['vue', 'const a = «1→2»; defineProps({ a: B }); go(a)', true],
    ['vue', 'function f() { const A = «1→2» } defineProps({ a: A })', true],
    ['vue', 'let a; definePropsOf(«1→2»); defineProps()', true],
    ['vue', 'redefineProps(«1→2»)', true],
    ['svelte', 'class A { constructor() «{ go(); this.a = $state.raw(1); }→{}» }', false],
    ['svelte', 'class A { constructor() «{ this.a = $state.snapshot(b); this.c = my$state(); }→{}» }', true],
    ['svelte', 'function f() «{ go(); $inspect(a); }→{}»', true],
    ['svelte', '«$: go();»', false],
    ['svelte', '$: «a = 1→a = 2»', false],
    ['svelte', '$: «a.b = 1→a.b = 2»', true],
    ['svelte', '$: «$a = 1→$a = 2»', true],
    ['svelte', '$: go(«a, b→b, a, a»)', true],
    ['svelte', '$: go(a.«b→c»)', true],
    ['svelte', '$: go(«1→undefined»)', true],
    ['svelte', '$: go(«a→b»)', false],
    ...['a.b = 1', 'a++', '[a] = []', '[...a] = []', '[a = 1] = []', '{ b: a } = {}', '(a as B) = 1'].map(
      (write): [string, string, boolean] => ['svelte', `$: go(«a→(${write})»)`, false],
    ),
    ...['b[a] = 1', 'b = a', 'b = { k: a }', '[b = a] = []'].map((read): [string, string, boolean] => [
      'svelte',
      `$: go(b = 1, «a→(${read})»)`,
      true,
    ]),
    ['svelte', 'label: go(«a→b»)', true],
    ['svelte', 'function f() { $: go(«a→b») }', true],
  ])('in .%s, %s gets a switch: %s', (extension, code, isPlaced) => {
    expect(switched(`<script lang="ts">${code}</script>`, `A.${extension}`).unplaced).toEqual(
      isPlaced ? [] : [0],
    );
  });
});

describe('loops', () => {
  const guardsIn = (text: string, path: string) =>
    [...instrument(fileOf(text, path), []).text.matchAll(/Loop\((-?\d+)\)/g)].map(([, number]) =>
      Number(number),
    );

  it('count their starts and their turns under a number of their own', () => {
    const text = 'while (a); do; while (b); for (c of d);';
    const [first] = guardsIn(text, 'a.js');

    expect(first).toBeGreaterThan(0);
    expect(guardsIn(text, 'a.js')).toEqual([first, -first, first + 1, -first - 1]);
    expect(Math.abs(guardsIn(text, 'b.js')[0] - first)).toBeGreaterThanOrEqual(1000);
  });

  it('keep their labels', () => {
    expect(shown('a: b: while («c→d») e();')).toBe('LOOP a: b: while ((ON ? d : c)) LOOP e();');
    expect(guardsIn('<script>$: while (a);</script>', 'A.svelte')).toEqual([]);
  });
});

describe('with no mutant on, the code shows whether one would have made a difference', () => {
  /** Undefined if nothing is watched. */
  function differs(example: string, a: unknown) {
    let verdict: boolean | undefined;
    let left: unknown;
    const sees = (_: number, sighting: number, value: unknown) => {
      verdict = !makesNoDifference(sighting, value, left);
      return (left = value);
    };
    new Function('__mutagate', '__mutagateSees', 'a', 'x', switched(example).text)(() => false, sees, a);
    return verdict;
  }

  it.each([
    ['if («a→true»);', 1, false],
    ['if («a→true»);', 0, true],
    ['if («a→false»);', 0, false],
    ['if («a→true» && 1);', 1, false],
    ['if («a→false» ?? 1);', null, true],
    ['x = !«a→true»', 1, false],
    ['x = -«a→true»', 1, true],
    ['x = «a→true» && 1', 1, true],
    ['x = «a→true»', true, false],
    ['x = «a→false»', false, false],
    ['switch (1) { case «a→true»: }', 1, true],
    ['x = a «<→<=» 2', 1, false],
    ['x = (a) «<→<=» 2', 2, true],
    ['x = «a < 2→a <= 2»', 2, true],
    ['x = «a < 2→a <= 3»', 2, undefined],
    ['x = «a < 2→x <= 2»', 2, undefined],
    ['x = a «+→-» 2', 1, undefined],
    ['x = a«?.→.»b', {}, false],
    ['x = a«?.→.»b', null, true],
    ['x = a«?.»[0]', null, true],
    ['x = «a?.b→a.b»', null, true],
    ['x = «a?.b→a.c»', null, undefined],
    ['x = «a?.b?.c→a.b?.c»', null, undefined],
    ['x = «a→trueish»', 1, undefined],
    ['x = «a→untrue»', 1, undefined],
    ['x = a.«b→true»', {}, undefined],
    ['if («a()→true»);', () => 1, undefined],
  ])('%s with a = %j: %s', (example, a, expected) => expect(differs(example, a)).toBe(expected));

  it.each([
    ...['a < 1', '!a || this', 'a ? `${b}` : (c as D)'].map((code) => [code, 'sure']),
    ...['a.b', 'a.#p', 'a?.includes(b)', 'Array.isArray(a)', 'Math.abs(a)', 'Number.isInteger(a)'].map(
      (code) => [code, 'presumed'],
    ),
    ...[
      'go()',
      'go() || a.b',
      'go() || !a',
      'a.b || go()',
      'delete a.b',
      'a++',
      'Math.random()',
      'a.hash()',
      'a.rtrim()',
      'my.isNaN(a)',
      'isNaNs(a)',
    ].map((code) => [code, 'not watched']),
  ])('that leaving out `%s` has no other effect is: %s', (code, expected) => {
    const { text, unsure } = switched(`class A { #p; f() { if («${code}→true»); } }`);
    expect(!text.includes('Sees') ? 'not watched' : unsure?.length ? 'presumed' : 'sure').toBe(expected);
  });

  it.each([
    ['x = go() «<→<=» a.b', []],
    ['x = a «<→<=» go()', [0]],
    ['x = go()«?.→.»b', []],
  ])('%s is unsure: %j', (example, unsure) => expect(switched(example).unsure).toEqual(unsure));
});

it('has a script say that it has loaded, and leaves the markup of a component alone', () => {
  const loaded: string[] = [];
  const { text } = instrumentAndAnnounce(fileOf('// no line break', 'src/a.vue.js'), []);
  new Function('__mutagateLoaded', text)((path: string) => loaded.push(path));

  expect(loaded).toEqual(['src/a.vue.js']);
  expect(instrumentAndAnnounce(fileOf('<p />', 'A.svelte'), []).text).toBe('<p />');
});

it.each([
  ['a.ts', 'a', '// @ts-nocheck\na'],
  ['a.mjs', '#!/bin/node\na', '#!/bin/node\n// @ts-nocheck\na'],
  ['a.tsx', 'a', '// @ts-nocheck\na'],
  ['a.ts.vue', 'a', 'a'],
])('turns off the type check of %s', (path, text, expected) => {
  expect(forCompiler(fileOf(text, path))).toBe(expected);
});
