import { describe, expect, it } from 'vitest';
import { importsOf, usualName } from '../../../../src/languages/go/test-writer/read/imports.js';
import {
  literalsIn,
  MAY_OVERFLOW,
  withoutImports,
} from '../../../../src/languages/go/test-writer/read/literals.js';
import { outlineOf, testsIn } from './support.js';

describe('imports', () => {
  it('are read past comments, up to the first declaration', () => {
    const text =
      'package p // see "a"\n/* not\n"b" */\nimport "fmt"\nimport (\n\tmy_io  "x.org//io"\n\t."c"\n\t`d`\nvariant "type"\n)\nvar e = "f"\n';
    expect(importsOf(text)).toEqual([
      { path: 'fmt', offset: text.indexOf('"fmt"') },
      { path: 'x.org//io', alias: 'my_io', offset: text.indexOf('my_io') },
      { path: 'c', alias: '.', offset: text.indexOf('."c"') },
      { path: 'd', offset: text.indexOf('`d`') },
      { path: 'type', alias: 'variant', offset: text.indexOf('variant') },
    ]);
  });

  it.each([
    ['net/http', 'http'],
    ['math/rand/v2', 'rand'],
    ['x.org/client/v12', 'client'],
    ['gopkg.in/yaml.v3', 'yaml'],
  ])('name %s as %s', (path, name) => expect(usualName(path)).toBe(name));

  it('are no source of words', () => {
    expect(withoutImports('package p\nimport "a/type"\nconst b = "c"')).toBe('const b = "c"');
  });
});

describe('the literals that an input may be compared with', () => {
  it.each<[string, object]>([
    ['a == "on" || b == `o\r\nff` || c == \'x\' || a == "on"', { words: ['on', 'o\nff', 'x'] }],
    [String.raw`"\a\b\f\n\r\t\v\"\\", '\''`, { words: ['\x07\b\f\n\r\t\v"\\', "'"] }],
    [String.raw`"\x41\u00e9\U0001F600\101", ` + '`\\n`', { words: ['Aé😀A', '\\n'] }],
    ['a // so "b" 1\n/* "c"\n2 */ "d" /* e */', { words: ['d'] }],
    ['f(1_000, 2.5, 0x1F, 2.5, a1, b.c2, 3i)', { numbers: [1000, 2.5, 31] }],
    ['f(1e-9, 2.5E+3, .5, 0x1e-3, 0x1p-2, 4-7)', { numbers: [1e-9, 2500, 0.5, 30, 3, 4, 7] }],
    ['f(0644, 0o17, 0, 0.5, 100)', { numbers: [420, 15, 0, 0.5, 100] }],
    [
      't.Error("a"); t.Fatalf("b"); t.Fatal("b"); t.Log("c"); t.Skip("d"); fmt.Println("e"); fmt.Print("f")',
      {},
    ],
    ['errors.New("a"); panic("b"); t.Errorf("c"); t.Run("d", f("e"))', { words: ['e'] }],
    ['f("%v", "a %+v", "%q", "%d", "5%")', { words: ['%d', '5%'] }],
    [`f("${'a'.repeat(80)}", "${'b'.repeat(81)}")`, { words: ['a'.repeat(80)] }],
    [
      'regexp.MustCompile(\n\t`a+`); re.CompilePOSIX("b"); regexp.MatchString("c", "d")',
      { patterns: ['a+', 'b', 'c'], words: ['d'] },
    ],
  ])('in %j', (code, expected) => {
    expect(literalsIn(code)).toEqual({ words: [], numbers: [], patterns: [], ...expected });
  });

  it.each([
    ...[
      '1<<63',
      '1 << 70',
      '1 << 100',
      'math.MaxUint64',
      '0xFFFFFFFFFFFFFFFF',
      '9999999999999999999',
      '^uint(0)',
    ].map((code) => [code, true] as const),
    ...['1 << 62', '1 << 8', '0xFFFF', '1000', 'math.MaxInt32'].map((code) => [code, false] as const),
  ])('%s may not fit an int: %s', (code, expected) => expect(MAY_OVERFLOW.test(code)).toBe(expected));
});

describe('a test file', () => {
  it('has its tests, each to the end of its last line', () => {
    const tests = [
      'func TestShort(t *testing.T) { if a { b() } }\n',
      'func Test(test *T){\n\tif a {\n\t}\n\tb(`\n}\n`, \'`\', "\\"`") // `\n/*\n}\n*/\n} \r\n',
      'func TestLast(t *testing.T) { a() }',
    ];
    const others = 'func TestMain(m *testing.M) {\n}\n// func TestOld(t *testing.T) {}\n';
    const text = `package shop\n${tests[0]}${others}${tests[1]}\n${tests[2]}`;
    expect(testsIn(text).tests.map(({ name, end }) => [name, end])).toEqual(
      ['TestShort', 'Test', 'TestLast'].map((name, at) => [name, text.indexOf(tests[at]) + tests[at].length]),
    );
  });

  it('has the words of its code alone', () => {
    const { words } = testsIn(
      "package shop // a b\nvar größe_2 = f(\"c \\\" d\", 'e', '\\n', `g h`, /* i j */ k)",
    );
    expect([...words]).toEqual(['package', 'shop', 'var', 'größe_2', 'f', 'k']);
  });

  it.each([
    ['// A note.\npackage shop_test\n', true],
    ['package shop // not package shop_test\n', false],
    ['package shop_testing\n', false],
  ])('%j is outside the package: %s', (text, expected) => expect(testsIn(text).isExternal).toBe(expected));
});

it('outlines a function with its receiver first', async () => {
  const { functions } = await outlineOf(
    'func (c *Cart[T]) Add(a, b int, _ ...T) (bool, error) { c.put(Item{a}) }',
  );
  expect(functions).toMatchObject([
    {
      key: 'Cart.Add',
      parameters: [
        { name: 'c', type: '*Cart[T]' },
        { name: 'a', type: 'int' },
        { name: 'b', type: 'int' },
        { name: '_', type: 'T' },
      ],
      results: [
        { name: '', type: 'bool' },
        { name: '', type: 'error' },
      ],
    },
  ]);
  expect([...functions[0].mentions]).toEqual(['c', 'put', 'Item', 'a']);
});
