import { expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { setAside } from '../../support/languages.js';

it.each([
  [
    'logging',
    'self.app.__audit_log.success(1); log.setLevel(1); structlog.get_logger(a, b).info(1); getlogger().info(1)',
  ],
  ['logging', 'logging.basicConfig(level=1); traceback.print_exc(1)'],
  ['metrics', 'hits.labels(a, b).set(1); ALL_HITS.inc(1)'],
  ['debug-assertion', 'if __debug__: f(1)'],
  ['platform-check', 'x = sys.version_info[0] > 2; x = sys.platform.startswith(a, 1)'],
  ['time-out', 'f(timeout  =  2 * 3)'],
  ['default-encoding', "f(encoding='UTF8')"],
  [
    undefined,
    'catalog.info(1); log.errors(1); my.logging.basicConfig(1); my.traceback.print_exc(1); traceback.print_a.b(1)',
  ],
  [undefined, 'hits.inc(1); myHITS.inc(1); HITS.increase(1); a.labels().setup(1)'],
  [undefined, 'if debug: f(1)\nwhile __debug__: f(1)\nx = f(sys.platform, 1)'],
  [undefined, 'f(no_timeout=1, my_stacklevel=1, self_help=1); f(1, timeout=a)'],
  [undefined, 'f(encoding="utf-16"); f(my_encoding="utf-8"); f(encoding="utf-8" + a)'],
])('gives the rule %s to the literals of %j', async (rule, text) => {
  const literals = (await setAside(python, 'a.py', text)).filter(({ operator }) =>
    /^(number|string)$/.test(operator),
  );
  expect([...new Set(literals.map(({ by }) => by))]).toEqual([rule]);
});

it.each([
  ['if a: log.info("b"); log.info("c")', 'block', 'logging'],
  ['f(timeout=a)', 'statement-removal', undefined],
])('in %j gives %s the rule %s', async (text, operator, by) => {
  expect((await setAside(python, 'a.py', text)).find((each) => each.operator === operator)).toMatchObject({
    by,
  });
});

it.each([
  ['debug-assertion', '`assert`'],
  ['platform-check', 'platform'],
  ['time-out', 'wait'],
  ['warning-origin', 'warning'],
  ['default-encoding', 'UTF-8'],
  ['help-text', 'help text'],
])('gives a reason for %s', (rule, words) => {
  expect(python.noiseRules.find(({ name }) => name === rule)?.reason).toContain(words);
});

it.each([
  'a = 2\nb = f(1,\n  1)  # pragma: no mutate\nc = 2',
  'def f():\n  a = 2\n  b = g(1,\n    1)  # pragma: no mutate',
  'a = f(2,\n  1,  # pragma: no mutate\n  2)',
  'if f(1,\n  1):  # pragma: no mutate\n  a = 2',
  'a = 2\n# pragma: no mutate\nb = 2',
  'a = 2  # no mutate\nb = 2  # a comment',
  'a = 1  # pragma: no mutate block\nb = 2',
  'a = 2\n# pragma: no mutate:  block\nb = 1\nc = 1',
  'if a:\n  b = 2\n  # pragma: no mutate block\nc = 2',
  'a = 2\n# pragma: no mutate block',
  'def f(a=1):  # pragma: no mutate block\n  b = 1\nc = 2',
  '# pragma: no mutate start\na = 1\n# pragma: no mutate start\n# pragma: no mutate end\nb = 2\n# pragma: no mutate end',
  'a = 2\n# pragma: no mutate end\nb = 2',
])('sets aside each 1 and no 2 in %j', async (text) => {
  const found = (await setAside(python, 'a.py', text)).filter(({ operator }) => operator === 'number');
  expect(found.map(({ by }) => by)).toEqual(
    text.match(/\d/g)?.map((digit) => (digit === '1' ? 'Marked with `# pragma: no mutate`.' : undefined)),
  );
});
