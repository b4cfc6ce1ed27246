import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readTree } from '../../../src/languages/common/tree/read-tree.js';
import type { GoPackage } from '../../../src/languages/go/project/packages.js';
import { Overlay } from '../../../src/languages/go/schemata/overlay.js';
import { Switchboard, SwitchedFile } from '../../../src/languages/go/schemata/switched-file.js';
import { temporaryFolder } from '../../support/repository.js';
import { file, HEAD, marked } from './mutating.js';

async function switched(code: string, board = new Switchboard(Infinity), path = 'a.go') {
  const { text, mutants } = marked(HEAD + code, path);
  const source = new SwitchedFile(file(path, text), await readTree('go', text), mutants, board);
  // Without what every copy has, to keep the rows short.
  const lines = (batch = 0) =>
    source
      .render(batch)
      .replaceAll('mutagate', '')
      .split('\n')
      .filter((line) => !/^(?:package p|\/\/go:noinline|)$/.test(line));
  return { source, board, mutants, lines };
}

describe('a function with mutants', () => {
  it('hands the call on to a traced copy or a mutated one, and keeps its lines', async () => {
    const { source, board } = await switched(
      'func f(a int) int {\n\treturn a «+→-» «1→2»\n}\nfunc g() { «h()→» }',
    );
    expect(source.render(0)).toBe(`package p
func f(a int) int {switch mutagateOn { case -1: return mutagateTraced0(a); case 1: return mutagateMutant1(a); case 2: return mutagateMutant2(a); };
\treturn a + 1
}
func g() {switch mutagateOn { case -1: mutagateTraced1(); return; case 3: mutagateMutant3(); return; }; h() }
//go:noinline
func  mutagateTraced0(a int) int {mutagateTick(0);
\tmutagateHit(0);return a + 1
}
//go:noinline
func  mutagateMutant1(a int) int {mutagateTick(0);
\treturn a - 1
}
//go:noinline
func  mutagateMutant2(a int) int {mutagateTick(0);
\treturn a + 2
}
//go:noinline
func  mutagateTraced1() {mutagateTick(1); mutagateHit(1);h() }
//go:noinline
func  mutagateMutant3() {mutagateTick(1);  }
`);
    expect([...board.switches.values()]).toEqual([
      { number: 1, probe: 0, counter: 0, batch: 0 },
      { number: 2, probe: 0, counter: 0, batch: 0 },
      { number: 3, probe: 1, counter: 1, batch: 0 },
    ]);
  });

  it.each([
    [
      '(c *T) f(a, b int, d ...int)',
      '(c *T) f(a, b int, d ...int)',
      'c.Mutant1(a, b, d...); return',
      '(c *T) Mutant1(a, b int, d ...int)',
    ],
    [
      '(T) f(int, ...int) ( )',
      '(Argument0 T) f(Argument1 int, Argument2 ...int) ( )',
      'Argument0.Mutant1(Argument1, Argument2...); return',
      '(T) Mutant1(int, ...int) ( )',
    ],
    [
      'f[K, V any](_, a K) func()',
      'f[K, V any](Argument0, a K) func()',
      'return Mutant1[K, V](Argument0, a)',
      ' Mutant1[K, V any](_, a K) func()',
    ],
  ])('passes on all that %s takes', async (signature, named, call, copy) => {
    const [original, , mutated] = (await switched(`func ${signature} { «g()→h()» }`)).lines();
    expect(original).toContain(`func ${named} {switch`);
    expect(original).toContain(`case 1: ${call}; }`);
    expect(mutated).toBe(`func ${copy} {Tick(0); h() }`);
  });

  it.each([
    ['for a { if b { «c→d»() } }', 'for a {Tick(0); if b { d() } }'],
    ['L: «a→b»(); goto L', 'L: b(); Tick(0);goto L'],
    ['for a «{ for { b() } }→{}»; for {}', 'for a {Tick(0);}; for {Tick(0);}'],
    ['«for { a() }→{}»', '{}'],
    ['«{ a() }→b()»', 'b()'],
  ])('counts the rounds of %s', async (body, expected) => {
    expect((await switched(`func f() { ${body} }`)).lines()[2]).toBe(
      `func  Mutant1() {Tick(0); ${expected} }`,
    );
  });

  it.each([
    ['if «a→b» { c() }', 'Hit(0);if a { c() }'],
    ['if a «{ c() }→{}»', 'if a {Hit(0); c() }'],
    ['if a «{ c() }→»', 'Hit(0);if a { c() }'],
    ['if a {} else if «b→c» {}', 'if a {} else if (Hit(0) == 0 && (b)) {}'],
    ['g(«a→c» && «b→c», d + «e→c»)', 'Hit(0);g(a && (Hit(1) == 0 && (b)), d + e)'],
    ['g(a || «b→c» && «d→c»)', 'g(a || (Hit(0) == 0 && (b && (Hit(1) == 0 && (d)))))'],
    ['if a {} else if «b || d→c» {}; g(«e→c»)', 'if a {} else if (Hit(0) == 0 && (b || d)) {}; Hit(1);g(e)'],
    ['if a {} else if «b→c» || «d→c» {}', 'if a {} else if (Hit(0) == 0 && (b || (Hit(1) == 0 && (d)))) {}'],
    ['const a = b || «c→d»', 'Hit(0);const a = b || c'],
    ['switch { case «a→b»: }', 'switch { case (Hit(0) == 0 && (a)): }'],
    ['switch c { case «a→b»: }', 'Hit(0);switch c { case a: }'],
    ['switch { default: «a(); b()→» }', 'switch { default: Hit(0);a(); b() }'],
    ['L: for «a→b» { break L }', 'Hit(0);L: for a {Tick(0); break L }'],
    ['{ L: «a→b»(); goto L }', '{Hit(0); L: a(); Tick(0);goto L }'],
    ['«a→b»(); L: goto L', 'Hit(0);a(); L: Tick(0);goto L'],
    ['g(func() { «a→b»() })', 'g(func() { Hit(0);a() })'],
  ])('notes where %s is reached', async (body, expected) => {
    expect((await switched(`func f() { ${body} }`)).lines()[1]).toBe(
      `func  Traced0() {Tick(0); ${expected} }`,
    );
  });

  it.each([
    ['var a = «1→2»', 0],
    ['func f(a [«1→2»]int) {}', 0],
    ['func f() { «a→b»(); recover() }', 0],
    ['func f() { «a→b»(); defer func() { recover() }() }', 1],
    ['// Fast.\n//go:nosplit\nfunc f() { «a→b»() }', 0],
    ['//go:nosplit\nfunc g() {}\n// Not //go:nosplit\n//go:noinline\nfunc f() { «a→b»() }', 1],
    ['func f[_ any]() { «a→b»() }', 0],
    ['//line a.y:1\nfunc f() { «a→b»() }', 0],
    ['// Not //line a.y:1\nfunc f() { «a→b»() }', 1],
    ['func f() { «a→b»(); c(,,) }\nfunc g() { «a→b»() }', 1],
    ['import "os"\nfunc f() { «os.Exit(1)→» }', 0],
    ['func f() { a := 1; «g(a)→» }', 1],
  ])('in %j gets %i switches', async (code, count) => {
    expect((await switched(code)).board.switches.size).toBe(count);
  });

  it("goes into a further build past the package's size, and is traced in the first", async () => {
    const board = new Switchboard(30);
    const { lines } = await switched(
      'func f() { «a→b»(«1→2», «3→4») }\nfunc g() { «c→d»() }\nfunc h() { «e→f»() }',
      board,
    );
    await switched('func f() { «a→b»() }', board, 'other/a.go');
    expect([...board.switches.values()].map(({ batch }) => batch)).toEqual([0, 0, 1, 2, 2, 0]);
    const copiesIn = (batch: number) =>
      lines(batch).flatMap((line) => /^func {2}(\w+)/.exec(line)?.[1] ?? []);
    expect(copiesIn(0)).toEqual(['Traced0', 'Mutant1', 'Mutant2', 'Traced1', 'Traced2']);
    expect(copiesIn(1)).toEqual(['Traced0', 'Mutant3']);
  });
});

describe('an overlay', () => {
  async function overlaid() {
    // The function is on lines 2 to 4. Its traced copy follows on 6 to 9, and its mutants on 10 to 13 and 14 to 17.
    const { source, board, mutants } = await switched(
      'func f() {\n«a→b»(«1→2»)\n}\nvar c int',
      undefined,
      'api/p/a.go',
    );
    const root = temporaryFolder();
    const overlay = new Overlay(join(root, 'build'), { root, directory: join(root, 'api') }, [source]);
    const standInFor = (path: string): string =>
      JSON.parse(readFileSync(overlay.path, 'utf8')).Replace[join(root, path)];
    overlay.load(0);
    return { overlay, board, mutants, standInFor };
  }

  it.each<[string, string[], string[]]>([
    ['# p\np/a.go:10:12: undefined: b \n', ['Traced0', 'Mutant2'], ['undefined: b']],
    ['./p/a.go:13: one\np/a.go:12:1: two\n', ['Traced0', 'Mutant2'], ['one']],
    ['p/a.go:14:1: syntax error: spilled', ['Traced0', 'Mutant1'], []],
    ['p/a.go:17:1: one\np/a.go:9:1: in the traced copy', [], []],
    ['p/a.go:2:1: in the original', [], []],
    ['p/a.go:4:1: in the original', [], []],
  ])('after %j keeps %j, and rejects %j', async (output, copies, rejections) => {
    const { overlay, board, standInFor } = await overlaid();
    expect(overlay.mend(output)).toBe(true);
    expect(readFileSync(standInFor('api/p/a.go'), 'utf8').match(/(?<=func {2}mutagate)\w+/g) ?? []).toEqual(
      copies,
    );
    expect([...board.rejected.values()]).toEqual(rejections);
    expect(board.switches.size).toBe(Math.max(0, copies.length - 1));
  });

  it.each(['p/a.go:1:1: no', 'p/a.go:5:1: no', 'p/a.go:18:1: no', 'p/b.go:10:1: no', '\tp/a.go:10:1: see'])(
    'blames no mutant for %j',
    async (output) => expect((await overlaid()).overlay.mend(output)).toBe(false),
  );

  it('knows a file by its stand-in too, and by the lines that it has now', async () => {
    const { overlay, board, mutants, standInFor } = await overlaid();
    const output = `${standInFor('api/p/a.go')}:10:1: no`;
    expect([overlay.mend(output), overlay.mend(output), overlay.mend(output)]).toEqual([true, true, false]);
    expect([...board.rejected.keys()]).toEqual(mutants);
  });

  it.each([
    [true, 'func MutagateSwitch('],
    [false, 'func mutagateSwitch('],
  ])('gives a package the runtime under its own name, exported: %s', async (isExported, declaration) => {
    const { overlay, board, standInFor } = await overlaid();
    overlay.addRuntime(
      { folder: 'api/p', name: 'shop' } as GoPackage,
      Object.assign(board, { probes: 7 }),
      isExported,
    );
    overlay.load(0);
    const path = standInFor('api/p/0_mutagate.go');
    const text = readFileSync(path, 'utf8');
    expect(text).toMatch(/^package shop\n[^]*mutagateFunctions = 1\n\tmutagateProbes += 7\n/m);
    expect(text).toContain(declaration);
  });
});
