import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { applyEdit } from '../../../src/model/source.js';
import { describeWith, mutated, setAside } from '../../support/languages.js';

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

const TRICKY = String.raw`
async def f(a, *b, c=-1, d: int = 2**-3, **e):
    global g
    if(a)and not(b):return[1,*b]
    elif (n := len(b)) > 1 or"a"in{1}or not-a: return*b, 1
    x = yield_ = a if(b)else{1: 2, **e}
    x = a \
        < b \
        is not \
        c
    x = f"{a or {1: 2}} {a!r:>{c + 1}} {a[1:]=} {'a' if a<b else 'b'} {not{1}} {(lambda: 1)()}"
    x = (a
        .strip()  # why
        .lower())
    x = abs(1).real, round(y for y in b), sorted(*b), 1if a else 2, 0x1f, 1_0.5e3j, 0.5
    x[1:2, ::3] = print(*b, sep="" "a", **e,), g(a=1,), g(
        a=1  # why
    )
    async with a as (b, c), d as [e]: await a; await(b)
    while True:
        try: continue
        except (A, B) as error: raise C("a") from error
        else: break
        finally: del a[0], (b, c)
    return [y async for y in a if y if not y], {*b}, (*b,)

def h(a):
    n = 0
    def inner():
        nonlocal n
        n += 1
        yield from a
    class C(A, b=1): x: int = 1; y = lambda a=1: (yield)
    x = yield a
    x = *a, 1
    re.sub(rb"^a\\$", b"", a or(b))
`;

describeWith('Python', 'python3 --version', () => {
  it('compiles every mutant of tricky code', async () => {
    const parsed = await python.parse({ path: 'a.py', text: TRICKY, encoding: 'utf8' });
    const candidates = parsed.candidates(new Set(python.operators.map(({ name }) => name)));
    const check = `import json, sys
for text in json.load(sys.stdin):
    try: compile(text, "a.py", "exec")
    except SyntaxError as error: print(error.msg, text.splitlines()[error.lineno - 1])`;
    const input = JSON.stringify([TRICKY, ...candidates.map((each) => applyEdit(TRICKY, each))]);
    expect(parsed.faults).toEqual([]);
    expect(candidates.length).toBeGreaterThan(100);
    expect(execFileSync('python3', ['-Wignore', '-c', check], { input, encoding: 'utf8' })).toBe('');
  });
});
