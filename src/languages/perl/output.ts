import type { Language } from '../../model/language.js';

const REJECTIONS = [
  'syntax error',
  String.raw`Global symbol "`,
  String.raw`Bareword "[^"]*" not allowed`,
  String.raw`Can't (?:modify (?!non-lvalue)|declare |find string terminator|use global )`,
  '(?:Not enough|Too many) arguments for (?!subroutine)',
  String.raw`Type of arg \d+ to `,
  'Missing right curly',
  'Unmatched right ',
  String.raw`Experimental \w+ on scalar`,
].join('|');
/** In a file, not in an `eval`; and as Perl or `use_ok` prints it, not as a test quotes it. */
const REJECTION = new RegExp(String.raw`^(?:#\s+Error:\s+)?(?:${REJECTIONS}).* at [^(\n].*\.p[lm] line \d+`, 'm');
const GIVING_UP = /^#?\s*(?:Compilation failed in require|.* had compilation errors|Execution of .* aborted due to|BEGIN not safe after errors)/m;

/** A module that compiles and then dies as it loads has failed its tests. */
export const readOutput: Language['readOutput'] = (output) => {
  if (/^Result: NOTESTS\b|^No tests defined for |^No tests named and 't' directory not found/m.test(output))
    return 'no-tests';
  return REJECTION.test(output) && GIVING_UP.test(output) ? 'build-error' : undefined;
};
