import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withProbes } from '../../../src/languages/perl/probes.js';
import { prove } from '../../../src/languages/perl/prove.js';
import type { Copy } from '../../../src/model/harness.js';
import type { Mutant } from '../../../src/model/mutant.js';
import type { TestCommand } from '../../../src/model/runner.js';
import { projectWith, temporaryFolder } from '../../support/repository.js';

const LIMITS = { timeMs: 1000, memoryBytes: 2 ** 30 };

function mutantOf(text: string, code: string, file = 'shop/lib/Cart.pm') {
  const start = text.indexOf(code);
  return {
    file,
    span: { start, end: start + code.length },
    replacement: 'other()',
    definition: code,
  } as Mutant;
}

describe('probes', () => {
  /** With `@n` for a probe, and `@0` for the one that fires as the file is compiled. */
  const probed = (text: string) =>
    withProbes(text, 7, 'log')
      .text.replace(/BEGIN \{ @Mutagate.*?&Mutagate::Probe::file7\(0\) \}/, '@0')
      .replace(/\$(Mutagate::Probe::file7)\[(\d+)\] \|\|= &\1\(\2\);/g, '@$2');

  it.each([
    '#!perl\n@0 f(); sub g { @1 a(); @2 b();; }',
    '@0 if ($a) { @1 a() } else { @2 b() } for (@a) { @3 c() } defer { @4 d() }',
    '@0 $a = sub { @1 a() }; do { @2 b() }; eval { @3 c() }; map { d() } @a; { e() }',
    '@0 sub f( ) { 1 } sub g($) { @1 2 }',
    '@0 sub f { use A; sub g {} BEGIN { a() } package B; L: b(); }',
  ])('stand as in %j', (marked) => {
    expect(probed(marked.replace(/@\d /g, ''))).toBe(marked);
  });

  it('name the log in bytes, whatever the encoding of the file', () => {
    expect(withProbes('1;', 7, '/é\t').text).toContain(String.raw`"\x2f\xc3\xa9\x09"`);
  });

  it.each([
    ['top()', 0],
    ['$a', 1],
    ['{ b() }', 2],
    ['c()', 3],
    ['{ d() }', 3],
    ['5', 0],
  ])('watch %s with number %i', (code, probe) => {
    const text = 'top(); sub f { if ($a) { b() } c() for map { d() } @e; use constant A => 5; }';
    expect(withProbes(text, 0, 'log').probeOf(mutantOf(text, code))).toBe(probe);
  });
});

describe('the prove runner', () => {
  const TEXT = 'sub f { a() } sub g { b() }';
  const [reached, unreached] = [mutantOf(TEXT, 'a()'), mutantOf(TEXT, 'b()')];
  const unloaded = mutantOf(TEXT, 'a()', 'shop/lib/Other.pm');
  const HITS =
    ['z', 'cart', 'new', 'a'].map((name) => `test t/${name}.t\n0 0\n0 1\n`).join('') + 'test t/b.t\n0 0\n';

  /** In a copy whose runs write `state.log`, and fail if their plan is among `failing`. */
  async function open(failing: string[] = []) {
    const { root } = projectWith({ 'shop/t/a.t': '' });
    const project = { root, directory: join(root, 'shop') };
    const scratch = temporaryFolder();
    const mutants = [reached, unreached, unloaded];
    const state = { log: HITS, plans: [] as string[], command: '', texts: [] as string[] };
    const run: Copy['run'] = async (command, edited) => {
      const plan = edited.length > 0 ? readFileSync(join(scratch, 'plan'), 'utf8').replaceAll('\n', ' ') : '';
      state.plans.push(plan);
      state.command = (command as TestCommand).command;
      state.texts = edited.map(({ text }) => text);
      appendFileSync(join(scratch, 'log'), state.log);
      return {
        status: failing.includes(plan) ? 'failed' : 'passed',
        output: '',
        durationMs: 1,
        peakBytes: 1,
      };
    };
    const copy = { scratch, run } as Copy;
    const harness = await prove.open({
      project,
      mutants,
      sources: new Map(mutants.map(({ file }) => [file, { path: file, text: TEXT, encoding: 'utf8' }])),
      touched: new Set(['shop/t/new.t']),
      notices: new Set(),
    });
    const verdicts = await harness.survey?.(copy, LIMITS);
    const test = (mutant: Mutant, log = '') => {
      state.log = log;
      return harness.test(mutant, copy, LIMITS, 'first');
    };
    return { harness, copy, state, verdicts, test };
  }

  it('serves a project that has tests', () => {
    expect(prove.detect(projectWith({ 't/a.t': '' }))).toBe(true);
    expect(prove.detect(projectWith({ cpanfile: '' }))).toBe(false);
  });

  it('marks what never ran, unless its file was never seen to load', async () => {
    const { verdicts, state } = await open();
    expect(verdicts).toEqual(new Map([[unreached, { status: 'NoCoverage' }]]));
    expect(state.plans).toEqual(['reversed']);
    expect(state.texts).toEqual([expect.stringContaining('file0[1]'), expect.stringContaining('file1[1]')]);
  });

  it('runs only the files that reach a mutant, likeliest first', async () => {
    const { test, state } = await open();
    const { evidence } = await test(reached);
    expect(state.plans.at(-1)).toBe('only t/cart.t t/new.t t/a.t t/z.t');
    expect(state.command).toMatch(/^perl \S*runtime.perl.prove\.pl\S* \S*plan\S* \S*log\S* -I\. -r t$/);
    expect(state.texts).toEqual(['sub f { other() } sub g { b() }']);
    expect(evidence).toEqual({ reachedFrom: ['cart', 'new', 'a', 'z'].map((name) => `shop/t/${name}.t`) });
    await test(unloaded);
    expect(state.plans.at(-1)).toBe('all');
  });

  it('names the test that failed, and starts with its file the next time', async () => {
    const { test, state } = await open();
    const { evidence } = await test(reached, 'test t/z.t\nfailed t/z.t\tadds up\n');
    expect(evidence).toEqual({ killedBy: { file: 'shop/t/z.t', name: 'adds up' } });
    const unnamed = await test(reached, 'failed t/a.t\t\n');
    expect(state.plans.at(-1)).toBe('only t/z.t t/cart.t t/new.t t/a.t');
    expect(unnamed.evidence).toEqual({ killedBy: { file: 'shop/t/a.t', name: 't/a.t' } });
  });

  it.each([
    [['reversed'], 1],
    [['reversed', 'all'], 0],
  ])('runs all files in order where the probed runs %j fail', async (failing, marked) => {
    const { test, state, verdicts } = await open(failing);
    await test(reached);
    expect(state.plans).toEqual(['reversed', 'all', 'all']);
    expect(verdicts?.size).toBe(marked);
  });

  it('uses plain prove for the control, and all files for edited sources', async () => {
    const { harness, copy, state } = await open();
    await harness.control(copy, LIMITS);
    expect(state.command).toBe('prove -I. -r t');
    await harness.runWith?.([{ path: 'a.pl', text: '1;', encoding: 'utf8' }], copy, LIMITS);
    expect([state.plans.at(-1), state.texts]).toEqual(['all', ['1;']]);
  });
});
