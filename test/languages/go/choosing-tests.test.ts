import { describe, expect, it } from 'vitest';
import type { GoPackage } from '../../../src/languages/go/project/packages.js';
import { Clues } from '../../../src/languages/go/runner/clues.js';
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
