import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { importResults } from '../../src/import-pipeline.js';
import { cMutator } from '../../src/languages/c/mutator.js';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import { readTestScript } from '../../src/languages/javascript/project/script-steps.js';
import { perlMutator } from '../../src/languages/perl/mutator.js';
import { prologMutator } from '../../src/languages/prolog/mutator.js';
import { UserError } from '../../src/model/errors.js';
import { SILENT } from '../../src/model/progress.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { readReport } from '../../src/report/read-report.js';
import { readPatch, Refusal } from '../../src/suggest/read-patch.js';
import { readFormat } from '../../src/system/coverage/formats.js';
import { filesIn, projectAfter } from '../import/recorded.js';
import { sampleReport } from '../report/sample-report.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { damaged, tries } from './support.js';

const SIGNS = [...'(){}[]<>"\'`\\/#%$@&|;:,.=-*\n', '\r\n', '0', '-1', '99999999999', 'null', '__proto__'];

/** Whatever is done to the text, it is read or refused. It never ends in another error. */
const survives = (
  text: string,
  refusal: new (...args: any[]) => Error,
  read: (text: string) => unknown,
  runs = 300,
) =>
  fc.assert(
    fc.asyncProperty(damaged(text, SIGNS), async (each) => {
      try {
        await read(each);
      } catch (error) {
        if (!(error instanceof refusal)) throw error;
      }
    }),
    { ...tries(runs), examples: [[text]] },
  );

describe('a damaged source has mutants inside it, or a syntax error', () => {
  it.each([
    [
      'a.pm',
      perlMutator,
      `package A;\nsub f {\n  my ($n, %h) = @_;\n  return unless $n > 1 && $h{a}->[0] =~ s{a}{b}gr;\n  print <<"END" . qq(a$n);\nx $n\nEND\n  for my $i (1 .. $#_) { $n += $i / 2 }\n  return map { $_ eq 'a' ? [1] : () } qw(a b);\n}\n=pod\n\n=cut\n1;\n`,
    ],
    [
      'a.pro',
      prologMutator,
      `:- module(a, [f/2]).\n:- op(700, xfx, ===>).\nf([H|T], N) :- H > 0'a, !, ( \\+ g("a", 'b c') -> N is H + 1 ; f(T, N) ).\n/* c */ g(X, _{a:1}) --> [X], { X =< 1.5e3 }. % d\n`,
    ],
    [
      'a.c',
      cMutator,
      `#define EACH(x) for (;;) \\\n  x\nAPI int f(int n) {\n#if A /* b */\n  if (n > 1) {\n#else\n  if (n < 2) {\n#endif\n    return g("a", 'b') + 1;\n  }\n  FOREACH(i, n) { n++; }\n  return 0;\n}\n`,
    ],
    [
      'a.vue',
      javascriptMutator,
      `<!-- a -->\n<template><p a=">">{{ n }}</p></template>\n<script setup lang="ts" generic="T extends A<B>">\nconst n = defineProps({ a: 1 }).a > 2 ? '</p>' : 1;\n</script>\n`,
    ],
  ])('%s', async (path, language, sample) => {
    const operators = new Set(language.operators.map(({ name }) => name));
    const mutantsOf = async (text: string) =>
      (await language.parse({ path, text, encoding: 'utf8' })).candidates(operators);
    expect(await mutantsOf(sample)).not.toEqual([]);
    await survives(sample, SyntaxError, async (text) => {
      const strays = (await mutantsOf(text)).filter(
        ({ span }) => !(span.start >= 0 && span.start <= span.end && span.end <= text.length),
      );
      expect(strays).toEqual([]);
    });
  });
});

describe('a damaged file is read or refused', () => {
  it.each([
    ['stryker', 'stryker', 'reports/mutation/mutation.json'],
    ['pit', 'java', 'target/pit-reports/mutations.xml'],
    ['cosmic-ray', 'python', 'results.jsonl'],
    ['cosmic-ray', 'python', 'results.xml'],
    ['mutmut-2', 'python', 'mutmut.xml'],
    ['mutmut-3', 'python', 'mutants/shop/fee.py.meta'],
    ['cargo-mutants', 'rust', 'mutants.out/outcomes.json'],
  ])('of %s, in %s: %s', async (tool, kind, path) => {
    const project = projectAfter(tool, kind);
    const settings = loadSettings({ base: 'main' }, project.root);
    const read = (text: string) =>
      importResults([join(project.write({ [path]: text }).root, path)], settings, { progress: SILENT });
    const text = filesIn('recorded', tool)[path];
    expect((await read(text)).mutagate.findings).not.toEqual([]);
    await survives(text, UserError, read, 20);
  });

  it('a config file', () => {
    const folder = new Repository(temporaryFolder());
    const text = `threshold: 80%\nexclude: &a [a, '**/b']\ninclude: *a\ntime-limit: 1h30m\nignore:\n  - { code: 'a|b', reason: c }\nfuzz: { target: a, seconds: 1 }\nmetric: (a)\ncustom-operators:\n  - { name: a, from: b, to: c }\n`;
    return survives(text, UserError, (each) =>
      loadSettings({}, folder.write({ '.mutagate.yml': each }).root),
    );
  });

  it('our own report', () => {
    const folder = new Repository(temporaryFolder());
    const read = (text: string) => renderSummary(readReport(join(folder.write({ r: text }).root, 'r')));
    return survives(JSON.stringify(sampleReport()), UserError, read);
  });

  it("a model's patch", () => {
    const { root } = new Repository(temporaryFolder()).write({ 'a.test.js': 'a\nb\n' });
    const patch =
      'diff --git a/a.test.js b/a.test.js\n--- a/a.test.js\n+++ b/a.test.js\n@@ -1,2 +1,3 @@\n a\n+c\n b\n';
    return survives(patch, Refusal, (text) => readPatch(text, root, (path) => path.endsWith('.test.js')));
  });

  it('a test script', () => {
    const root = temporaryFolder();
    const script = `cross-env A="b c" c8 mocha 'x/**' -r \\"y && (tsc | cat) ; npm run a -- -u`;
    return survives(script, UserError, (command) => readTestScript({ root, directory: root, command }));
  });

  it.each([
    'SF:a.js\nDA:1,0\nDA:2,5\nend_of_record\n',
    'mode: set\na/b.go:1.2,3.4 1 0\n',
    '<coverage><sources><source>a</source></sources><packages><package><classes><class filename="a.py"><lines><line number="1" hits="0"/></lines></class></classes></package></packages></coverage>',
    '<report><package name="a"><sourcefile name="A.java"><line nr="1" ci="0"/></sourcefile></package></report>',
  ])('coverage: %j', (text) => {
    expect(readFormat(text)).toHaveLength(1);
    return survives(text, UserError, readFormat);
  });
});
