import { describe, expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { mutated, setAside } from '../../support/languages.js';

const inFunction = (code: string) => `f <- function() { ${code} }`;

describe('R operators', () => {
  it.each<[string, string, string[]]>([
    ['null-value', 'c(NULL, NA)', ['c(NA, NA)', 'c(NULL, NULL)']],
    ['null-value', 'NA_real_', ['NULL', 'NA']],
    ['call-swap', 'any(base::min(x))', ['all(base::min(x))', 'any(base::max(x))']],
    ['call-swap', 'is.na(x)', ['is.null(x)']],
    ['vector-logic', 'a & b', ['a && b']],
    ['vector-logic', 'if (a | b) c', []],
    ['logical', 'a & b', ['a | b']],
    ['bitwise', 'a & b ^ c', []],
    ['boundary', 'a<=-1', ['a< -1']],
    ['arithmetic', 'a %% b', ['a %/% b']],
    ['arithmetic', 'lm(y ~ a + b); quote(a + b); ggplot(d) + geom_line() + extra', []],
    ['arithmetic', 'map(a, ~ .x + 1)', ['map(a, ~ .x - 1)']],
    ['boundary', 'case_when(a > 1 ~ b)', ['case_when(a >= 1 ~ b)']],
    ['negation', 'filter(d, !!a, !{{ b }})', ['filter(d, !!a, {{ b }})']],
    ['block', 'filter(d, {{ b }})', []],
    ['boolean', 'sum(x, na.rm = T)', ['sum(x, na.rm = FALSE)']],
    ['operand-removal', 'a %||% b', ['a']],
    ['call-removal', 'x |> sort() |> g()', ['x |> g()']],
    ['call-removal', '2 * abs(a - b)', ['2 * (a - b)']],
    ['argument-removal', 'round(x, digits = 2)', ['round(x)']],
    [
      'statement-removal',
      'a <- 1; go(a); a[1] <- 2; g(a)',
      ['a <- 1; NULL; a[1] <- 2; g(a)', 'a <- 1; go(a); NULL; g(a)'],
    ],
    ['switch-case', 'switch(a, b = , c = 1)', ['switch(a, b = , c = NULL)']],
    ['string', 'library("a"); list("b" = c$"d")', []],
    ['array', 'c(1, 2)', ['c()']],
    ['number', '1L', ['2L']],
    ['function-body', 'a', ['NULL']],
    ['function-body', 'UseMethod("f")', []],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await mutated(r, 'a.R', inFunction(code), operator)).toEqual(expected.map(inFunction));
  });

  it('names functions, methods and members', async () => {
    const text = `print.cart <- function() { g <- function() 1 }
      Cart <- R6::R6Class("Cart", public = list(total = function() 1))
      setMethod("area", "Box", function(x) 1)`;
    const parsed = await r.parse({ path: 'a.R', text, encoding: 'utf8' });
    const names = parsed.candidates(new Set(['number'])).map(({ definition }) => definition);
    expect(names).toEqual(['print.cart', 'Cart$total', 'area']);
  });
});

describe('R noise and markers', () => {
  const [NOCOV, MUTATOR] = ['Marked `nocov`.', 'Marked `mutator:ignore`.'];
  it.each<[string, string, (string | undefined)[]]>([
    ['string', 'logger::log_info("a"); warning("b")', ['logging', undefined]],
    ['vector-logic', 'is.numeric(a) & length(a) > 1; is.numeric(a) & a > 1', ['single-values', undefined]],
    ['number', 'Sys.sleep(1)', ['waiting']],
    ['boolean', 'stop("a", call. = FALSE); g(call. = FALSE)', ['error-heading', undefined]],
    [
      'number',
      '1 # nocov\n2\n3 # nocov start\n4\n# nocov end\n5',
      [NOCOV, undefined, NOCOV, NOCOV, undefined],
    ],
    ['number', '1\n# mutator:ignore-start\n2', [undefined, MUTATOR]],
    ['number', '1\n# mutator:ignore-file', [MUTATOR]],
  ])('%s: %j', async (operator, text, expected) => {
    const found = await setAside(r, 'a.R', text);
    expect(found.filter((each) => each.operator === operator).map(({ by }) => by)).toEqual(expected);
  });
});

it('tells R sources from what is beside them', () => {
  const sources = ['R/cart.R', 'R/test-utils.R', 'tools/pkg/R/cart.r', 'analysis.R'];
  const others = ['tests/testthat/helper.R', 'data-raw/make.R', 'renv/activate.R', 'R/RcppExports.R'];
  expect([...sources, ...others].filter((path) => r.isSource({ path, text: '', encoding: 'utf8' }))).toEqual(
    sources,
  );
});
