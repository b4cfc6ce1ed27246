import { expect, it } from 'vitest';
import { withProbes } from '../../../src/languages/go/fuzz/probes.js';
import { file, HEAD, marked } from './mutating.js';

it.each([
  ['func f() { a(); g(«1→2») }', 'func f() { a(); mutagateReach(0); g(1) }'],
  ['func f() { if a «{ b() }→{}» }', 'func f() { if a {mutagateReach(0);  b() } }'],
  [
    'func f() { switch { default: «a(); b()→» } }',
    'func f() { switch { default: mutagateReach(0); a(); b() } }',
  ],
  ['func f() { goto L; L: for { g(«1→2») } }', 'func f() {mutagateReach(0);  goto L; L: for { g(1) } }'],
  ['var a = «1→2»', 'var a = 1'],
])('notes that an input reaches the mutant of %s', async (code, expected) => {
  const { text, mutants } = marked(HEAD + code, 'pkg/a.go');
  const { files } = (await withProbes!([file('pkg/a.go', text)], mutants, '/marks'))!;
  expect(files).toEqual([
    file('pkg/a.go', HEAD + expected),
    file(
      'pkg/mutagate_probes.go',
      expect.stringMatching(/^package p\n[^]*mutagateSeen \[1\][^]*Mkdir\("\/marks\/"/),
    ),
  ]);
});
