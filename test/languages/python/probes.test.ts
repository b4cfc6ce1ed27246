import { describe, expect, it } from 'vitest';
import type { Reply } from '../../../src/languages/python/runners/protocol.js';
import { Survey } from '../../../src/languages/python/runners/survey.js';
import { asSwap, unitOf } from '../../../src/languages/python/runners/units.js';
import { NOT_BUILT } from '../../../src/model/harness.js';
import { NEVER_LOADED } from '../../../src/model/mutant.js';
import { probesFor } from './support.js';

describe('probes', () => {
  it.each([
    ['a = 1; b = 2', ['2', 'b'], '@0; a = 1; @1; b = 2'],
    [
      '"""Doc."""\nfrom __future__ import b\na = 1',
      ['1'],
      '"""Doc."""\nfrom __future__ import b\n@0; @1; a = 1',
    ],
    ['if a: b\nelif c: d', ['c', 'a'], '@0\n@2\nif a: b\nelif (@1 or (c)): d'],
    ['f = lambda b=2: c', ['c', '2'], '@0; @2; f = lambda b=2: (@1 or (c))'],
    ['def f():\n  "Doc."\n  b\n  c', ['b\n  c'], '@0\ndef f():\n  "Doc."\n  @1; b\n  c'],
    ['def f():\n  "Doc."\n  b\n  if c: yield', ['yield'], '@0\ndef f():\n  "Doc."\n  @1; b\n  if c: yield'],
    ['match a:\n  case 1 if b: c', ['b'], '@0\n@1\nmatch a:\n  case 1 if b: c'],
    ['if os.name:\n  b\n  c', ['c'], '@0\nif os.name:\n  @2; b\n  @1; c'],
  ])('in %j for %j stand as in %j', async (text, parts, expected) => {
    const { probes } = await probesFor(text, ...parts);
    const shown = probes
      .instrumented('/h')
      .text.replace(
        '_mutagate_hits = __import__("mmap").mmap(__import__("os").open(bytes.fromhex("2f68"), 2), 0); ',
        '',
      )
      .replace(/_mutagate_hits(?:\[(\d)\] = 1|\.__setitem__\((\d), 1\))/g, '@$1$2');
    expect(shown).toBe(expected);
  });

  it('of the functions that name a constant, or a function with a default, stand for it', async () => {
    const text = 'RATE = 1\ndef fee(a=2): return RATE\ndef tip(): return fee()\nrun(3)';
    const { probes, mutants } = await probesFor(text, '1', '2', '3', 'return RATE', 'return fee');
    expect(mutants.slice(0, 3).map((each) => probes.ofUsers(each))).toEqual([[2, 4], [2, 4, 5], []]);
  });
});

it.each<[string, Partial<Reply>, number[], number[], object | undefined]>([
  ['no probe fired', {}, [], [], { status: 'NoCoverage', reason: NEVER_LOADED }],
  ["only the file's fired", { atLoad: { 0: [''] } }, [], [], NOT_BUILT],
  ["the platform's fired", { atLoad: { 0: [''], 2: [''] } }, [], [], { status: 'NoCoverage', coveredBy: [] }],
  ['its own fired in a test', { reached: { 1: [0] } }, [], [], undefined],
  ['its own fired after the tests', {}, [1], [], undefined],
  ["a test's probes can't be trusted", {}, [], [0], undefined],
])('gives a verdict with no run, or none, where %s', async (_, reply, late, blind, verdict) => {
  const { probes, mutants } = await probesFor('if os.name:\n  def fee(): return 1', '1');
  const survey = new Survey({ status: 'passed', ...reply }, late, blind, []);
  expect(survey.withoutRun(mutants[0], probes)).toEqual(verdict);
});

describe('the swap of a function', () => {
  async function swapOf(text: string, part: string) {
    const { source, root, mutants } = await probesFor(text, part);
    const unit = unitOf(root, mutants[0]);
    return unit && asSwap(source, root, unit, mutants[0]);
  }

  it.each([
    ['a = 1', undefined],
    ['def f(a=1): pass', undefined],
    ['import a\n\n@b\ndef f():\n  def g(): return 1\nc', '\n\n@b\ndef f():\n  def g(): return X\n'],
    [
      'class A(B):\n  c = 2\n  class D[T]:\n    def f(): return 1',
      'class A:\n  class D[T]:\n\n    def f(): return X\n',
    ],
    ['if a:\n  class B:\n    def f(): return 1', 'if 1:\n  class B:\n    def f(): return X\n'],
  ])('compiles alone, on the lines that it has in %j', async (text, after) => {
    expect((await swapOf(text, '1'))?.swap.after).toBe(after);
  });

  it('keeps the lines of what follows', async () => {
    const made = await swapOf('a\ndef f():\n  b\n  c\ng()', 'b\n  c');
    expect(made?.file.text).toBe('a\ndef f():\n  X\n\ng()');
    expect(made?.swap).toMatchObject({ file: 'fee.py', before: '\ndef f():\n  b\n  c\n', isExact: true });
  });

  it.each([
    ['from __future__ import annotations', true],
    ['from __future__ import division', false],
    ['import annotations', false],
  ])('after %j postpones annotations: %s', async (head, expected) => {
    expect((await swapOf(`${head}\ndef f(): return 1`, '1'))?.swap.postponesAnnotations).toBe(expected);
  });
});
