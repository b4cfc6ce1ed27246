import { defineMutator } from '../common/mutator.js';
import { MARKER, readMarkers } from './markers.js';
import { NOISE_RULES, NOISY_CALLS } from './noise.js';
import { OPERATORS } from './operators.js';
import { syntax } from './syntax.js';

export const isTest = (path: string): boolean =>
  /(?:^|\/)(?:tests?|testthat|tinytest)\/(?:.*\/)?test[^/]*\.[rR]$/.test(path);

/** What a package keeps beside `R/`, and what Rcpp, cpp11 and usethis write into it. */
const TOOLING =
  /(?:^|\/)(?:inst|man|man-roxygen|data|data-raw|vignettes|demo|tools|dev|renv|packrat|revdep|pkgdown)\/(?!(?:.*\/)?R\/)|(?:^|\/)(?:RcppExports|cpp11|extendr-wrappers|import-standalone-[^/]*)\.R$/;

export const rMutator = defineMutator({
  dialects: { '.R': 'r', '.r': 'r' },
  grammarOf: () => 'r',
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => TOOLING.test(path),
  operators: OPERATORS,
  levels: { logical: 'standard' },
  noisyCalls: NOISY_CALLS,
  noiseRules: NOISE_RULES,
  markers: { pattern: MARKER, read: readMarkers },
});
