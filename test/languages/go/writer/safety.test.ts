import { describe, expect, it } from 'vitest';
import { readFakes } from '../../../../src/languages/go/test-writer/read/fakes.js';
import { Harm } from '../../../../src/languages/go/test-writer/read/harm.js';
import { dependenciesWith, outlineOf, testsIn } from './support.js';

describe('the standard library', () => {
  const harmfulOf = (members: string) =>
    members
      .split(/\s+/)
      .filter((each) => dependenciesWith().isHarmful(...(each.split('.') as [string, string])));

  it('only computes with these', () => {
    const members = `compress/gzip.NewReader container/list.New crypto.Hash crypto/sha256.Sum256 encoding.TextMarshaler
      encoding/json.Marshal hash.Hash hash/fnv.New32 image.Rect image/color/palette.Plan9 index/suffixarray.New math.Abs
      math/rand/v2.N regexp.Compile regexp/syntax.Parse sync.Mutex sync/atomic.Int64 text/template/parse.New
      unicode.IsUpper unicode/utf8.RuneLen archive/zip.NewReader time.Ticker fmt.Sscan context.WithAfter
      os.ErrNotExist os.IsExist os.ModePerm os.O_RDONLY os.PathError io/ioutil.ReadAll path/filepath.Join
      path/filepath.Split path/filepath.SplitList path/filepath.Separator path/filepath.ListSeparator
      path/filepath.ErrBadPattern path/filepath.SkipDir net.IP net.IPNet net.IPv4 net.IPv4Mask net.ParseIP net.Error
      net.OpError net.ErrClosed net.Addr net.TCPAddr net/http.StatusOK net/http.MethodGet net/http.ErrNoCookie
      net/http.ServeMux net/http.NewServeMux net/http.SameSite net/http.SameSiteLaxMode net/http.MaxBytesReader
      net/http.NewRequest net/http.NewRequestWithContext net/textproto.TrimString database/sql.ErrNoRows
      database/sql.Null database/sql.NullString runtime.KeepAlive syscall.ENOENT`;
    expect(harmfulOf(members)).toEqual([]);
  });

  it('reaches outside, waits or exits with these', () => {
    const members = `crypto/tls.Dial crypto/x509.SystemCertPool log/syslog.New os/exec.Command runtime/debug.SetGCPercent
      os/signal.Notify go/importer.Default log.Fatal log.Fatalln fmt.Scan fmt.Scanf fmt.Scanln text/template.ParseFiles
      archive/zip.OpenReader os.ExpandEnv os.Open os.DevNullErr io/ioutil.ReadFile path/filepath.WalkDir net.Dial
      net.LookupIP net.IPConn net.ResolveTCPAddr net/http.Get net/http.DefaultServeMux net/http.Handle
      net/textproto.Dial database/sql.Open runtime.Goexit syscall.Exit syscall.SIGTERM`;
    expect(harmfulOf(members)).toEqual(members.split(/\s+/));
  });
});

describe("a dependency's F", () => {
  const OTHERS = {
    calm: 'package calm\nfunc Do() {}\n',
    wild: 'package wild\nimport "os"\nfunc Do() { os.Exit(1) }\n',
  };
  const withCode = (code: string) =>
    dependenciesWith({
      ...OTHERS,
      lib: `package lib\nimport ("os"; "strings"; "x.org/calm"; w "x.org/wild")\n${code}\n`,
    });

  it.each([
    'func F() { calm.Do(); strings.Title(a.os.Args); F() }',
    'func F(os int) { a.wipe(os); ergo (1); goal() }\nfunc wipe() { w.Do() }',
    'func F() { g("a \\" os.Exit", `a\nos.Exit`) /* a\n os.Exit */ } // so os.Exit',
    "func F() { g('\"', \"os.Exit\", '\\'') }",
    'var E, F = 1, 2',
    'var ( // why\n\tD, E, F = 1, 2, 3\n)',
    'const (\n\tE = iota\n\tF\n)',
    'func F() {\n\tg(\n\t\t1)\n}\nfunc g() {}',
    'type F struct{}\nfunc (f Other) M() { w.Do() }',
    'var F int\nfunc g() { F = w.Do() }',
  ])('is harmless in %j', (code) => {
    expect(withCode(code).isHarmful('x.org/lib', 'F')).toBe(false);
  });

  it.each([
    'func G() {}',
    'func F() { w.Do() }',
    'func F() { go  run() }',
    'func F() { go (run)() }',
    'import . "x.org/calm"\nfunc F() {}',
    'import "C"\nfunc F() {}',
    'func F() { g("a", os.Args, "b") }',
    'func F() { g(`a`, os.Args, `b`) }',
    'func F() { g(\'"\', os.Args, "b") }',
    'func F() { g(\'\\"\', os.Args, "b") }',
    'func F() { /* a */ os.Exit(1) /* b */ }',
    'func F() {\n\tvar a = os.Args\n}',
    'func F() {\nvariable := os.Args\n}',
    'func F() { file.Close() }\nvar (\n\tname, size, file = os.Open("a")\n)',
    'func F() { file.Close() }\nvar name, size, file = os.Open("a")',
    'type F struct{}\nfunc (self *F) M() { w.Do() }\nfunc (F) N() {}',
    'func F() Box { return 1 }\ntype Box int\nfunc(Box) M() { w.Do() }',
    'func F() { hook() }\nvar hook func()\nfunc init() { hook = w.Do }',
    'var F map[K]T\nfunc init() { F[key].hook = w.Do }',
  ])('is harmful in %j', (code) => {
    expect(withCode(code).isHarmful('x.org/lib', 'F')).toBe(true);
  });

  it('gets the same answer whatever was asked before', () => {
    const dependencies = withCode(
      'func F() { G(); H() }\nfunc G() {}\nfunc H() { w.Do() }\nfunc I() { G() }',
    );
    const answers = [...'FHGIFG'].map((name) => dependencies.isHarmful('x.org/lib', name));
    expect(answers).toEqual([true, true, false, false, true, false]);
  });

  it('is taken for harmful if it leads to more than can be read', () => {
    const names = Array.from({ length: 1_501 }, (_, at) => `a${at}`).join(', ');
    expect(withCode(`var ${names} int\nfunc F() { use(${names}) }`).isHarmful('x.org/lib', 'F')).toBe(true);
  });

  it.each([
    ['const F Level = 1', true],
    ['const (\n\tE   Level   = iota\n\tF\n)', true],
    ['const F = 1', false],
    ['const F int = 1', false],
    ['var F Level = 1', false],
    ['const G Level = 1', false],
    ['const F Level = 1 << 63', false],
  ])('in %j is a constant that a test can name: %s', (code, expected) => {
    expect(withCode(code).isTypedConstant('x.org/lib', 'F')).toBe(expected);
  });
});

describe('a guard', () => {
  it.each([
    ['func asm()\nfunc F() { asm() }', ['asm()']],
    ['func F() { L: os.Exit(1) }', ['{ L: os.Exit(1) }']],
    ['func F() { if a { b(); os.Exit(1) } }', ['os.Exit(1)']],
    ['type Log os.File\nfunc F() { var l Log }', ['var l Log']],
    [
      'type A struct{ b B }\ntype B struct{ C }\ntype C os.File\nfunc F() { a.b.Do(); a.c.Do() }',
      ['a.b.Do()'],
    ],
    ['type A struct{ f os.File; n int }\nfunc F() { use(A{}, a.n) }', []],
    ['type Open func() os.File\ntype I interface{ M(os.File) }\nfunc F(o Open, i I) {}', []],
    ['var quit = func() { os.Exit(1) }\nfunc F() { quit() }', ['os.Exit(1)']],
    ['var out = os.Stdin\nfunc F(out int) { use(out) }\nfunc G() { out := 1 }', []],
    [
      'var db, n = open(), 1\nfunc open() T { return os.Open() }\nfunc F() { db.Do() }',
      ['return os.Open()', 'db.Do()'],
    ],
    ['var hook = open\nfunc open() { os.Open() }\nfunc F() { hook() }', ['os.Open()']],
    ['var a = open()\nfunc (T) open() { os.Open() }\nfunc F() { a.Do() }', ['os.Open()']],
    ['var a = calm()\nfunc open() { b = os.Open() }\nfunc F() { a.Do(b) }', ['b = os.Open()']],
    ['var (\n\tn int\n)\nfunc Up() { n++ }\nfunc Down() { (n)-- }\nfunc up() { n++ }', ['n++', '(n)--']],
    ['var all T\nfunc Set() { b, all.m[k] = 1, 2 }\nfunc Own(all T) { all = 1 }', ['b, all.m[k] = 1, 2']],
    ['var _ = 1\nfunc F() { _ = 1 }', []],
    ['import . "os/exec"\nfunc F() { Command("a"); local(); use(Name) }', ['Command("a")']],
    ['import . "strings"\nfunc F() { Title("a") }', []],
  ])('in %j stands before %j', async (code, expected) => {
    const outline = await outlineOf(`import "os"\n${code}`);
    const places = new Harm(outline, dependenciesWith()).placesIn(outline.files[0]);
    expect([...places].map(({ text }) => text)).toEqual(expected);
  });

  it("is not needed to make other packages' plain values", async () => {
    const outline = await outlineOf(
      'import ("os"; "math/big"; "net"; "sort")\nfunc F(a big.Int, b net.IP, c os.File) { sort.Ints(d) }',
    );
    const harm = new Harm(outline, dependenciesWith());
    expect([...harm.harmless].sort()).toEqual(['bytes', 'math/big', 'net.IP', 'net/url', 'strings', 'time']);
  });
});

describe("the fakes of a package's tests", () => {
  const FAKE = 'type fake struct{}\nfunc (f *fake) Get() {}\n';

  it.each<[string, string[], string[]]>([
    ['type fake struct{}\nfunc newFake() fake { return fake{} }', [], []],
    [
      `${FAKE}type row struct{}\nfunc newFake() *fake { return nil }\nfunc newRow() row {}`,
      ['fake'],
      ['newFake'],
    ],
    [
      `${FAKE}func (fake) Clone() fake {}\nfunc both() (fake, error) {}\nfunc of[T any]() fake {}`,
      ['fake'],
      [],
    ],
    [`${FAKE}func newFake() fake { os.Exit(1) }`, ['fake'], []],
    [`${FAKE}func (fake) Put() { os.Exit(1) }`, [], []],
    [`${FAKE}func (fake) Put() { a() }\nfunc a() { b() }\nfunc b() { os.Exit(1) }`, [], []],
    [`${FAKE}func (fake) Put() { connection.Send() }`, [], []],
    [`${FAKE}func broken() { ) }`, [], []],
    ['type box[T any] struct{}\nfunc (b box[T]) Get() {}\ntype alias = T\nfunc (alias) Get() {}', [], []],
  ])('in %j are %j, made by %j', async (code, types, makers) => {
    const tests = [testsIn('package shop\n', 'b_test.go'), testsIn(`package shop\nimport "os"\n${code}\n`)];
    const fakes = await readFakes(tests, new Set(['connection']), dependenciesWith());
    expect([fakes.types, fakes.makers.map(({ name }) => name)]).toEqual([types, makers]);
  });
});
