/** Each compiles with its framework's compiler, as do its mutants and its instrumented text. */
export const SAMPLE_COMPONENTS: Record<string, string> = {
  'Options.vue': `<template><p @click="add">{{ count < max ? '<script>' : label }}</p></template>
<script>
export default {
  name: 'Options',
  props: { max: { type: Number, default: 3 } },
  data: () => ({ count: 0, tags: ['a', 'b'] }),
  computed: { label() { return this.count >= this.max ? 'full' : 'open' } },
  methods: { add() { this.count++; this.$emit('added') } },
}
</script>
<style>p::after { content: '<script>'; }</style>`,

  'Macros.vue': `<script setup>
import { computed, ref } from 'vue'
const FALLBACK = 'none'
const LIMIT = 2 * 5
const qty = defineModel('qty', { default: 1, set: (value) => Math.max(0, value) })
const props = defineProps({
  cap: { type: Number, default: LIMIT, required: false, validator: (cap) => cap > 0 },
  label: { type: String, default: FALLBACK },
  unit: { type: [String, Number], default: 'kg' },
})
const emit = defineEmits(['full'])
defineOptions({ name: 'Macros', inheritAttrs: false })
const open = ref(false)
const full = computed(() => qty.value >= props.cap)
if (full.value) emit('full')
await Promise.resolve(1 + 1)
const late = (await fetch('/a')) ?? 'b'
defineExpose({ open, reset: () => (qty.value = 0) })
</script>
<template><p v-if="full">{{ label }} {{ late }}</p></template>`,

  'Generic.vue': `<script lang="ts">
import { ref } from 'vue';
export const sizes = ['s', 'm'] as const;
const first = 1 + 1;
export default { inheritAttrs: false };
</script>
<script setup lang="ts" generic="T extends Array<Record<string, number>>, U = () => void">
import { ref } from 'vue';
const props = withDefaults(defineProps<{ rows?: T; title?: string; tags?: string[] }>(), {
  title: 'Rows',
  tags: () => ['new'],
});
defineSlots<{ default(props: { row: T }): unknown }>();
defineEmits<{ pick: [row: T] }>();
const count = ref(<number>props.rows?.length ?? first);
</script>
<template><template v-if="count"><i title="</template>">{{ title }}</i></template></template>`,

  'Destructured.vue': `<script setup lang="ts">
const { size = 1 + 2, name = 'x', on = true, list = [1] } = defineProps<{ size?: number; name?: string; on?: boolean; list?: number[] }>()
const big = () => on && size > list.length
</script>
<template>{{ big() }} {{ name }}</template>`,

  'Render.vue': `<script lang="tsx">
import { defineComponent } from 'vue';
export default defineComponent({ props: ['n'], setup: (props) => () => <b>{props.n > 1 ? 'many' : 'one'}</b> });
</script>`,

  'Legacy.svelte': `<script context="module">
  export const twice = (n) => n * 2;
  let made = 0;
</script>
<script>
  import { writable } from 'svelte/store'
  export let price = 1 + 1
  export let label = 'Total', format = (n) => n.toFixed(2)
  const store = writable(0)
  let count = 0, log = []
  made++
  $: total = price * count
  $: ({ big, small } = { big: total > 10, small: total < 2 })
  $: [low] = [count - 1]
  $: text = label ?? format(total)
  $: $store = total + 1
  $: if (count > 3 && price) { log = [...log, 'many']; count = 0 }
  $: console.log(count + 1)
  $: { log.length = 0; document.title = \`\${total}\` }
  function add() { count += 1; $store++ }
</script>
<svelte:head><script>window.a = 1 + 1</script></svelte:head>
<button on:click={() => count > 1 || add()} title="a {big ? "}" : '<script>'}">{text} {small} {low}</button>`,

  'Runes.svelte': `<script module lang="ts">
  const step = 1 + 1;
  export const isEven = (n: number): boolean => n % 2 === 0;
</script>
<script lang="ts" generics="T extends { id: Array<number> }">
  let { items = [], value = $bindable('a'), max = 2 * 2 }: { items?: T[]; value?: string; max?: number } = $props();
  const id = $props.id();
  const step = 2 - 1;
  let count = $state(0 + step) as number;
  let user = $state({ name: 'Ann', tags: ['x'] });
  let rows = $state.raw([1, 2]);
  const full = $derived(count >= max && items.length > 0);
  const sum = $derived.by(() => { let all = 0; for (const row of rows) all += row; return all; });
  $effect(() => {
    $inspect.trace('effect');
    if (full) value = 'full';
    return () => console.log($state.snapshot(user));
  });
  $effect.pre(() => console.log(count));
  $inspect(count + 1).with((type) => console.log(type));
</script>
{#if /[}'"]/.test(value)}<script>1 + 1</script>{/if}
<button {id} onclick={() => count++}>{sum}</button>`,

  'counter.svelte.js': `export class Counter {
  count = $state(1 + 1);
  #big = $derived(this.count > 9);
  constructor(start) {
    this.step = $state(start ?? 1);
    this.count += start;
  }
  get big() { return this.#big; }
}
export function watch(read) {
  let last = $state([read()]);
  const stop = $effect.root(() => { $effect(() => { last = [read() + 1]; }); });
  if (read()) $effect(() => console.log(last));
  return { stop, get last() { return last; } };
}`,
};
