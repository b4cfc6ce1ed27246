import { describe, expect, it } from 'vitest';
import { fakeFilesOf, registryOf } from '../../../../src/languages/go/test-writer/plan/registry.js';
import { dependenciesWith, outlineOf, SHOP } from './support.js';

async function registered(code: string, { seesUnexported = false, other = '', dependencies = {} } = {}) {
  const outline = await outlineOf(code, other);
  const surface = { functions: outline.functions, harmful: new Set(['Harmful']), seesUnexported };
  return registryOf(SHOP, outline, surface, dependenciesWith(dependencies));
}

describe('the file that hands a package to the search', () => {
  it('has one item to a line', async () => {
    const code = `import ("net/url"; lv "x.org/level")
type Tier int
const Gold Tier = 1
var Default Tier
func (t *Tier) Set(to url.URL, _ bool) (n int, err error) { use(lv.High, lv.High, lv.Plain, lv.Low(1), other.Low) }`;
    const level = 'package level\nconst High Level = 1\nconst Low Level = 2\nconst Plain = 1';
    expect(await registered(code, { dependencies: { level } })).toBe(`package shop
import mutagateSearch "example.com/shop/mutagatesearch"
import mutagateTesting "testing"
import mutagateMaker0 "net/url"
import mutagateOwner0 "x.org/level"
func TestMutagateSearch(t *mutagateTesting.T) { if err := mutagateSearch.Run(); err != nil { t.Fatal(err) } }
func init() { mutagateSearch.Register(mutagateSearch.Package{Path: "example.com/shop", Name: "shop", Switch: MutagateSwitch,
Funcs: []mutagateSearch.Func{
{Name: "Tier.Set", Value: (*Tier).Set, Spelling: "", Params: []string{"t", "to", "_"}, Results: []string{"int", "error"}, ResultNames: []string{"n", "err"}, Returned: []mutagateSearch.Named{}},
{Name: "net/url.Parse", From: "net/url", Value: mutagateMaker0.Parse, Params: []string{"rawURL"}, Samples: [][]string{[]string{"https://example.com/a?b=c", "/a/b"}}},
}, Types: []interface{}{
(*Tier)(nil),
}, Constants: []mutagateSearch.Named{
{"Gold", Gold},
{"«x.org/level level»High", mutagateOwner0.High},
}, Variables: []mutagateSearch.Named{
{"Default", &Default},
}}) }
`);
  });

  it.each([
    ['net/http', 'http.ResponseWriter', 'net/http/httptest.NewRecorder', ''],
    [
      'net/http',
      '*http.Request',
      'net/http/httptest.NewRequest',
      'requestMethod requestTarget requestBody GET POST PUT DELETE /',
    ],
    ['math/big', '*big.Int', 'math/big.NewInt', 'n'],
    ['net', 'net.IP', 'net.ParseIP', 'ip 192.0.2.1 2001:db8::1'],
    ['net/netip', 'netip.Addr', 'net/netip.MustParseAddr', 'ip 192.0.2.1 2001:db8::1'],
    ['regexp', '*regexp.Regexp', 'regexp.MustCompile', 'pattern a+ [0-9]+'],
    ['bufio', '*bufio.Reader', 'bufio.NewReader', 'r'],
    ['x.org/big', '*big.Int', undefined, undefined],
    ['net', 'net.IPMask', undefined, undefined],
  ])('with %s, makes a %s by %s', async (path, type, maker, words) => {
    const text = await registered(`import ("io"; "${path}")\nfunc F(a int, b ${type}) {}`);
    const [, name, rest] = /Name: "(.*)", From: .* Params(.*)/.exec(text) ?? [];
    expect([
      name,
      rest
        ?.split('"')
        .filter((_, at) => at % 2 === 1)
        .join(' '),
    ]).toEqual([maker, words]);
  });

  it.each([
    [false, 'Tier Box[int] A B C Open'],
    [true, 'Tier Box[int] A B C d Open errShut'],
  ])('where tests see unexported names (%s), lists %s', async (seesUnexported, names) => {
    const code = `type (Tier int; Box[T any] struct{}; Shown[T fmt.Stringer] int; I interface{}; Harmful int)
const (A Tier = iota; B; C = Tier(7); d; Plain = 1; Same; Sized int = 1)
var Open, errShut, error2, myerrA, Harmful T`;
    const text = await registered(code, { seesUnexported, other: 'import "C"\nimport "io"\ntype FromC int' });
    expect(text.match(/(?<=^\(\*).*(?=\)\(nil)|(?<=^\{")\w+/gm)?.join(' ')).toBe(names);
  });

  it.each([
    ['F[T any](a T)', 'F[int]', 'F'],
    ['F[T any, U interface{}](a T)', 'F[int, int]', 'F[int, int]'],
    ['F[T cmp.Ordered](a ...T)', 'F[int]', 'F[int]'],
    ['F[T ~string | ~int](a T)', 'F[int]', 'F'],
    ['F[T ~int64 | ~uint](a T)', 'F[int64]', 'F'],
    ['F[A constraints.Float, B constraints.Unsigned](a A, b B)', 'F[float64, uint]', 'F'],
    ['F[M ~map[Key]V, Key comparable, V Number](a M)', 'F[map[int]float32, int, float32]', 'F'],
    ['F[T Tier](a T)', 'F[Tier]', 'F'],
    ['(b Box[T]) F()', '(Box[int]).F', ''],
    ...[
      'F[T Shown]()',
      'F[T fmt.Stringer]()',
      'F[T any, P *T,]()',
      'F[S ~[]E, E Shown]()',
      'F[T []T]()',
      '(Unknown) F()',
    ].map((signature) => [signature, undefined, undefined]),
  ])('calls %s as %s, and writes it as %j', async (signature, value, spelling) => {
    const types = `type Tier int
type Box[T any] struct{}
type Number interface {
\t// Or more (one day).
\t~float32 | ~float64
}
type Shown interface{ String() string }`;
    const text = await registered(`${types}\nfunc ${signature} {}`);
    const [, ...found] = /Value: (.*), Spelling: "(.*?)"/.exec(text) ?? [];
    expect([found[0], found[1]]).toEqual([value, spelling]);
  });

  it.each([
    ['return Low', '{"Low", Low}, {"High", High}'],
    ['use(Two)\n\ta = One', '{"One", One}, {"Two", Two}'],
    ['return One', '{"One", One}'],
    ['return a == One', ''],
    ['return One + 1', ''],
    ['return Small', ''],
  ])('names the result of %j by %j', async (body, constants) => {
    const code = `const (Low = iota; High; hidden)\nconst (One = 1; Two = 2)\nconst (Small = 1; Huge = 1 << 64)`;
    expect(await registered(`${code}\nfunc F() int {\n\t${body}\n}`)).toContain(
      `ResultNames: []string{}, Returned: []mutagateSearch.Named{${constants}}}`,
    );
  });
});

it('hands over the fakes from the package that declares them', async () => {
  const { functions: makers } = await outlineOf('func newA(n int) a {}\nfunc newB() b {}');
  const [none, some] = [
    { types: [], makers: [] },
    { types: ['a', 'b'], makers },
  ];
  expect(fakeFilesOf(SHOP, { internal: none, external: some })).toEqual([
    {
      path: 'shop/mutagate_with_external_fakes_test.go',
      text: `package shop_test
import mutagateSearch "example.com/shop/mutagatesearch"
func init() { mutagateSearch.AddFakes([]interface{}{(*a)(nil), (*b)(nil)}, []mutagateSearch.Func{{Name: "external.newA", From: "example.com/shop_test", Value: newA, Params: []string{"n"}}, {Name: "external.newB", From: "example.com/shop_test", Value: newB, Params: []string{}}}) }
`,
    },
  ]);
  expect(fakeFilesOf(SHOP, { internal: some, external: none })).toMatchObject([
    { text: expect.stringMatching(/^package shop\n/) },
  ]);
});
