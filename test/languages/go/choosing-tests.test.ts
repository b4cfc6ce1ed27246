import { describe, expect, it } from 'vitest';
import type { GoPackage } from '../../../src/languages/go/project/packages.js';
import { Clues } from '../../../src/languages/go/runner/clues.js';
import { stagesFor } from '../../../src/languages/go/runner/stages.js';
import type { Group, Suite } from '../../../src/languages/go/runner/suite.js';
import { projectWith, type Files } from '../../support/repository.js';

describe("what a package's text tells", () => {
  const packageOf = (name: string, uses: string[] = []) =>
    ({
      ...{ importPath: name, files: [`${name}.go`], testFiles: [`${name}_test.go`, `${name}_more_test.go`] },
      ...{ imports: uses, links: new Set([name, ...uses]) },
    }) as GoPackage;
  const TESTED = packageOf('a', ['used']);
  const cluesIn = (files: Files) =>
    new Clues(projectWith(files).root, [TESTED, packageOf('used'), packageOf('apart')]);

  it('has the file of each test, example and fuzz target', () => {
    const clues = cluesIn({
      'a_test.go': 'package a\nfunc TestA(t *T) {}\n// func TestOld(t *T) {}\nfunc BenchmarkA(b *B) {}',
      'a_more_test.go': 'func  Example () {}\nfunc FuzzGröße(f *F) {}',
    });
    expect(Object.fromEntries(clues.filesOfTests(TESTED))).toEqual({
      TestA: 'a_test.go',
      Example: 'a_more_test.go',
      FuzzGröße: 'a_more_test.go',
    });
  });

  it.each<[Files, boolean]>([
    [{ 'a_test.go': 'exec.Command("go", "build")' }, true],
    [{ 'a.go': 'sh("https://a", "go run .")' }, true],
    [{ 'used.go': 'exec.Command("make" , "all")' }, true],
    [{ 'apart.go': 'exec.Command("go", "build")' }, false],
    [{ 'a_test.go': 'a()\n\t// First go build it.\n//go:generate go run gen.go\n' }, false],
  ])('%j may build programs: %s', (files, expected) => {
    expect(cluesIn(files).mayBuildPrograms(TESTED)).toBe(expected);
  });

  it.each([
    ['runtime.Caller(0)', 'os.WriteFile(a)', true],
    ['runtime.Caller(0)', 'os.ReadFile(a)', false],
    ['runtime.Caller(1)', 'os.WriteFile(a)', false],
  ])('with %s and %s, tests may write beside the sources: %s', (one, other, expected) => {
    expect(cluesIn({ 'a_test.go': one, 'a_more_test.go': other }).mayWriteBesideSources(TESTED)).toBe(
      expected,
    );
  });

  const VARIABLES =
    'var one, two,three = 1, 2, 3\nvar _ = 1\nvar (\r\n\tcache = T{\n\t\tkey: 1,\n\t}\n  größe2 int\n\tErrA = errors.New("a")\n)\n';
  it.each([
    ...[
      'one = 1',
      'two++',
      'three += 1',
      'cache[a].b = 1',
      'größe2, a = 1, 2',
      'one <- 1',
      'g(&one)',
      'delete(cache, 1)',
    ].map((code) => [code, true] as const),
    ...['cache.Put()', 'g(a, cache)', 'os.Setenv(a, b)', 'rand.Seed(1)'].map((code) => [code, true] as const),
    ...[
      'a = one',
      'one == 1',
      'g(len(cache) + 1)',
      'alone = 1',
      '_ = 1',
      'key = 1',
      'g(ErrA)',
      'var a = 1; a++',
    ].map((code) => [code, false] as const),
  ])('after %s, tests may share state: %s', (code, expected) => {
    const files = { 'used.go': `package used\n${VARIABLES}func f() { ${code} }`, 'apart.go': 'os.Chdir(a)' };
    expect(cluesIn(files).mayShareState(TESTED)).toBe(expected);
  });

  it('takes no declaration for a change', () => {
    const text = 'package a\nvar (\n\tone = 1\n)\nvar two = 2\nfunc f() { return one + two }';
    expect(cluesIn({ 'a.go': text }).mayShareState(TESTED)).toBe(false);
    expect(cluesIn({ 'a.go': text.replace('return', 'one =') }).mayShareState(TESTED)).toBe(true);
  });

  it('finds no shared state without variables', () => {
    expect(cluesIn({ 'a_test.go': 'func f() { a = g(b) }' }).mayShareState(TESTED)).toBe(false);
  });
});

describe("a mutant's stages", () => {
  const START_MS = 10;
  const group = (name: string, costMs: number, standsAlone = true) =>
    ({ tests: [name], durationMs: START_MS + costMs, ticks: new Map([[0, 5]]), standsAlone }) as Group;
  const WHOLE = { expectedMs: 1000, expectedTicks: 99 };

  function stages(covering: Group[], { others = 1, sharesState = false } = {}) {
    const suite = {
      ...{ startMs: START_MS, sharesState, whole: { durationMs: 1000, ticks: new Map([[0, 99]]) } },
      ...{ groups: [...covering, ...Array(others).fill(group('other', 0))], groupsAt: () => covering },
    } as unknown as Suite;
    return stagesFor(suite, { number: 1, probe: 0, counter: 0, batch: 0 }, (test) =>
      Number(test === 'likely'),
    );
  }

  it('start with the likeliest killer, then the cheapest, and each may cost three times all before it', () => {
    expect(
      stages([group('d', 81), group('b', 15), group('likely', 5), group('c', 30), group('a', 1)]),
    ).toEqual([
      { tests: ['likely', 'a'], expectedMs: 16, expectedTicks: 10 },
      { tests: ['b', 'c'], expectedMs: 55, expectedTicks: 10 },
      { tests: ['d'], expectedMs: 91, expectedTicks: 5 },
    ]);
  });

  it('are all the tests at once, where none stands alone or one stage would hold them all', () => {
    expect(stages([group('a', 1, false)])).toEqual([WHOLE]);
    expect(stages([group('a', 1), group('b', 1)], { others: 0 })).toEqual([WHOLE]);
    expect(stages([group('a', 1)])).toMatchObject([{ tests: ['a'] }]);
    expect(stages([group('a', 1), group('b', 99)], { others: 0 })).toHaveLength(2);
  });

  it('end with all the tests where they share state, and skip what costs half as much', () => {
    expect(stages([group('a', 1), group('b', 490)], { sharesState: true })).toMatchObject([
      { tests: ['a'] },
      WHOLE,
    ]);
  });

  it('keep a pattern short enough for any shell', () => {
    expect(stages([group('a'.repeat(3000), 0), group('b'.repeat(2999), 0)])).toHaveLength(2);
  });
});
