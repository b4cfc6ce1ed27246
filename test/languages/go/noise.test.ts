import { describe, expect, it } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import { setAside } from '../../support/languages.js';
import { file, HEAD } from './mutating.js';

async function rulesFor(statements: string, operator: string) {
  const found = await setAside(go, 'a.go', `${HEAD}func f(n int, x float64) { ${statements} }`);
  return found.filter((each) => each.operator === operator).map(({ by }) => by);
}

describe('noise', () => {
  it.each([
    ['klog.V(2).InfoS("a")', 'logging'],
    ['zap.L().Debug("a", zap.Int("n", n), zap.Uint8("b", uint8(n)))', 'logging'],
    ['log.Debug().Uint64("n", uint64(n)).Uint("m", uint(n)).Send()', 'logging'],
    ['log.\n\t\tWithField("n", n).\n\t\tWarn("a")', 'logging'],
    ['log.Print(minify(n))', undefined],
    ['log.Print(admin(n))', undefined],
    ['log.Print(a.Save())', undefined],
    ['hits.With(labels).Add(1)', 'metrics'],
    ['hitCounter.Inc()', 'metrics'],
    ['s.queueGauge.Dec()', 'metrics'],
    ['sizeHistogram.Observe(x)', 'metrics'],
    ['s.Metrics.Hits.Inc()', 'metrics'],
    ['timer.ObserveDuration()', 'metrics'],
    ['span.End()', 'metrics'],
    ['lifespan.End()', undefined],
    ['span.EndOfLine()', undefined],
    ['counter.Increase()', undefined],
    ['a.With(b).Setup()', undefined],
    ['runtime.Gosched()', 'waiting'],
    ['b.Grow(n)', 'capacity-hint'],
    ['b.GrowTree(n)', undefined],
    ['defer res.Body.Close()', 'deferred-release'],
    ['defer ticker.Stop()', 'deferred-release'],
    ['defer idleTimer.Stop()', 'deferred-release'],
    ['defer file.Close()', undefined],
    ['defer cancel().Wait()', undefined],
    ['cancel()', undefined],
  ])('removing %s is set aside by %s', async (statement, rule) => {
    expect(await rulesFor(statement, 'statement-removal')).toEqual([rule]);
  });

  it.each([
    ['use(make(map[K]V, n+1))', 'arithmetic', 'capacity-hint'],
    ['use(make(chan T, n+1))', 'arithmetic', undefined],
    ['use(a, b, n+1)', 'arithmetic', undefined],
    ['n /= 1', 'assignment', 'neutral-operand'],
    ['n >>= 0', 'assignment', 'neutral-operand'],
    ['use(n << 0)', 'bitwise', 'neutral-operand'],
    ['use(n << 1)', 'bitwise', undefined],
    ['use(n * 10)', 'arithmetic', undefined],
    ['use(n % 1)', 'arithmetic', undefined],
    ['n *= 1', 'statement-removal', undefined],
    ['if n > most { most = n }', 'comparison', undefined],
  ])('in %s, %s is set aside by %s', async (statement, operator, rule) => {
    expect(await rulesFor(statement, operator)).toEqual([rule]);
  });

  it.each([
    ['if n > most { n = most }', true],
    ['g(); if n < b { return n }; return b', true],
    ['if n < b { return b }; return n', true],
    ['if n < 0 { n = -n }', true],
    ['if n < 0 { n = 0 }', true],
    ['if x > 10 { x = 10 }', true],
    ['if x < 0.5 { x = 0.5 }', true],
    ['if n > len(a) { n = len(a) }', true],
    ['if n < b { return n }; return c', false],
    ['if n < b { return c }; return b', false],
    ['if n < 1 { n = -n }', false],
    ['if n < 0 { n = -1 }', false],
    ['if x < 0 { x = 0 }', false],
    ['if x < 0.0 { x = 0.0 }', false],
    ['if n > next() { n = next() }', false],
    ['if n > most { most = n; g() }', false],
    ['if n > most { most = n } else { g() }', false],
    ['for n > most { most = n }', false],
  ])('in %s, both ways agree at the boundary: %s', async (statements, agree) => {
    expect(await rulesFor(statements, 'boundary')).toEqual([agree ? 'equal-at-boundary' : undefined]);
  });
});

it('writes an ignore comment as Go does', () => {
  expect([go.dialectOf('a.go'), go.comment('why', file('a.go'), 0)]).toEqual(['go', '// why']);
});

describe("go-mutesting's markers", () => {
  const LINE =
    'for !a && b < 1 { if c == d { e += f & g } else { h(i - j) }; switch k { case l: m() }; break }';
  async function operatorsUnder(comment: string, line = LINE) {
    const found = await setAside(go, 'a.go', `${HEAD}func f() {\n${comment}\n${line}\n}`);
    return [...new Set(found.filter(({ by }) => by).map(({ operator }) => operator))].sort();
  }

  it.each([
    ['arithmetic/bitwise', ['bitwise']],
    ['arithmetic/assign_invert', ['assignment']],
    ['arithmetic/assignment', ['assignment']],
    ['branch/case', ['switch-case']],
    ['branch/if', ['block', 'condition']],
    ['branch/else', ['block', 'condition']],
    ['conditional/negated', ['comparison', 'negated-condition', 'negation']],
    ['expression/comparison', ['boundary']],
    ['expression/remove', ['condition', 'logical']],
    ['loop/break', ['loop-control']],
    ['loop/condition', ['condition']],
    ['loop/range_break', ['block']],
    ['numbers/incrementer', ['number']],
    ['numbers/decrementer', ['number']],
    ['statement/remove', ['statement-removal']],
    ['boundary,number', ['boundary', 'number']],
  ])('take %s for %j', async (names, operators) => {
    expect(await operatorsUnder(`// mutator-disable-next-line ${names}`)).toEqual(operators);
  });

  it.each([
    ['//mutator-disable-next-line', ['arithmetic']],
    ['// mutator-disable-next-line number, *', ['arithmetic']],
    ['// mutator-disable-regexp total', ['arithmetic']],
    ['// mutator-disable-regexp (?i)TOTAL arithmetic/base', ['arithmetic']],
    ['// mutator-disable-regexp TOTAL', []],
    ['// mutator-disable-regexp total branch/if', []],
    ['// mutator-disable-regexp total(', []],
    ['// mutator-disable-regexp', []],
    ['// see mutator-disable-next-line', []],
    ['// mutator-disable-next-lines', []],
  ])('%s sets aside %j', async (comment, operators) => {
    expect(await operatorsUnder(comment, 'return total + b')).toEqual(operators);
  });

  it('reach the last line, and need no function after them', async () => {
    const text = `${HEAD}// mutator-disable-regexp b\nvar a = b + c // mutator-disable-func`;
    expect(await setAside(go, 'a.go', text)).toMatchObject([
      { by: 'A `mutator-disable-regexp` comment sets it aside.' },
    ]);
  });
});
