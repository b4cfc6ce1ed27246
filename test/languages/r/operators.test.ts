import { describe, expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { edits } from '../common/support.js';

type Row = [operator: string, code: string, edits: string[]];

describe('in an R function', () => {
  it.each<Row>([
    ['null-value', 'g(NaN, NA_real_)', ['NaN → NA', 'NA_real_ → NULL', 'NA_real_ → NA (deep)']],
    [
      'null-value',
      'NULL; if (a) NULL; for (i in a) NULL; while (a) { NULL }; repeat NULL; invisible(NULL)',
      [],
    ],
    ['null-value', 'if (NA) a; for (i in NULL) a; if (a) NaN', ['NA → NULL', 'NULL → NA', 'NaN → NA']],
    ['vector-logic', 'a | b; a && b; if (a || b) c', ['| → ||', '&& → & (deep)', '|| → | (deep)']],
    ['vector-logic', 'if (!(a & b) | c) d; while (a & b) c; a + b', []],
    ['vector-logic', 'if (any(a & b)) c; if ((a | b) != c) d', ['& → &&', '| → ||']],
    ['logical', 'a | b; a && b', ['| → &', '&& → || (deep)']],
    ['comparison', 'a == b', ['== → !=']],
    ['bitwise', 'a | b', []],
    ['negated-condition', 'if (a || b) c', ['a || b → !(a || b)']],
    ['condition', 'if (a) b; while (c) d', ['a → TRUE', 'a → FALSE', 'c → FALSE']],
    ['arithmetic', 'a ^ b; a ** b; a %/% b', ['^ → *', '** → *', '%/% → %%']],
    ['arithmetic', 'p + theme_bw(); p + xlab(a) + b; p + scale_x_log10()', []],
    [
      'arithmetic',
      'a + slabs(b); a + labs2(b); aes(a) * b; geom_bar(a + b)',
      ['+ → -', '+ → -', '* → /', '+ → -'],
    ],
    ['arithmetic', 'map(a, ~ ..1 + 1); case_match(a, 1 ~ b * c)', ['+ → -', '* → /']],
    ['arithmetic', 'lm(~ a + b); lm(y ~ .x + b); lm(~ a.x + .xy); my_case_when(a ~ b + c)', []],
    ['unary', '-a; map(a, ~ .x)', ['-a → a']],
    ['negation', 'if (a) b else!c', ['!c →  c']],
    [
      'boolean',
      'g(TRUE, FALSE, F, function(a = T) a)',
      ['TRUE → FALSE', 'FALSE → TRUE', 'F → TRUE', 'T → FALSE'],
    ],
    ['boolean', 'T <- a$F; g(TF, T = a)', []],
    ['number', 'g(1.5, "2")', ['1.5 → 2.5']],
    [
      'string',
      `g('a', "b", ''); a <- "c"; "d" == a`,
      [`'a' → ''`, '"b" → ""', `'' → 'mutated'`, '"c" → ""', '"d" → ""'],
    ],
    ['string', '"g"(a); "a" <- b; a::"b"; .Call("a"); setGeneric("a")', []],
    ['string', 'resetMethod("a"); .Calls("b")', ['"a" → ""', '"b" → ""']],
    ['number', '.Call("a", 1)', ['1 → 2']],
    ['array', 'c(); list(a); g(a); a |> c(b)', []],
    ['object', 'list(a); list(); R6Class("A", list(b = 1)); setRefClass("A", list(b))', ['list(a) → list()']],
    [
      'index',
      'a[1]; a[[2L]]; a[i, 1]; a[b - 1]',
      ['1 → 2', '2L → 2L + 1', 'i → i + 1', 'b - 1 → (b - 1) + 1'],
    ],
    ['index', 'a[-1]; a[id]; a[bin]; a[b > 1]; a[b <- c]; a[]; g(1)', []],

    ['operand-removal', 'a || b; a %in% b', []],
    ['call-removal', 'g(base::sort(a, TRUE), abs(a - b))', ['base::sort(a, TRUE) → a', 'abs(a - b) → a - b']],
    ['call-removal', 'a + b %>% head(2)', ['b %>% head(2) → b']],
    ['call-removal', '-a |> g() |> rev()', ['-a |> g() |> rev() → -a |> g()']],
    ['call-removal', 'rev(a) |> g()', ['rev(a) → a']],
    ['call-removal', 'a <- rev(b); rev(c) + 1', ['rev(b) → b', 'rev(c) → c']],
    ['call-removal', 'abs(-a)^2', ['abs(-a) → (-a)']],
    ['call-removal', 'abs(if (a) b else c) + 1', ['abs(if (a) b else c) → (if (a) b else c)']],
    ['call-removal', 'sort(a); tail(a, 1) <- b; g(sort(x = a), sort(...), sort(), a$sort(b), sum(a))', []],
    ['call-swap', 'head(a) <- b; a$min(); dplyr::min(a); mybase::min(a)', []],
    ['call-swap', 'a <- min(b); stats::median(a) + 1', ['min → max', 'median → mean']],
    ['argument-removal', 'g(a, b = TRUE, c = FALSE, e = , d = _, f = TRUEST)', [', f = TRUEST → ']],
    ['argument-removal', 'switch(a, b = 1); R6Class(a = 1); setNames(nm = a); a[b, drop = c]', []],
    ['argument-removal', 'offsetBy(a = 1); switches(b = 1)', ['a = 1 → ', 'b = 1 → ']],
    ['loop-control', 'for (i in a) { next; break }', ['next → break', 'break → next']],

    ['statement-removal', 'a <<- 1; a$b = 2; "c" <- 3; d', ['a <<- 1 → NULL', 'a$b = 2 → NULL']],
    ['statement-removal', 'a |> g(); force(a); a + b; stopped(a)', ['a |> g() → NULL']],
    ['statement-removal', 'if (a) { stop(b) } else { nonstop(b) }', ['stop(b) → NULL']],
    ['statement-removal', 'if (a) g(b); c', []],
    ['block', 'if (a) { b } else { }; local({ c })', ['{ b } → {}', '{ c } → {}']],
    ['block', 'switch(a, b = { c })', []],
    ['block', 'g({ { a + b } })', ['{ { a + b } } → {}', '{ a + b } → {}']],
    ['switch-case', 'switch(a, b = c, d)', ['c → NULL', 'd → NULL']],
    ['switch-case', 'switch(a, b, c); switch(a, b = , ...); g(a, b = c)', []],
    ['function-body', 'NULL', []],
    ['function-body', '', []],
    ['function-body', 'standardGeneric("f")', []],
    ['function-body', 'a; UseMethod("f")', ['{ a; UseMethod("f") } → { NULL }']],
    ['return-value', 'if (a) return(b); c', ['c → NULL', 'b → NULL']],
    ['return-value', 'a; return(b)', ['b → NULL']],
    ['return-value', 'return(); UseMethod("f")', []],
    ['return-value', 'for (i in a) { b; c }', []],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(r, `f <- function() { ${code} }`, operator)).toEqual(expected);
  });
});

describe('in an R file', () => {
  it.each<Row>([
    ['string', '"_PACKAGE"\na <- "b"', ['"b" → ""']],
    ['null-value', 'NULL\nNA\na <- NULL', ['NULL → NA']],
    ['statement-removal', 'if (a) { g(b); g(c) }', []],
    ['block', '{ a }; b <- local({ c }); g({ d })', ['{ d } → {}']],
    ['function-body', 'function(a) a + 1', ['a + 1 → NULL']],
    ['call-removal', 'a <- if (b) (c) |> g() |> rev()else d', ['(c) |> g() |> rev() → (c) |> g()']],
    ['call-removal', 'a <- if (b) rev(c)else d', ['rev(c) → c ']],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(r, code, operator)).toEqual(expected);
  });

  it.each<[string, string]>([
    [
      'call-swap',
      `pmin:pmax cummin:cummax which.min:which.max isTRUE:isFALSE floor:ceiling head:tail nrow:ncol rowSums:colSums
       rowMeans:colMeans rbind:cbind sum:prod mean:median toupper:tolower startsWith:endsWith union:intersect`,
    ],
    [
      'similar-call',
      'gsub:sub paste:paste0 paste0:paste round:floor pmin:min pmax:max is.numeric:is.double as.numeric:as.integer',
    ],
  ])('%s calls the counterpart of a base function', async (operator, list) => {
    const pairs = list.split(/\s+/).map((pair) => pair.split(':'));
    const text = [...pairs, ['g']].map(([name]) => `${name}(a)`).join('\n');
    expect(await edits(r, text, operator)).toEqual(pairs.map((pair) => pair.join(' → ')));
  });
});
