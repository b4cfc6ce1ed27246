import { describe, expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { mutated, setAside } from '../../support/languages.js';

const inFunction = (body: string) => `def f(a):\n    ${body}\n`;

describe('operators', () => {
  it.each<[string, string, string[]]>([
    ['boundary', 'x = 0 < a <= 9', ['x = 0 <= a <= 9', 'x = 0 < a < 9']],
    ['identity', 'x = a is not None', ['x = a is None']],
    ['membership', 'x = a in b or c not  in d', ['x = a not in b or c not  in d', 'x = a in b or c in d']],
    ['arithmetic', 'x = f"{a + 1:>{b + 1}}"', ['x = f"{a - 1:>{b + 1}}"']],
    ['arithmetic', 'x = "%d" % a, [0] * a, str(a) + b', []],
    ['condition', 'while(a):b()', ['while False:b()']],
    ['condition', 'x = [a for a in b if a]', ['x = [a for a in b if True]', 'x = [a for a in b if False]']],
    [
      'slice',
      'x = a[1:-1], a[0:], a[::2]',
      ['x = a[:-1], a[0:], a[::2]', 'x = a[1:], a[0:], a[::2]', 'x = a[1:-1], a[0:], a[::]'],
    ],
    ['argument-removal', 'g(a, b=1, **c)', ['g(a, **c)', 'g(a, b=1)']],
    ['operand-removal', 'x = a or "guest"', ['x = a']],
    ['call-removal', 'x = abs(a - b) * c.strip()', ['x = (a - b) * c.strip()', 'x = abs(a - b) * c']],
    ['call-swap', 'x = min(a).startswith(b)', ['x = min(a).endswith(b)', 'x = max(a).startswith(b)']],
    ['null-value', inFunction('x = g(a)'), [inFunction('x = None')]],
    ['null-value', 'x = None', ['x = ""']],
    ['regex', 're.search(r"^a$", b)', ['re.search(r"a$", b)', 're.search(r"^a", b)']],
    [
      'string',
      'x = {"k": b"v"}, f"{a}", ""',
      ['x = {"k": b""}, f"{a}", ""', 'x = {"k": b"v"}, "", ""', 'x = {"k": b"v"}, f"{a}", "mutated"'],
    ],
    ['array', 'with a as (b, c): del (d, e); [f, g] = {h}', ['with a as (b, c): del (d, e); [f, g] = set()']],
    ['statement-removal', 'a.b = 1; c = 2; d()', ['pass; c = 2; d()', 'a.b = 1; c = 2; pass']],
    ['function-body', inFunction('"""Doc."""\n    return a'), [inFunction('"""Doc."""\n    pass')]],
    ['function-body', inFunction('yield a'), [inFunction('yield from ()')]],
    ['function-body', `async ${inFunction('yield a')}`, [`async ${inFunction('False and (yield)')}`]],
    ['function-body', 'x = lambda a: a', ['x = lambda a: None']],
    ['await-removal', `async ${inFunction('await a')}`, [`async ${inFunction('a')}`]],
    ['loop-control', 'for a in b: break', ['for a in b: continue']],
    ['switch-case', 'match a:\n  case 1: b()\n  case _: pass', ['match a:\n  case 1: pass\n  case _: pass']],
    ['block', inFunction('if a: n = 0\n    def g(): nonlocal n'), []],
  ])('%s in %j', async (operator, text, expected) => {
    expect(await mutated(python, 'a.py', text, operator)).toEqual(expected);
  });

  it.each([
    'if TYPE_CHECKING:\n    X = a + 1',
    'if __name__ == "__main__":\n    main(1)',
    '__all__ = ["a"]\n__all__.append("b")\n__version__ = "1"',
    '@overload\ndef f(a: Literal["x"] = "x") -> "A": ...',
    '@abstractmethod\ndef f(self, a=1):\n    raise NotImplementedError("f")',
    '@route("/a", b=1)\nclass A(B, total=False):\n    """Doc."""\n    c: "int"',
    'T = TypeVar("T", bound="A")\nU = Callable[[int], "A"]\nV: TypeAlias = "A"\nx = cast("A", y)',
  ])('leaves %j alone', async (text) => {
    expect(await setAside(python, 'a.py', text)).toEqual([]);
  });
});

describe('noise', () => {
  it.each([
    ['logging', 'if a > 1:\n    _LOGGER.info("%d", a + 1)'],
    ['waiting', 'await asyncio.sleep(a * 2)\n'],
    ['debug-assertion', 'assert a > 1, "small"'],
    ['platform-check', 'x = sys.version_info >= (3, 9)'],
    ['time-out', 'x = get(a, timeout=5)'],
    ['warning-origin', 'x = warn(a, stacklevel=2)'],
    ['default-encoding', 'x = open(a, encoding="utf-8")'],
    ['help-text', 'x = option(a, help="Says more.")'],
  ])('%s', async (rule, text) => {
    expect(new Set((await setAside(python, 'a.py', text)).map(({ by }) => by))).toEqual(new Set([rule]));
  });
});

describe('pragmas', () => {
  it.each([
    ['a = 1  # pragma: no mutate\nb = 2', ['2']],
    ['a = g(\n    1,\n)  # pragma: no cover, no mutate\nb = 2', ['2']],
    ['if a > 1:  # pragma: no mutate\n    b = 2', ['2']],
    ['if a > 1:  # pragma: no mutate block\n    b = 1\nelse:\n    b = 2', ['2']],
    ['def f():\n    a = 2\n    # pragma: no mutate block\n    b = 1\n    c = 1\nd = 3', ['2', '3']],
    ['a = 2\n# pragma: no mutate start\nb = 1\n# pragma: no mutate end\nc = 3', ['2', '3']],
    ['# pragma: no mutate start\na = 2', ['2']],
  ])('%j', async (text, left) => {
    const numbers = (await setAside(python, 'a.py', text)).filter(
      ({ operator, by }) => operator === 'number' && !by,
    );
    expect(numbers.map(({ original }) => original)).toEqual(left);
  });
});

it('tells source from tests and tooling', () => {
  const paths = [
    'src/a/b.py',
    'a/testing.py',
    'test_a.py',
    'a/tests.py',
    'conftest.py',
    'setup.py',
    'a/migrations/b.py',
  ];
  expect(paths.filter((path) => python.isSource({ path, text: '', encoding: 'utf8' }))).toEqual(
    paths.slice(0, 2),
  );
});
