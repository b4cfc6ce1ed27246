import { describe, expect, it } from 'vitest';
import { withProbes } from '../../../src/languages/perl/probes.js';
import type { Mutant } from '../../../src/model/mutant.js';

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
