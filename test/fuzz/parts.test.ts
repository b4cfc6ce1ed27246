import { describe, expect, it } from 'vitest';
import { groupApart } from '../../src/execute/fuzz/groups.js';
import { minimise } from '../../src/execute/fuzz/minimise.js';
import { withProbes as probesOfC } from '../../src/languages/c/fuzz/probes.js';
import { withProbes as probesOfGo } from '../../src/languages/go/fuzz/probes.js';

const mutantAt = (start: number, file = 'a.c'): any => ({ file, span: { start, end: start + 1 } });

it('lets mutants share a build only if no input reaches both, and their edits lie apart', () => {
  const [a, b, c, d] = [mutantAt(0), mutantAt(10), mutantAt(20), mutantAt(0)];
  const lots = new Map([
    [a, [1, 2]],
    [b, [2]],
    [c, [3]],
    [d, [4]],
  ]);
  expect(groupApart(lots)).toEqual([
    [a, c],
    [b, d],
  ]);
});

it('cuts an input down to what makes it crash', async () => {
  const crashes = async (bytes: Uint8Array) => /<.*\xff.>/s.test(Buffer.from(bytes).toString('latin1'));
  const short = await minimise(Buffer.from('some text <and more \xff\x01> after it', 'latin1'), crashes);
  expect(Buffer.from(short).toString('latin1')).toBe('<\xff0>');
});

it.each([
  ['that only touch', mutantAt(4), 2],
  ['that touch from the other side', mutantAt(6), 2],
  ['at one place of two files', mutantAt(5, 'b.c'), 1],
])('counts the builds for edits %s', (_, other, count) => {
  const lots = new Map([
    [mutantAt(5), [1]],
    [other, [2]],
  ]);
  expect(groupApart(lots)).toHaveLength(count);
});

it('makes readable each byte that need not be as it is', async () => {
  const short = await minimise(Buffer.from([0x1f, 0x20, 0x7e, 0x7f]), async ({ length }) => length === 4);
  expect(Buffer.from(short).toString()).toBe('0 ~0');
});

it('gives up on an input that cannot be cut', async () => {
  let tries = 0;
  const input = Buffer.alloc(1000);
  expect(await minimise(input, async () => ++tries < 0)).toBe(input);
  expect(tries).toBeLessThanOrEqual(300);
});

describe('probes', () => {
  /** Each `>` is a mutant. */
  async function probed(withProbes: typeof probesOfC, path: string, text: string) {
    const mutants = [...text.matchAll(/>/g)].map(({ index }) => mutantAt(index, path));
    const { files } = await withProbes([{ path, text, encoding: 'utf8' }], mutants, '/marks');
    return files[0].text.replace(/^.*#line 1\n/s, '').replace(/mutagateReach\(\d+\); /g, '@');
  }

  it.each([
    'int f(int a) { g(); @if (a > 1) {@return a > 2;}else {@while (a > 3) g();} }',
    'int f(int a) { switch (a) { case 1: g(); case 2: @return a > 1; } }',
    'int f(int a) {@ goto in; while (a > 1) { in: g(); } }',
  ])('go where C always passes before the mutant: %s', async (expected) => {
    const text = expected.replace(/\{@(return a > 2;|while.*?;)\}/g, '$1').replaceAll('@', '');
    expect(await probed(probesOfC, 'a.c', text)).toBe(expected);
  });

  it('leave alone what has its value before the run', async () => {
    const text =
      'int top = 2 > 1;\nconstexpr int f(int a) { return a > 1; }\nint g() { static int b = 2 > 1; return b; }';
    expect(await probed(probesOfC, 'a.cpp', text)).toBe(text);
  });

  it.each([
    'func f(a int) {\n@if a > 1 {\n} else if a > 2 {\n@g(a > 3)\n}\n}',
    'func f(a int) {\n@outer:\nfor a > 1 {\nbreak outer\n}\n}',
    'func f(a int) {@\ngoto end\nend:\ng(a > 1)\n}',
  ])('go where Go always passes before the mutant: %j', async (expected) => {
    const head = 'package a\n';
    expect(await probed(probesOfGo, 'a.go', head + expected.replaceAll('@', ''))).toBe(head + expected);
  });
});
