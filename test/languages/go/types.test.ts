import { describe, expect, it } from 'vitest';
import { mutantsOf, table } from './mutating.js';

const TYPES = `type Word string
type Alias = Word
type Words []Word
type Box[T any] struct{ title Word; size int }
type Loop Loop
type Teller interface{ Tell() string }
func (b Box[T]) Say() (string, error)
func greet() string
`;

describe('the zero value of a type', () => {
  it.each([
    ['string, Alias', '"", ""'],
    ['uint, int64, uintptr, rune, time.Duration', '0, 0, 0, 0, 0'],
    ['float32, complex128, bool', '0, 0, false'],
    ['error, any, io.Reader, context.Context, Teller, Words', 'nil, nil, nil, nil, nil, nil'],
    ['*T, map[K]V, chan T, func()', 'nil, nil, nil, nil'],
    ['time.Time, [2]int, Box[int]', 'time.Time{}, [2]int{}, Box[int]{}'],
  ])('of %s is %s', async (types, zeros) => {
    const [mutant] = await mutantsOf('function-body', `${TYPES}func f() (${types}) { panic(1) }`);
    expect(mutant.split(') { return ')[1]).toBe(`${zeros} }`);
  });

  it.each([
    ...['Loop', 'substring', 'stringer', 'point', 'interval', 'myfloat32', 'float32s'],
    ...['abool', 'boolean', 'company', 'errorList', 'mytime.Time', 'time.Timer'],
  ])('of %s, which the file does not tell, is made with new', async (type) => {
    const [mutant] = await mutantsOf('function-body', `${TYPES}func f() ${type} { panic(1) }`);
    expect(mutant).toContain(`{ return *new(${type}) }`);
  });
});

describe('a +', () => {
  const PARAMETERS =
    's string, n int, w Alias, ws Words, m map[string]int, b Box[int], t Teller, rest ...string';
  const sumsIn = async (statements: string) =>
    (await mutantsOf('arithmetic', `${TYPES}func f(${PARAMETERS}) { ${statements} }`)).length;

  it.each([
    ...['`a`', '(s)', 'w', 'ws[0]', 's[1:]', 'ws[1:][0]', 'b.title', 't.Tell()', 'b.Say()', 'greet()'],
    ...[
      'Word(x)',
      'string(x)',
      'x.(string)',
      'make([]string, 1)[0]',
      '[]string{}[0]',
      'greeting()[0:1].Name()',
    ],
    ...['fmt.Sprint(x)', 'fmt.Sprintf(x)', 'strconv.Itoa(x)', 'strconv.Quote(x)', 'strconv.QuoteRune(x)'],
    ...['strconv.FormatInt(x)', 'strings.Repeat(x)', 'path.Base(x)', 'filepath.Base(x)', 'os.Getenv(x)'],
    ...['url.QueryEscape(x)', 'x.String()', 'x.EncodeToString(y)', 'x.Error()', 'fmt.Sprint(x)[1:]'],
    ...['fileName', 'x.Dir', '(x + "a")', '("a" + x)'],
  ])('joins strings beside %s', async (operand) => {
    expect(await sumsIn(`use(${operand} + y)`)).toBe(0);
  });

  it.each([
    'x',
    'names',
    'rest[0].n',
    'x.Stringer()',
    'myfmt.Sprint(x)',
    'strings.Fields(x)[0].n',
    'Words(x)',
  ])('may add numbers beside %s', async (operand) => {
    expect(await sumsIn(`use(${operand} + y)`)).toBe(1);
  });

  // Alone, `name` would be taken for a string.
  it.each([
    ...['1', "'a'", '1.5', '2i', 'n', '-n', 's[0]', 'm[s]', 'b.size', 'int64(x)', 'float64(x)', '(x << y)'],
    ...[
      'len(x)',
      'x.Len()',
      'strings.Index(x)',
      'bytes.LastIndexByte(x)',
      'strings.Count(x)',
      'math.Sqrt(x)',
    ],
    'strings.Compare(x, y)',
  ])('adds numbers beside %s', async (operand) => {
    expect(await sumsIn(`use(name + ${operand})`)).toBe(1);
  });

  it.each(['x[0]', 'length(x)', 'golen(x)', 'x.Length()', 'mymath.F(x)', '(x + dir)'])(
    'goes by the names beside %s',
    async (operand) => {
      expect(await sumsIn(`use(name + ${operand})`)).toBe(0);
    },
  );

  it.each([
    ['var a Word; use(a + y)', 0],
    ['var a, c = 1, "c"; use(a, c + y)', 0],
    ['var a, c = 1, "c"; use(a + y, c)', 1],
    ['a, c := 1, "c"; use(a, c + y)', 0],
    ['const a = "a"; use(a + y)', 0],
    ['a := ws; c := a[0]; use(c + y)', 0],
    ['for k := range m { use(k + y) }', 0],
    ['for _, v := range m { use(name + v) }', 1],
    ['for _, v := range ws { use(v + y) }', 0],
    ['for k := range ws { use(k + y) }', 1],
    ['for idx := range x { use(name + idx) }', 1],
    ['for item := range x { use(name + item) }', 0],
    ['for uri := range x { use(name + uri) }', 0],
    ['i := g(); use(name + i)', 0],
    ['{ s := 1; use(s + y) }', 1],
    ['{ s := 1; use(s) }; use(s + y)', 0],
    ['{ use(s + y); s := 1; use(s) }', 0],
    ['type Word int; use(w + y)', 0],
  ])('in %s makes %i mutants', async (statements, count) => {
    expect(await sumsIn(statements)).toBe(count);
  });

  table([
    ['arithmetic', 'func f() { use(a + y) }\nvar (\n\ta = "a"\n)'],
    ['arithmetic', 'var a, b = b, a\nvar c = a «+» b', '-'],
  ]);
});

describe('an index moves only if it is a number', () => {
  table([
    ['index', 'func f(a []T) { use(a[«k»]) }', 'k + 1'],
    ['index', 'func f() { use(a[«len(a)-1»]) }', '(len(a)-1) + 1'],
    ['index', 'func f() { use(a[«i<<1»]) }', '(i<<1) + 1'],
    ['index', 'func f() { use(a[«i>>1»]) }', '(i>>1) + 1'],
    ['index', 'func f() { use(a[b == 1], a[b < 1], a[b && c], a[true], a[1.5], a[b + c]) }'],
  ]);
});
