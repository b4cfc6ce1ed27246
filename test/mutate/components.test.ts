import { describe, expect, test } from 'vitest';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import { instrument } from '../../src/languages/javascript/schemata/instrument.js';
import { breakFile } from '../../src/languages/javascript/syntax/break-file.js';
import { parseProgram } from '../../src/languages/javascript/syntax/parse.js';
import { applyEdit, LineIndex } from '../../src/model/source.js';
import { SAMPLE_COMPONENTS } from './sample-components.js';
import { mutate, sourceFile, type Options } from './support.js';

async function instrumented(path: string, source: string, options?: Options) {
  const { mutants, skippedFiles } = await mutate(source, { path, ...options });
  expect(skippedFiles).toEqual([]);
  const switches = mutants.map((mutant, number) => ({ mutant, number }));
  const { text, unplaced } = instrument(sourceFile(source, path), switches);
  const edits = (placed: boolean) =>
    mutants
      .filter((_, number) => unplaced.includes(number) !== placed)
      .map(({ span, replacement }) => `${source.slice(span.start, span.end)} → ${replacement}`.trim());
  return { mutants, text, switched: edits(true), asText: edits(false) };
}

const SCRIPT = '<script>x = a * b</script>';
const DECOY = '<script>x = a + b</script>';

describe('only the script blocks are mutated', () => {
  test.each([
    ['vue', `<!-- ${DECOY} -->`],
    ['vue', `<template><template v-if="a > b"><p>a</template>${DECOY}</template>`],
    ['vue', `<template><p title="</template>${DECOY}">{{ '</template>${DECOY}' }}</p></template>`],
    ['vue', `<template><!-- </template> -->${DECOY}<template #a /></template>`],
    ['vue', '<template>\n<p v-pre>{{</p>\n</template>\n', '<style>a{b{}}</style>'],
    ['vue', `<template lang="pug">\np a <b "\n${DECOY}</template>`],
    ['vue', `<docs>Don't <template> ${DECOY}</docs><style>a::after { content: '${DECOY}' }</style>`],
    ['vue', '<script src="./a.js" />'],
    ['vue', '<script src="./a.js">x = a + b</script>'],
    ['vue', '<script lang="coffee">x = a + b</script>'],
    ['svelte', '<script type="application/ld+json">{ "a": 1 }</script>'],
    ['svelte', `<svelte:head>${DECOY}</svelte:head><div><br><Icon />${DECOY}</div>`],
    ['svelte', `{#if a < b}${DECOY}{:else}<p>it's{/if}`],
    ['svelte', `{@html '${DECOY}'}{\`\${{ a: '}' }.a}${DECOY}\`}{/* it's } */ a}`],
    [
      'svelte',
      `{/['{]/.test(a) ? a! / 2 : b / 2}<a on:click={() => a > '>'} title="{a ? "${DECOY}" : ''}" />`,
    ],
    ['svelte', `<p>one<p>two</p><Input>${DECOY}</Input><textarea><b></textarea> 1 < 2`],
  ])('in a .%s file with %s', async (extension, before, after = '') => {
    const source = `${before}${SCRIPT}${after}`;
    const { mutants } = await instrumented(`src/A.${extension}`, source, { operators: ['arithmetic'] });

    expect(mutants.map((mutant) => applyEdit(source, mutant))).toEqual([source.replace('a * b', 'a / b')]);
  });

  test('a component without one has no mutants', async () => {
    expect((await instrumented('src/A.vue', '<template>{{ a + b }}</template>')).mutants).toEqual([]);
  });
});

test('mutants have the line and column of the component file', async () => {
  const source = '<template>😀</template>\r\n<script setup>a + b;\r\n  c * d</script>';
  const { mutants } = await instrumented('src/A.vue', source, { operators: ['arithmetic'] });

  expect(mutants.map(({ span }) => span.start)).toEqual([source.indexOf('+'), source.indexOf('*')]);
  expect(mutants.map(({ line }) => line)).toEqual([2, 3]);
});

test('two blocks may declare the same name', async () => {
  const block = "import { a } from 'a'; const b = a + 1;";
  const source = `<script module>${block}</script><script>${block}</script>`;

  expect((await instrumented('src/A.svelte', source)).switched).toEqual(['+ → -', '+ → -']);
});

test.each([
  ['<template />\n<script>\nconst = 1\n</script>', 'line 3'],
  ['<template />\n<script>\nconst a = 1', 'line 2: The script is never closed'],
])('a script that does not parse is named with its line', async (source, reason) => {
  expect((await mutate(source, { path: 'src/A.vue' })).skippedFiles[0].reason).toContain(reason);
});

test.each(Object.entries(SAMPLE_COMPONENTS))('%s keeps its markup and its lines', async (path, source) => {
  const { mutants, text, switched } = await instrumented(path, source, { level: 'deep' });
  const markupOf = (whole: string) => whole.slice(whole.search(/<\/script>\n(?!<script)|$/));

  expect(switched).not.toEqual([]);
  expect(text.split('\n')).toHaveLength(source.split('\n').length);
  for (const each of [text, ...mutants.map((mutant) => applyEdit(source, mutant))]) {
    expect(markupOf(each)).toBe(markupOf(source));
    parseProgram(sourceFile(each, path));
  }
});

test('ignore comments work in a script, and above its tag', async () => {
  const source = [
    '<!-- mutagate-ignore: tag -->',
    '<script>x = a + b',
    '// mutagate-ignore: line',
    'x = a - b',
    'x = a * b',
    '</script>',
  ].join('\n');
  const { mutants } = await instrumented('src/A.vue', source, { operators: ['arithmetic'] });
  const commentAbove = (line: number) =>
    javascriptMutator.comment(
      'why',
      sourceFile(source, 'src/A.vue'),
      new LineIndex(source).lineStart(line) + 8,
    );

  expect(mutants.map(({ ignored }) => ignored)).toEqual(['tag', 'line', undefined]);
  expect([2, 4].map(commentAbove)).toEqual(['<!-- why -->', '// why']);
});

describe('what a compiler reads', () => {
  test.each<[string, string, string[], string[]]>([
    ['vue', "defineEmits(['a']); defineOptions({ name: 'A' }); defineSlots()", [], []],
    ['vue', "defineProps({ a: { required: true, default: 'x' } })", [], ["'x' → ''"]],
    ['vue', "const a = defineModel('a', { set: (n) => n })", [], ['n → undefined']],
    ['vue', 'withDefaults(defineProps<P>(), { a: true })', [], ['true → false']],
    ['vue', 'const { a = true } = defineProps<P>()', [], ['true → false']],
    ['vue', "const A = 'a', b = 'b'; defineProps({ b: { default: A } })", ["'b' → ''"], ["'a' → ''"]],
    ['vue', 'export default { a: true }', ['true → false'], ['{ a: true } → {}']],
    ['vue', 'defineExpose({ a })', ['{ a } → {}'], []],
    ['svelte', 'let a = $state(true), b = $derived(a + 1)', ['true → false', '+ → -'], []],
    ['svelte', 'let { a = $bindable(true) } = $props()', ['true → false'], []],
    ['svelte', '$effect(() => go()); $inspect(a + 1).with(log)', ['go() → undefined'], []],
    ['svelte', 'function f() { $inspect.trace() }', [], ['{ $inspect.trace() } → {}']],
    ['svelte', 'export let a = true', ['true → false'], []],
    ['svelte', '$: sum = a + b', ['+ → -'], []],
    ['svelte', '$: name = a ?? b', [], ['a ??  →', '?? b →']],
    ['svelte', '$: go(a)', [], ['go(a) → {}']],
    ['svelte', '$: $store = a', [], ['$store = a → {}']],
    ['svelte', '$: if (a) b = c', [], ['a → true', 'a → false']],
  ])('%s: %s', async (extension, code, switched, asText) => {
    const source = `<script lang="ts">${code}</script>`;

    expect(await instrumented(`src/A.${extension}`, source)).toMatchObject({ switched, asText });
  });

  test('runes stay in a .svelte.ts module, and are plain calls elsewhere', async () => {
    const source = 'class A { constructor() { this.a = $state(true); $effect(go); } }';
    const removed = async (path: string) =>
      (await instrumented(path, source, { operators: ['statement-removal'] })).mutants;

    expect(await removed('src/a.svelte.ts')).toHaveLength(0);
    expect(await removed('src/a.ts')).toHaveLength(2);
    expect((await instrumented('src/a.svelte.ts', source)).switched).toEqual(['true → false']);
  });
});

test.each([
  ['a.js', '#!/bin/node\na', '#!/bin/node\n💥a'],
  ['A.vue', '<script setup>a</script><script>b</script>', '<script setup>a</script><script>💥b</script>'],
  [
    'A.vue',
    '<script setup lang="ts">a</script>',
    '<script lang="ts">💥</script><script setup lang="ts">a</script>',
  ],
  ['A.svelte', '<script>a</script>', '<script context="module">💥</script><script>a</script>'],
  ['A.svelte', '<script module>a</script>', '<script module>💥a</script>'],
])('%s is broken where it runs on load: %s', (path, source, broken) => {
  expect(breakFile(sourceFile(source, path)).replace(/JSON\.parse\(.*?\);/, '💥')).toBe(broken);
});
