import { expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { excuses } from '../common/support.js';

const [NOCOV, SINGLE, KEPT] = ['Marked `nocov`.', 'single-values', undefined];

it.each<[string, string | undefined]>([
  ['futile::flog.debug', 'logging'],
  ['cli::cli_progress_step', 'logging'],
  ['lg$fatal', 'logging'],
  ['self$logger$info', 'logging'],
  ['message', KEPT],
  ['catalog_info', KEPT],
  ['log_information', KEPT],
])('takes the arguments of `%s` for %s', async (callee, rule) => {
  expect(await excuses(r, `${callee}(1)`, 'number')).toEqual([rule]);
});

it.each<[string, string, (string | undefined)[]]>([
  ['vector-logic', '(any(a) | !isTRUE(b)) & TRUE', [SINGLE, SINGLE]],
  ['vector-logic', 'nrow(a) == 1L | "a" != "b"; FALSE | all(a)', [SINGLE, SINGLE]],
  ['vector-logic', 'is.na(a) & any(b); cumsum(a) & any(b); lengths(a) & any(b)', [KEPT, KEPT, KEPT]],
  ['vector-logic', '(1:2) & any(b); any(a) && any(b)', [KEPT, KEPT]],
  ['logical', 'any(a) & any(b)', [KEPT]],
  ['null-value', 'warning(NA, domain = NA)', [KEPT, 'error-heading']],
  ['boolean', 'stop(recall. = TRUE); stopifnot(call. = TRUE); stop(domains = TRUE)', [KEPT, KEPT, KEPT]],
  [
    'statement-removal',
    'function() { log_info(nrow(a)); log_info(cat(a)); log_info(exec(a)); b }',
    ['logging', KEPT, KEPT],
  ],

  ['number', '1 # Never. # nocov\n2 # no nocov\n3 # nocover', [NOCOV, KEPT, KEPT]],
  ['number', '1\n# nocov end\n2', [KEPT, KEPT]],
  ['number', '# nocov start\n1\n# nocov start\n2 # nocov end\n3', [NOCOV, NOCOV, KEPT]],
  ['number', '# nocov start\n# nocov end\n1\n# nocov start\n2\n# nocov end', [KEPT, NOCOV]],
  ['number', '# nocov start\n# mutator:ignore-end\n1', [NOCOV]],
  ['number', '1 # muttest: ignore\n2', ['Marked `muttest: ignore`.', KEPT]],
])('%s: %j', async (operator, text, expected) => {
  expect(await excuses(r, text, operator)).toEqual(expected);
});
