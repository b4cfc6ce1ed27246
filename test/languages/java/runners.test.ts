import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sharedConstantsOf } from '../../../src/languages/java/runners/constants.js';
import { readReports, removeReports } from '../../../src/languages/java/runners/reports.js';
import { TestClasses } from '../../../src/languages/java/runners/test-classes.js';
import { layTripwires } from '../../../src/languages/java/runners/tripwires.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { projectWith, temporaryFolder, type Files } from '../../support/repository.js';
import { fileWith } from './support.js';

it.each([
  ['static final int A = 1, B = 2; final String C = "c";', ['A', 'C']],
  ['interface I { int A = 1; }', ['A']],
  ['static int A = 1; final Integer B = 1; final int C = g(); final String D = new String();', []],
  ['void f(final int A) { final int B = 1; }', []],
  ['private final int A = 1; int f() { return A; }', []],
  ['private final int A = 1, B = 2; final int C = B;', ['A', 'C']],
  ['private static final int A = 1; @Limit(A) int b;', ['A']],
])('the constants that other classes may hold of `%s`', async (members, names) => {
  const text = `class Z { ${members} }`;
  const spans = await sharedConstantsOf(fileWith('Z.java', text));
  expect(spans.map(({ start, end }) => /(\w+) =/.exec(text.slice(start, end))?.[1])).toEqual(names);
});

describe('tripwires', () => {
  async function lay(members: string, parts: string[], folder = 'marks') {
    const text = `class A { ${members} }`;
    const mutants = parts.map(
      (part) =>
        ({
          file: 'A.java',
          span: { start: text.indexOf(part), end: text.indexOf(part) + part.length },
        }) as Mutant,
    );
    return {
      mutants,
      ...(await layTripwires(mutants, new Map([['A.java', fileWith('A.java', text)]]), folder)),
    };
  }

  it.each([
    ['void f() { g(); h(1 + 2); }', ['1', '2'], 'void f() { g(); @h(1 + 2); }'],
    ['void f() { if (b) g(1); else h(2); }', ['1', '2'], 'void f() { if (b) { @g(1); } else { @h(2); } }'],
    ['void f() { if (1 < b) g(); }', ['1'], 'void f() { @if (1 < b) g(); }'],
    ['void f() { while (b) g(1); }', ['1'], 'void f() { @while (b) g(1); }'],
    ['A() { super(); g(); }', ['{ super(); g(); }'], 'A() { super(); @g(); }'],
    ['void f() { g(); h(); i(); }', ['h(); i();'], 'void f() { g(); @h(); i(); }'],
    ['void f() { switch (b) { case 1: g(); } }', ['1'], 'void f() { @switch (b) { case 1: g(); } }'],
    ['int b = 1; A() { this(2); }', ['1', '2'], undefined],
  ])('in `%s` stand before %j', async (members, parts, expected) => {
    const { files } = await lay(members, parts);
    const wired = files.map(({ text }) =>
      text.replace(/new java\.io\.File\("marks.+?"\)\.mkdirs\(\); /g, '@'),
    );
    expect(wired).toEqual(expected === undefined ? [] : [`class A { ${expected} }`]);
  });

  it('tell which were never touched, and spell their paths in ASCII', async () => {
    const { mutants, files, untouched } = await lay(
      'int b = 0; void f() { g(1); h(2); }',
      ['0', '1', '2'],
      join(temporaryFolder(), 'é'),
    );
    const [, path = ''] = /File\((".*?")\)/.exec(files[0]?.text ?? '') ?? [];
    expect(path).toContain('\\u00e9');
    mkdirSync(JSON.parse(path) as string, { recursive: true });
    expect(untouched()).toEqual([mutants[2]]);
  });
});

it("reads the build tools' reports in the order in which they were written, and removes only those", () => {
  const [maven, gradle] = [
    'a/target/surefire-reports/TEST-shop.ATest.xml',
    'b/build/test-results/test/TEST-BTest$Inner.xml',
  ];
  const { root } = projectWith({
    [maven]:
      '<testsuite name="a" time="1,000.5"><testcase time="1"/><testcase><skipped/></testcase><testcase><system-out><![CDATA[<testcase/>]]></system-out></testcase></testsuite>',
    [gradle]: '<testsuite name="b"/>',
    'a/target/surefire-reports/shop.ATest.txt': '',
    'a/src/test/surefire-reports/TEST-Sample.xml': '',
  });
  utimesSync(join(root, gradle), 1, 1);
  expect(readReports(root)).toEqual([
    { name: 'BTest$Inner', report: join(root, gradle), tests: 0, timeMs: 0 },
    { name: 'shop.ATest', report: join(root, maven), tests: 2, timeMs: 1_000_500 },
  ]);
  removeReports(root);
  expect(readdirSync(join(root, 'a/target/surefire-reports'))).toEqual(['shop.ATest.txt']);
});

describe('test classes', () => {
  const pathOf = (name: string) => `src/${name.endsWith('Test') ? 'test' : 'main'}/java/${name}.java`;
  const mutantIn = (name: string, method: string) =>
    ({ file: pathOf(name), definition: `${name}.${method}` }) as Mutant;
  const TESTS = ['MyCartTest', 'CartTest', 'OrderTest', 'PriceTest'];

  function classesWith(files: Files = {}, touched: string[] = []) {
    const text = 'package shop;';
    return new TestClasses({
      project: projectWith({
        ...Object.fromEntries([...TESTS, 'Cart'].map((name) => [pathOf(name), text])),
        ...files,
      }),
      sources: new Map(['Cart', 'Tax', 'Row'].map((name) => [pathOf(name), fileWith(pathOf(name), text)])),
      touched: new Set(touched.map(pathOf)),
      mutants: [],
      notices: new Set(),
    });
  }

  it("and mutants are left out as PIT's filters say", () => {
    const classes = classesWith({
      'build.gradle': `pitest {
        targetClasses = ['shop.Cart', 'shop.Tax']
        excludedClasses = ['*Tax']
        excludedMethods = ['toString']
        targetTests = ['*CartTest']
        excludedTestClasses = ['shop.My*']
      }`,
    });
    expect(classes.leftOut.sort()).toEqual(['shop.MyCartTest', 'shop.OrderTest', 'shop.PriceTest']);
    const mutants = [
      mutantIn('Cart', 'add'),
      mutantIn('Cart', 'toString'),
      mutantIn('Tax', 'add'),
      mutantIn('Row', 'add'),
    ];
    expect(mutants.map((mutant) => classes.isExcluded(mutant))).toEqual([false, true, true, true]);
  });

  it('are likeliest if named after the source, then if changed, and three at most', () => {
    const likely = classesWith({}, TESTS).likelyKillersOf(mutantIn('Cart', 'add'));
    expect([likely[0], likely.length]).toEqual(['shop.CartTest', 3]);
  });

  it("that killed in a method come first there, and in a file's other methods if nothing is likelier", () => {
    const classes = classesWith();
    const likeliest = () =>
      [mutantIn('Cart', 'add'), mutantIn('Cart', 'clear'), mutantIn('Tax', 'round')].map((mutant) =>
        classes.likelyKillersOf(mutant),
      );
    expect(likeliest()).toEqual([['shop.CartTest'], ['shop.CartTest'], []]);
    for (const name of ['Cart', 'Tax']) classes.noteKill(mutantIn(name, 'add'), 'OrderTest > adds() FAILED');
    expect(likeliest()).toEqual([['shop.OrderTest'], ['shop.CartTest'], ['shop.OrderTest']]);
  });

  it.each([
    [
      'mutagate: failed shop.CartTest$Empty#adds',
      { file: pathOf('CartTest'), name: 'CartTest > Empty > adds' },
    ],
    ['mutagate: failed shop.CartTest#', { file: pathOf('CartTest'), name: 'CartTest' }],
    ['derTest > adds() FAILED', undefined],
    ['BUILD FAILED', undefined],
  ])('are blamed by %j', (output, test) => {
    expect(classesWith().noteKill(mutantIn('Cart', 'add'), output)).toEqual(test);
  });
});
