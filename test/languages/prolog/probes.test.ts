import { describe, expect, it } from 'vitest';
import { withProbes } from '../../../src/languages/prolog/probes.js';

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
