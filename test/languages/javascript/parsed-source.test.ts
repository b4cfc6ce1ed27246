import { describe, expect, it } from 'vitest';
import { javascriptMutator } from '../../../src/languages/javascript/mutator.js';
import { fileOf, marked, readMark } from './support.js';

const parse = (text: string, path?: string) => javascriptMutator.parse(fileOf(text, path));

it('lists the calls of names and methods', async () => {
  const text = 'a.b(c()); d?.(); e[f](); g()(); new H();';
  const calls = (await parse(text)).calls();
  expect(calls.map(({ span, name }) => [span, name].map(({ start, end }) => text.slice(start, end)))).toEqual(
    [
      ['a.b(c())', 'b'],
      ['c()', 'c'],
      ['d?.()', 'd'],
      ['g()', 'g'],
    ],
  );
});

it.each([
  ['function f() { «a»; }', { definition: 'f' }],
  ['type A = [«1»]', undefined],
  ["import a from «'a'»", undefined],
])('the place of %s is %j', async (example, place) => {
  const { text, span } = readMark(example);
  expect((await parse(text)).placeOf(span)).toEqual(place);
});

it.each([
  ['«audit.record(a);»', true],
  ['«this.audit.record(take());»', true],
  ['«await audit.record(take());»', true],
  ['«void audit.record(take());»', true],
  ['«new audit.record(take());»', true],
  ['x = audit.record(take(a «+→-» b));', true],
  ['x = audit«?.→.»record(take());', true],
  ['if (a «>→>=» b) audit.record(a);', true],
  ['if (a «>→>=» b) x = audit.record(a);', false],
  ['x = () => «audit.record(take())→undefined»', false],
  ['x = audit.record(a) «+→-» b;', false],
  ['x = f(a «+→-» b).audit.record(c);', false],
  ['«audit.record;»', false],
  ['«audit.erase(a);»', false],
])('%s alters only a call to `audit.record`: %s', async (example, expected) => {
  const { parsed, candidate } = await marked(example);
  expect(parsed.callFinder((name) => name === 'audit.record')(candidate)).toBe(expected);
});

describe('comments', () => {
  it('come in the order of the text, also from the top level of a component', async () => {
    const text = '<!--a--><script>// b\n/*c*/</script><p><!--inner--></p><!--d--><!--open';
    expect((await parse(text, 'A.svelte')).comments.map((each) => each.text)).toEqual(['a', ' b', 'c', 'd']);
  });

  it.each([
    ['a; /* */b; c;', 'b;'],
    ['f(a, /* */ b + c)', 'b + c'],
    ['{ a; /* */ } b;', undefined],
    ['<p>{/* */}\n  <b /></p>', '<b />'],
  ])('in %j stand before %j', async (text, code) => {
    const parsed = await parse(text);
    const span = parsed.codeAfter(parsed.comments[0]);
    expect(span && text.slice(span.start, span.end)).toBe(code);
  });

  it.each([
    ['a.js', '«a»', 'one  \n  two', '// one two'],
    ['a.js', 'x = <p>\n«{a}»</p>', 'a */ b', '{/* a * / b */}'],
    ['a.js', 'x = <p>{\n«a»}</p>', 'a', '// a'],
    ['a.js', 'x = <p>text «{a}»</p>', 'a', '// a'],
    ['A.vue', '<script>«a»</script>', 'a --> b', '<!-- a -- > b -->'],
    ['A.vue', '<script>a</script><script setup>\n«b»</script>', 'a', '// a'],
  ])('in %s above %j, %j is written as %s', (path, example, text, comment) => {
    const { text: source, span } = readMark(example);
    expect(javascriptMutator.comment(text, fileOf(source, path), span.start)).toBe(comment);
  });
});

describe('parsing', () => {
  it.each([
    ['a.js', "import a from 'a' assert { type: 'json' };"],
    ['a.js', "import defer * as a from 'a';"],
    ['a.js', "import source a from 'a';"],
    ['a.js', "export a from 'a';"],
    ['a.js', 'new.target; super.a;'],
    ['a.js', '// @flow\nx = <p>{(a: B)}</p>'],
    ['a.js', "{ import a from 'a'; }"],
    ['a.js', 'export { missing };'],
    ['a.ts', 'const a: number;'],
    ['a.ts', 'export @B class C { f(@D e) {} }'],
    ['a.ts', 'class A { @b().c d; }'],
    ['a.ts', 'let a; let a;'],
    ['A.vue', '<script lang="tsx">x = <p>{a as B}</p></script>'],
    ['A.vue', '<script>a</script><script setup lang="ts">x = <B>a</script>'],
    ['A.svelte', '<script type="text/typescript">x = <B>a</script>'],
  ])('%s may hold %s', (path, text) => expect(parse(text, path)).resolves.toBeDefined());

  it.each([
    ['a.js', 'let a;\nlet a;', "Syntax error on line 2: Identifier 'a' has already been declared."],
    ['a.ts', '\n\nbreak;', 'Syntax error on line 3: Unsyntactic break.'],
    ['a.js', `let a: B;\n\n${' '.repeat(100)}a b`, 'Syntax error on line 3: Missing semicolon.'],
    ['a.js', '// @flow\nwith (a) {}\n)', 'Syntax error on line 3: Unexpected token.'],
  ])('%s with %j is refused where its likeliest reading ends', async (path, text, message) => {
    await expect(parse(text, path)).rejects.toThrow(new SyntaxError(message));
  });

  it.each([
    ['// @flow\nf<T>(a)', 1],
    ['f<T>(a)', 0],
    [`${' '.repeat(2000)}// @flow\nf<T>(a)`, 0],
  ])('only a pragma at the top makes a call of `f<T>(a)` (%#)', async (text, calls) => {
    expect((await parse(text, 'a.js')).calls()).toHaveLength(calls);
  });

  it('refuses code that is nested too deeply', async () => {
    await expect(parse('['.repeat(20_000), 'a.ts')).rejects.toThrow(/deep/);
  });

  it('reads a file again whose text has changed', async () => {
    const file = fileOf('a()');
    await javascriptMutator.parse(file);
    file.text = 'a(); b()';
    expect((await javascriptMutator.parse(file)).calls()).toHaveLength(2);
  });
});

it.each([
  ['a.tsx', 'tsx'],
  ['a.cts', 'typescript'],
  ['a.jsx', 'javascript'],
  ['a.ts.js', 'javascript'],
  ['a.vue.js', 'javascript'],
  ['a.vue', undefined],
])('%s is read with the grammar %s', (path, grammar) => {
  expect(javascriptMutator.grammarOf?.(fileOf('', path))).toBe(grammar);
});

it('lists each dialect that it names', () => {
  expect(javascriptMutator.dialects).toEqual(
    ['a.js', 'a.ts', 'a.vue', 'a.svelte'].map(javascriptMutator.dialectOf),
  );
});

describe("a component's script is found", () => {
  const SCRIPT = '<script>found()</script>';
  const DECOY = '<script>decoy()</script>';
  const callsIn = async (text: string, extension: string) =>
    (await parse(text, `A.${extension}`)).calls().map(({ name }) => text.slice(name.start, name.end));

  it.each([
    ['svelte', '<li>a<li>b</li>'],
    ['svelte', '<p>a<h2>b</h2>'],
    ['svelte', `<div><div></div>${DECOY}</div>`],
    ['svelte', `<pre><pre></pre>${DECOY}</pre>`],
    ['svelte', `<map><map></map>${DECOY}</map>`],
    ['svelte', `<b><div></div>${DECOY}</b>`],
    ['svelte', `<p><b></b><nav-bar></nav-bar><my-nav></my-nav>${DECOY}</p>`],
    ['svelte', `<colgroup>${DECOY}</colgroup><abbr>${DECOY}</abbr><img>`],
    ['svelte', `<div></b>${DECOY}</div  >`],
    ['svelte', '<noscript><b></noscript><style-box><!-- </style-box> <b> --></style-box>'],
    ['svelte', '<style>a { content: "<b>{" }</STYLE >'],
    ['svelte', '<!--> </ 1 <2'],
    ['svelte', `{ #each a as b}${DECOY}{  /each  }`],
    ['svelte', `{a // }${DECOY}\n}{a /* }${DECOY} */}`],
    ['svelte', `{"\\"}${DECOY}"}{'\\'}${DECOY}'}`],
    ['svelte', `{{ a }.b + '${DECOY}'}`],
    ['svelte', `{\`\\\`}$ ${DECOY}\`}{\`\${'\`'}\`}`],
    ['svelte', '{typeof /{/}{a = /\\/{/}{a = /[/\\]]{/}{!/{/.test(a)}'],
    ['svelte', '{motif / 2}<b></b>{cases / 2}<b></b>{(a) / 2}<b></b>'],
    ['svelte', `<a {...{ b: '>${DECOY}' }} c={d > e} f = '>' g=h/>`],
    ['svelte', '<a /* > */ // >\n />'],
    ['svelte', '<style a="{"></style>'],
    ['vue', '<template><a b="{" /></template>'],
    ['vue', `<template lang="html"><template></template>${DECOY}</template>`],
    ['vue', '<template lang=pug><template></template>'],
    ['vue', '<template>{ {{ a }}{{</template>'],
    ['vue', "<template>{{ a + '<template>' }}</template>"],
    ['vue', '<i18n.json>{ "a": "</i18n-json><b>" }</i18n.json>'],
  ])('in .%s after %j', async (extension, markup) => {
    expect(await callsIn(markup + SCRIPT, extension)).toEqual(['found']);
  });

  it.each(['{a', '{`a', '<a b="c', '<a b', '<style>', '<p><script>'])(
    'before %s that never ends',
    async (markup) => {
      expect(await callsIn(SCRIPT + markup, 'svelte')).toEqual(['found']);
    },
  );

  it.each([
    'lang="JavaScript"',
    'lang=jsx',
    'lang="tsx"',
    'lang="typescript"',
    "lang = 'ts' setup",
    'lang=""',
    'type="module"',
    'type="text/babel"',
    'type="application/ecmascript"',
    'src="a.js"',
    'generics="T extends { a"',
  ])('with the attribute %s', async (attribute) => {
    expect(await callsIn(`<script ${attribute}>found()</script>`, 'svelte')).toEqual(['found']);
  });
});
