import { expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { applyEdit } from '../../../src/model/source.js';
import { proposed, setAside } from '../../support/languages.js';

it.each<[string, string, string[]]>([
  ['arithmetic', 'a // b; a ** b', ['// → *', '** → *']],
  [
    'arithmetic',
    'a + ("b"); a + "b" "c"; a + (b,); a + [b for b in c]; a + b.strip(); a + "bc"[1:]; a + "b" + c',
    [],
  ],
  [
    'arithmetic',
    'a + (b); a - mystr(b); a * strength(b); a / b.splits(); a % b[1:]',
    ['+ → -', '- → +', '* → /', '/ → *', '% → *'],
  ],
  ['arithmetic', 'a + b"bc"[1]', ['+ → -']],
  ['assignment', 'a //= b; a **= b; a ^= b; a += "b"', ['//= → *=', '**= → *=', '^= → &=']],
  ['boundary', 'a == b > c', ['> → >=']],
  ['comparison', 'a < b < c > d == e', ['< → >=', '< → >=', '> → <=', '== → !=']],
  ['identity', 'x = a \\\n  is \\\n  not b is c', ['is \\\n  not → is', 'is → is not']],
  ['logical', 'x = a and b', ['and → or']],
  ['negation', 'x = not a', ['not a → a']],
  ['unary', 'x = -a', ['-a → a']],
  ['boolean', 'f(True, False, None)', ['True → False', 'False → True']],
  ['number', 'f(1, 2.5)', ['1 → 2', '2.5 → 3.5']],
  [
    'negated-condition',
    'if a: b\nelif c: d\nx = e if \\\n f else g',
    ['a → not (a)', 'c → not (c)', 'f → not (f)'],
  ],
  ['condition', 'if TYPE_CHECKING: a\nelif b: c', ['b → True', 'b → False']],
  ['condition', 'x = 1 if(a)else 2', ['(a) →  True ', '(a) →  False ']],
  ['condition', 'x = 1if a else 2', ['a → True', 'a → False']],
  ['operand-removal', 'x = f"{({1} or a)}"', ['{1} or a → {1}']],
  ['call-removal', 'x = f"{sorted([a])}"', ['sorted([a]) → [a]']],
  ['negation', 'x = f"{not{1}}"', ['not{1} →  {1}']],
  [
    'string',
    `f('a', rb"b", "a" 'b', """c""", """""", '', rb'', a["k"])`,
    ["'a' → ''", 'rb"b" → b""', `"a" 'b' → ""`, '"""c""" → ""', "'' → 'mutated'", "rb'' → rb'mutated'"],
  ],
  ['string', `f("" "a", """""" 'a', "a" """""")`, ['"" "a" → ""', `"""""" 'a' → ""`, '"a" """""" → ""']],
  ['array', 'f([a], (a, b), [], ())', ['[a] → []', '(a, b) → ()']],
  ['array', 'del [(a, b)], ((c, d))', []],
  ['object', 'f({a: b}, {})', ['{a: b} → {}']],
  [
    'index',
    'a[0]; a[i]; a[row_index]; a[b - 1]',
    ['0 → 1', 'i → i + 1', 'row_index → row_index + 1', 'b - 1 → (b - 1) + 1'],
  ],
  ['index', 'a[key]; a[token]; a[0, 1]; a[b + c]; a[1:2]; a[b or 1]', []],
  ['slice', 'a[None:1:1]; a[1:0]; a[\\\n:]', ['1 → ', '1 → ', '0 → ']],
  [
    'statement-removal',
    'a[0] = 1; a += 1; a.b: int; a; raise E; del a',
    ['a[0] = 1 → pass', 'a += 1 → pass', 'raise E → pass', 'del a → pass'],
  ],
  [
    'statement-removal',
    'async def f():\n  await a\n  yield 1\n  yield 2',
    ['await a → pass', 'yield 1 → pass', 'yield 2 → pass'],
  ],
  ['statement-removal', 'def f():\n  g("yield")', ['g("yield") → pass']],
  [
    'statement-removal',
    'def f():\n  yield 1\n  def g(): yield 2\n  h = lambda: (yield)',
    ['yield 1 → yield from ()', 'yield 2 → yield from ()'],
  ],
  ['function-body', 'def f(): return\ndef g(): return None\ndef h(): import a\ndef i(): pass', []],
  [
    'function-body',
    'def f(): a(); return\ndef g(): import a; b()',
    ['a(); return → pass', 'import a; b() → pass'],
  ],
  [
    'block',
    'if a: b\nelif c: d\nelse: e\nfor f in g: h\nwhile i: j',
    ['b → pass', 'd → pass', 'e → pass', 'h → pass', 'j → pass'],
  ],
  ['block', 'try: a\nexcept E: b\nfinally: c\nwith d: e\nif f: pass\nif g: ...', ['b → pass', 'c → pass']],
  ['return-value', 'def f():\n  return a\n  return\n  return None', ['a → None']],
  ['loop-control', 'while a: continue', ['continue → break']],
  [
    'null-value',
    'a = g()\ndef f():\n  a.b = g()\n  c: int\n  d = True\n  d = False\n  e = "e"\n  e = "e" "f"\n  h = yield\n  i = j = 1',
    ['1 → None'],
  ],
  ['null-value', 'def f():\n  a = g()\n  b += 1', ['g() → None']],
  ['operand-removal', 'x = a and b; x = a or None; x = a > 1 or b\nif a or b: c', []],
  [
    'call-swap',
    'any(a); floor(a); a.min(); a.all(); math.ceil(a); a.upper()',
    ['any → all', 'floor → ceil', 'min → max', 'all → any', 'ceil → floor', 'upper → lower'],
  ],
  [
    'call-swap',
    'a.lstrip(); a.ljust(); a.removeprefix(); a.partition()',
    ['lstrip → rstrip', 'ljust → rjust', 'removeprefix → removesuffix', 'partition → rpartition'],
  ],
  [
    'call-swap',
    'a.union(); a.issubset(); bisect.bisect_left()',
    ['union → intersection', 'issubset → issuperset', 'bisect_left → bisect_right'],
  ],
  [
    'call-removal',
    'f(copy.deepcopy(a.b), deepcopy(a[0]), copy(g()), sorted("ab"), abs((a)))',
    [
      'copy.deepcopy(a.b) → a.b',
      'deepcopy(a[0]) → a[0]',
      'copy(g()) → g()',
      'sorted("ab") → "ab"',
      'abs((a)) → (a)',
    ],
  ],
  [
    'call-removal',
    'x = sorted(a for a in b), abs(a\n.b), g(\n).lower()',
    ['sorted(a for a in b) → (a for a in b)', 'abs(a\n.b) → (a\n.b)', 'g(\n).lower() → g(\n)'],
  ],
  ['call-removal', 'x = pos.copy(), oslo.lower()', ['pos.copy() → pos', 'oslo.lower() → oslo']],
  ['call-removal', 'a.strip()\nx = os.replace(a), super().copy(), abs(*a), abs(**a), round(number=a)', []],
  ['call-removal', 'x = fabs(a), rounded(a), a.unstrip(), a.titles(), strip(a)', []],
  ['regex', 're.match("^a$", b); regex.sub("^a", b)', ['$ → ', '^ → ']],
  ['regex', 'are.search("^a"); re.searches("^a"); re.search(a); re.search()', []],
  ['regex', String.raw`re.search(r"a\Z")`, [String.raw`\Z → `]],
])('%s in %j', async (operator, text, expected) => {
  const found = await proposed(python, 'a.py', text, operator);
  expect(found.map(({ original, replacement }) => `${original} → ${replacement}`)).toEqual(expected);
});

it.each([
  ['', 'n += 1', '', false],
  ['', 'for n in a: g()', '', false],
  ['', 'g(n := 1)', '', false],
  ['', 'm, n = a', '', false],
  ['', '(m, n) = a', '', false],
  ['', '[m, n] = a', '', false],
  ['', 'with a as n: g()', '', false],
  ['', 'import n; g()', '', false],
  ['', 'import m as n; g()', '', false],
  ['', 'n = 1', 'm = n; g(n=1); n.m = 1; m += n; (m := n)', false],
  ['', 'n = 1', 'n = 2', true],
  ['n', 'n = 1', '', true],
  ['', 'm = 1', '', true],
])(
  'with the parameters %j, empties %j before %j only if a `nonlocal` keeps its variable',
  async (parameters, block, rest, isEmptied) => {
    const text = `def f(${parameters}):\n  if a:\n    ${block}\n  ${rest}\n  def h(): nonlocal n`;
    const found = await proposed(python, 'a.py', text, 'block');
    expect(found.some(({ original }) => original === block)).toBe(isEmptied);
  },
);

it('empties a function together with the `nonlocal` in it', async () => {
  const found = await proposed(python, 'a.py', 'def f():\n  n = 0\n  def g(): nonlocal n', 'function-body');
  expect(found.map(({ definition }) => definition)).toContain('f');
});

it.each([
  'a: Literal[1]\ntype A = Literal[1]\nclass B[T: Literal[1]]: pass',
  'match a:\n  case 1 | "b": pass',
  'print "a"\nexec "b"',
  '__author__ = "a"; __authors__ = ["a"]; __author_email__ = "a"; __version_info__ = (1,); __api_version__ = 1; __all__ += ["a"]',
  'a = logging.getLogger("a"); b = typing.Literal["b"]; c = typing.cast("C", d)',
  '@a\n@typing.overload\ndef f(a=1): return 1',
  'def f(a=1):\n  "a" "b"\n  ...\n  pass',
  'if typing.TYPE_CHECKING: f(1)\nelif "__main__"  ==  __name__: f(1)\nif __name__=="__main__": f(1)\nif "__main__"==__name__: f(1)',
])('leaves %j alone', async (text) => {
  expect(await setAside(python, 'a.py', text)).toEqual([]);
});

it.each([
  'a.__all__ = 5',
  '__all__s = 5',
  'a: TypeAliases = 5',
  'a = MyTypeVar(5)',
  'a = TypeVars(5)',
  'a = MyList[5]',
  'a = Settings[5]',
  'a = cast(int, 5)',
  'a = broadcast(5)',
  'a = castle(5)',
  '"a", f(5)',
  '@overloads\ndef f(): return 5',
  'def f():\n  g(5)\n  raise NotImplementedError',
  'def f(a=5):\n  if a: raise NotImplementedError',
  'if not TYPE_CHECKING: f(5)',
  'if TYPE_CHECKING or a: f(5)',
  'if TYPE_CHECKING: pass\nelse: f(5)',
  'while TYPE_CHECKING: f(5)',
])('takes the number in %j for code', async (text) => {
  expect(await proposed(python, 'a.py', text, 'number')).toMatchObject([{ original: '5' }]);
});

it.each([
  ['if os.name == "nt":\n  a = 5', 'if os.name == "nt":\n  EXIT; a = 5'],
  ['if sys.platform: a\nelif b: c = 5', 'if sys.platform: a\nelif b: EXIT; c = 5'],
  ['if _sys.platform: a\nelse:\n  def f(): g(5)', 'if _sys.platform: a\nelse:\n  EXIT\n  def f(): g(5)'],
  ['if os.name:\n  @a\n  def f(): g(5)', 'if os.name:\n  EXIT\n  @a\n  def f(): g(5)'],
  ['if os.name:\n  @a\n  class A: b = 5', 'if os.name:\n  EXIT\n  @a\n  class A: b = 5'],
  ['def f():\n  if os.name: a = 5', undefined],
  ['while os.name: a = 5', undefined],
  ['if a: b = 5', undefined],
  ['if sys.hexversion > 5: a', undefined],
])('checks whether this platform runs the number in %j by %j', async (text, expected) => {
  const [{ buildProbe }] = await proposed(python, 'a.py', text, 'number');
  expect(buildProbe && applyEdit(text, buildProbe)).toBe(
    expected?.replace('EXIT', '__import__("os")._exit(1)'),
  );
});
