import { describe, expect, it } from 'vitest';
import { SearchPlan } from '../../../../src/languages/go/test-writer/plan/plan-search.js';
import { Harm } from '../../../../src/languages/go/test-writer/read/harm.js';
import type { Finding } from '../../../../src/model/finding.js';
import { applyEdit } from '../../../../src/model/source.js';
import { readOutline } from '../../../../src/languages/go/test-writer/read/outline.js';
import { file, marked } from '../mutating.js';
import { dependenciesWith, testsIn } from './support.js';

/** The marked mutants of a.go are one finding. `other` is the code of b.go. */
async function planned(code: string, { other = '', tests = [] as string[], watchesComparisons = true } = {}) {
  const head = 'package shop; import ("os"; "time")\n';
  const { text, mutants } = marked(head + code);
  const outline = await readOutline([file('a.go', text), file('b.go', `package shop\n${other}`)]);
  const wanted = [{ finding: { id: 'f1' } as Finding, mutants }];
  const harm = new Harm(outline, dependenciesWith());
  const search = new SearchPlan(
    outline,
    tests.map((each) => testsIn(each)),
    harm,
    wanted,
    watchesComparisons,
  );
  const textOf = (path: string) => search.files.get(path)!.source.text;
  const short = (probed: string) => probed.replace(/^package.*\n|if mutagateRecording.*?};|mutagate/g, '');
  return {
    search,
    whole: textOf('a.go'),
    probed: short(textOf('a.go')),
    mutated: search.targets.map(({ mutant }) => short(applyEdit(textOf(mutant.file), mutant))),
    plan: search.toPlan(
      (mutant) => (mutant.replacement === 'unswitched' ? undefined : Number(mutant.id[1])),
      ['shop'],
    ),
  };
}
const usingInside = (names: string) => `package shop\nfunc TestA(t *testing.T) { use(${names}) }\n`;

describe('probes', () => {
  it.each([
    ['if a { b() }; c(); d()', 'if a {Block(1); b() }; Block(2);c(); d()'],
    [
      'for {}; select { case <-a: default: }; b()',
      'for {Block(1);}; Block(2);select { case <-a:Block(3); default:Block(4); }; Block(5);b()',
    ],
    [
      'switch a { case 1: }; switch a.(type) { case T: }; b()',
      'switch a { case 1:Block(1); }; Block(2);switch a.(type) { case T:Block(3); }; Block(4);b()',
    ],
    ['if a {}; b(); L: goto L', 'if a {Block(1);}; b(); L: goto L'],
    ['time.Since(func() {})', 'SinceThen(time.Since(func() {Block(1);}))'],
    ['a(); os.Exit(1)', 'a(); Forbid();os.Exit(1)'],
    ['L: os.Exit(1)', 'Forbid();L: os.Exit(1)'],
    [
      'a(time.Now(), time.Since(b), time.Until(b), time.Unix(b))',
      'a(Now(time.Now()), SinceThen(time.Since(b)), UntilThen(time.Until(b)), time.Unix(b))',
    ],
    [
      'a(b <= 1, len(c) != d.Len())',
      'a((Compare(1, b, 1) == 0 && b <= 1), (Compare(2, len(c), d.Len()) == 0 && len(c) != d.Len()))',
    ],
    [
      'a(int(b) > uint64(c), float32(b) == 1)',
      'a((Compare(1, int(b), uint64(c)) == 0 && int(b) > uint64(c)), (Compare(2, float32(b), 1) == 0 && float32(b) == 1))',
    ],
  ])('go into %s', async (body, expected) => {
    const { probed } = await planned(`func f() {${body}}`);
    expect(probed).toBe(`func f() {Block(0);${expected}}`);
  });

  it.each([
    ...['b << 1', 'next() > 1', 'print(b) > 1', 'length(b) > 1', 'b.Len().Pop() > 1', '<-b > 1', 'b == nil'],
    ...['b == T{}', 'b ==\n1', 'b < 1<<63', 'b < Huge'],
  ])('leave %j alone', async (expression) => {
    expect((await planned(`const Huge = 1 << 64\nfunc f() { a(${expression}) }`)).probed).not.toContain(
      'Compare',
    );
  });

  it('leave alone what is constant, runs at start-up, or is no clock', async () => {
    const code = 'var a, b = c > 1, time.Now()\nfunc f() { const d = 2 > 1 }';
    expect((await planned(code)).probed).toBe(code.replace('{', '{Block(0);'));
    const { search } = await planned('', { other: 'import "x.org/time"\nfunc f() { time.Now() }' });
    expect(search.files.get('b.go')?.source.text).not.toContain('mutagateNow');
  });

  it.each(['==', '!=', '<', '>', '<=', '>='])(
    'watch only the inner comparison of (a %s b) == c',
    async (token) => {
      const { probed } = await planned(`func f() { g((a ${token} b) == c) }`);
      expect(probed.match(/Compare\(.*?\)/g)).toEqual(['Compare(1, a, b)']);
    },
  );

  it('can do without comparisons', async () => {
    expect((await planned('func f() { a(b > 1) }', { watchesComparisons: false })).probed).not.toContain(
      'Compare',
    );
  });

  it('record the calls of functions whose parameters all have names', async () => {
    const { whole } = await planned(
      'func (c T) A(n int) {}\nfunc B(n, _ int) {}\nfunc C(int) {}\nfunc init() {}',
    );
    expect(whole.match(/.{3}if mutagateRecording.*/g)).toEqual([
      '0);if mutagateRecording() { mutagateEnter("T.A", c, n) };}',
    ]);
  });
});

describe('a mutant in the probed text', () => {
  it.each([
    ['a(b «>→>=» 1)', 'a((Compare(1, b, 1) == 0 && b >= 1))'],
    ['a(«b > 1→true»)', 'a(true)'],
    ['a(«b→c» > «1→2»)', 'a((Compare(1, b, 1) == 0 && c > 1))', 'a((Compare(1, b, 1) == 0 && b > 2))'],
    ['«os.Exit(1)→a()»', 'Forbid();a()'],
    ['if a «{ os.Exit(1) }→{}»', 'if a {}'],
    ['if a «{ b() }→{ c() }»; os.Exit(1)', 'if a { c() }; Block(2);Forbid();os.Exit(1)'],
    ['os.Exit(1); «a→b()»', 'Forbid();os.Exit(1); b()'],
    ['if a «{ os.Exit(1) }→{ if false { os.Exit(1) } }»'],
    ['if a «{ os.Exit(1) }→{ go b }»'],
  ])('of %s keeps the guards', async (body, ...expected) => {
    const { mutated } = await planned(`func f() {${body}}`);
    expect(mutated).toEqual(expected.map((each) => `func f() {Block(0);${each}}`));
  });

  it.each<[string, string, string[]]>([
    ['const max = «1→2»\nfunc f() { g(max) }', '', ['const max = 2; g(max)']],
    ['var max = «1→2»', 'func f() { g(max) }', ['var max = 2; _ = max; g(max)']],
    [
      'const max = «1→2»\nfunc f() { a(max) }\nfunc g() { b(max) }\nfunc H() { c(max) }',
      '',
      ['const max = 2; c(max)', 'const max = 2; a(max)'],
    ],
    [
      'const max = «1→2» * time.Hour\nfunc f() { a(max) }',
      'func G() { b(max) }',
      ['const max = 2 * time.Hour; a(max)'],
    ],
    ['var max = []time.Month{«1→2»}', 'func G() { b(max) }', []],
    ['const max = «1→2» + «3→4»\nfunc f() { b = max }', '', ['const max = 2 + 3; b = max']],
    ['const min = 0\nconst max = «1→2»\nfunc f() { g(max) }', '', ['const max = 2; g(max)']],
    ['const max = «1→2» + iota\nfunc f() { g(max) }', '', []],
    ['const max, min = «1→2», 3\nfunc f() { g(max) }', '', []],
    ['var max = «1→2»\nfunc f() { a, max = 1, 2 }\nfunc g() { h(max) }', '', []],
    ['var max = g(os.Args, «1→2»)\nfunc f() { g(max) }', '', []],
    ['const max = «1→2»\nfunc init() { g(max) }\nfunc f() {}', '', []],
    ['type T [«1→2»]int\nfunc f() { g(T{}) }', '', []],
  ])('at the top level of %j and %j is declared anew by its users', async (code, other, expected) => {
    const { mutated, plan } = await planned(code, { other });
    expect(mutated.map((text) => /\);((?:const|var) max.*) }/.exec(text)?.[1])).toEqual(expected);
    expect(plan.tasks.flatMap(({ mutants }) => mutants.map(({ isStandIn }) => isStandIn))).toEqual(
      expected.map(() => true),
    );
  });
});

describe('the plan', () => {
  it('has the blocks, the callers and the literals near each finding', async () => {
    const code = `const (limit = 7; unused = "unused")
var pattern = regexp.MustCompile("a+")
func fee(n int) { if a «{ g(limit, pattern, "own") }→{ g("new") }»; «h→i»(«3→unswitched») }
func h() { use("callee") }
func middle() { fee(4) }
func Total() { middle() }
func Far() { use("far") }`;
    const { plan } = await planned(code, { tests: ['package shop\nimport "a/b"\nvar c = "tested"'] });
    expect(plan).toEqual({
      tasks: [
        {
          finding: 'f1',
          mutants: [
            { id: 'm1', number: 1, blocks: [0, 1], isStandIn: false },
            { id: 'm2', number: 2, blocks: [0, 2], isStandIn: false },
          ],
          ...{ entries: ['Total'], lastResort: 'fee', region: [0, 1, 2] },
          ...{ words: ['new', 'own', 'callee'], numbers: [3, 7, 4], patterns: ['a+'] },
        },
      ],
      words: ['unused', 'own', 'callee', 'far', 'tested'],
      ...{ getters: [], harmless: ['bytes', 'strings', 'time', 'net/url'], private: [], reserved: ['shop'] },
    });
  });

  it.each<[string, string[], string[], string]>([
    ['func Fee() { «a→b»() }\nfunc main() { Fee() }', ['main'], ['Fee'], ''],
    [
      'func fee() { «a→b»() }\nvar hook = fee\nvar c = 1\nfunc A() { hook() }\nfunc B() { use(c) }',
      [],
      ['A'],
      'fee',
    ],
    ['func fee() { «a→b»() }\nfunc outer() { fee() }', ['outer'], ['outer'], 'fee'],
    ['func (cart) fee() { «a→b»() }\nfunc New() any { return cart{} }', [], ['New'], 'cart.fee'],
    ['func (Cart) fee() { «a→b»() }\nfunc New() any { return Cart{} }', [], [], 'Cart.fee'],
    ['func Reinit() { «a→b»() }\nfunc mainly() { Reinit() }', ['mainly'], ['Reinit', 'mainly'], ''],
    ['type Log os.File\nfunc (Log) Fee() { «a→b»() }', [], [], ''],
  ])('for %j, whose tests use %j, enters at %j', async (code, used, entries, lastResort) => {
    const { plan } = await planned(code, { tests: [usingInside(used.join())] });
    expect(plan.tasks).toMatchObject([{ entries, lastResort }]);
  });

  it('knows which probes come before a mutant', async () => {
    const { search } = await planned('func f() { if a { b() }; c(); «d→e»(); { g() }; «h→i»() }');
    expect(search.targets.map(({ blocks }) => blocks)).toEqual([
      [0, 2],
      [0, 2],
    ]);
  });

  it('takes ten mutants of a finding, and sixteen ways in', async () => {
    const callers = Array.from({ length: 17 }, (_, at) => `func F${at}() { f() }`).join('\n');
    const { search, plan } = await planned(`func f() { ${'«a→b»();'.repeat(11)} }\n${callers}`);
    expect([search.targets.length, plan.tasks[0].entries.length]).toEqual([10, 16]);
  });

  it("may use what the package's own tests use", async () => {
    const code =
      'type (a int; b int)\nfunc (a) M() {}\nfunc (b) M() {}\nfunc (b) m() {}\nfunc (C) M() {}\nfunc f() {}\nfunc g() {}';
    const tests = [
      usingInside('a, M, m, f'),
      usingInside('g').replace('shop', 'shop_test'),
      'package shop\nvar c = b',
    ];
    expect((await planned(code, { tests })).plan.private).toEqual(['a.M', 'b.m', 'C.M', 'f', 'a']);
  });

  it.each([
    [[], true],
    [[usingInside('')], true],
    [[usingInside('').replace('shop', 'shop_test')], false],
  ])('with the tests %j sees unexported names: %s', async (tests, expected) => {
    expect((await planned('', { tests })).search.surface.seesUnexported).toBe(expected);
  });

  it('reads a value through the methods that change nothing', async () => {
    const methods = {
      ...{
        Total: 'n := 0; n++',
        Len: 'c.n++',
        LastRead: '',
        Length: 'c.n++',
        WordCount: 'c.n++',
        Hit: 'hits++',
      },
      ...{ Wake: '<-c.ch', Outer: 'c.Inner()', Inner: 'c.Hit()', Drop: 'delete(c.m, 1)', Wipe: 'clear(c.m)' },
      ...{ Fill: 'copy(c.a, b)', NextRow: '', hidden: '' },
    };
    const code = Object.entries(methods).map(([name, body]) => `func (c *T) ${name}() { ${body} }`);
    const { plan } = await planned([...code, 'func (c T) At(n int) {}', 'func Free(c T) {}'].join('\n'));
    expect(plan.getters).toEqual(['Total', 'Len', 'LastRead']);
  });
});
