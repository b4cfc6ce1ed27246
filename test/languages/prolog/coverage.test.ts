import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { plunit } from '../../../src/languages/prolog/plunit.js';
import { withProbes } from '../../../src/languages/prolog/probes.js';
import type { CommandResult, Copy } from '../../../src/model/harness.js';
import type { Mutant } from '../../../src/model/mutant.js';
import type { TestCommand } from '../../../src/model/runner.js';
import { projectWith, temporaryFolder } from '../../support/repository.js';

const spanOf = (text: string, part: string) => ({
  start: text.indexOf(part),
  end: text.indexOf(part) + part.length,
});

describe('probes', () => {
  it.each([
    ['a. b(1).', 'a :- hit(7, 0). b(1) :- hit(7, 1).'],
    [':- b. a :- b ; c.', ':- b. a :-  hit(7, 0), (b ; c).'],
    ['a --> b.', 'a -->  {hit(7, 0)}, (b).'],
    ['a, [b] --> c.', 'a, [b] -->  {hit(7, 0)}, (c).'],
    ['a => b.', 'a =>  hit(7, 0), (b).'],
    ['a, b => c.', 'a, b => c.'],
    [':- dynamic a/1. a(1).', ':- dynamic a/1. a(1).'],
    ['m:a.', 'm:a.'],
  ])('in %j', (text, probed) => {
    expect(withProbes(text, 7).text).toBe(probed.replaceAll('hit', 'mutagate_plunit:hit'));
  });

  const TEXT = ':- dynamic d/0.\na(x) :-\n  b1.\nb. c :- c1.\nd :- d1.\n';

  it('tell the clause of an edit in a probed body', () => {
    const { clauseOf } = withProbes(TEXT, 0);
    const clauses = ['b1', 'c1', 'x', 'd1', 'dynamic'].map((part) => clauseOf(spanOf(TEXT, part)));
    expect(clauses).toEqual([0, 2, undefined, undefined, undefined]);
  });

  it('count a line as run if any of its clauses ran, or has no probe', () => {
    const lines = withProbes(TEXT, 0).coverage((clause) => clause === 1);
    expect(Object.fromEntries(lines)).toEqual({ 2: false, 3: false, 4: true, 5: true });
  });
});

describe('the runner', () => {
  const LIMITS = { timeMs: 1, memoryBytes: 1 };
  const TEXT = 'a :- one.\nb :- two.\nc(head) :- three.\n';
  const SUITES = ['test/all.pl', 'test/cart.pl', 'test/new.pl'];

  /** `logs` has what each suite's probes write. */
  async function open(logs: Record<string, string>, outcome: Partial<CommandResult> = {}) {
    const project = projectWith({
      'Cart.pl': TEXT,
      ...Object.fromEntries(SUITES.map((path) => [path, ':- begin_tests(a).'])),
    });
    const mutants = ['one', 'two', 'three', 'head'].map(
      (part, at) =>
        ({
          id: part,
          file: 'Cart.pl',
          span: spanOf(TEXT, part),
          line: Math.min(at + 1, 3),
          replacement: 'x',
        }) as Mutant,
    );
    let ran: string[] = [];
    const run = (commands: TestCommand[]) => {
      ran = commands.map(({ command }) => command.split(' ').at(-1) ?? '');
      for (const [at, { env }] of commands.entries())
        if (env?.MUTAGATE_CLAUSES) appendFileSync(env.MUTAGATE_CLAUSES, logs[ran[at] ?? ''] ?? '');
      return Promise.resolve({ status: 'passed', ...outcome });
    };
    const copy = { project, scratch: temporaryFolder(), run } as unknown as Copy;
    const sources = new Map([['Cart.pl', { path: 'Cart.pl', text: TEXT, encoding: 'utf8' as const }]]);
    const harness = await plunit.open({
      project,
      mutants,
      sources,
      touched: new Set(['test/new.pl']),
      notices: new Set(),
    });
    const verdicts = [...((await harness.survey?.(copy, LIMITS)) ?? [])].map(([{ id }, verdict]) => [
      id,
      verdict,
    ]);
    const test = async (id: string) => {
      const { evidence } = await harness.test(
        mutants.find((each) => each.id === id)!,
        copy,
        LIMITS,
        'first',
      );
      return { evidence, ran };
    };
    return { verdicts, test, root: project.root };
  }

  it('runs only the suites that reach the clause, or for a head those that load the file', async () => {
    const { verdicts, test } = await open({
      'test/all.pl': '0 0\r\n0 1\r\n',
      'test/cart.pl': '/b.pl\n0 1\n',
      'test/new.pl': '/mycart.pl\n',
    });
    expect(verdicts).toEqual([['three', { status: 'NoCoverage' }]]);
    expect((await test('one')).ran).toEqual(['test/all.pl']);
    expect((await test('two')).ran).toEqual(['test/cart.pl', 'test/all.pl']);
    expect((await test('head')).ran).toEqual(['test/cart.pl', 'test/all.pl']);
  });

  it('knows that a file is loaded although none of its clauses ran', async () => {
    const { verdicts, test } = await open({ 'test/new.pl': 'c:/Copy/CART.pl\n' });
    expect(verdicts).toEqual(['one', 'two', 'three'].map((id) => [id, { status: 'NoCoverage' }]));
    expect((await test('one')).ran).toEqual(['test/new.pl']);
  });

  it.each<[string, Record<string, string>, Partial<CommandResult>]>([
    ['no suite is seen to load the file', {}, {}],
    ['the tests fail with probes', { 'test/all.pl': '0 0\n' }, { status: 'failed', output: '' }],
  ])('runs all suites, likeliest first, where %s', async (_, logs, outcome) => {
    const { verdicts, test } = await open(logs, outcome);
    expect(verdicts).toEqual([]);
    expect(await test('one')).toEqual({ ran: ['test/cart.pl', 'test/new.pl', 'test/all.pl'], evidence: {} });
  });

  it('names the test that failed', async () => {
    const outcome: Partial<CommandResult> = { status: 'failed' };
    const { test, root } = await open({}, outcome);
    outcome.output = `Mutagate: the test cart > sums failed in ${join(root, 'test/cart.pl')} \n`;
    expect((await test('one')).evidence).toEqual({ killedBy: { file: 'test/cart.pl', name: 'cart > sums' } });
  });
});
