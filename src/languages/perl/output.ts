import { posix } from 'node:path';
import type { Language } from '../../model/language.js';
import { quoteForShell } from '../../system/shell.js';

const NO_TESTS = /^Result: NOTESTS\b|^No tests defined for |^No tests named and 't' directory not found/m;
const GIVING_UP = /Compilation failed in require|compilation errors|compilation aborted|has too many errors/;

export const readOutput: Language['readOutput'] = (output) =>
  NO_TESTS.test(output) ? 'no-tests' : undefined;

/** Perl says the same of a module that compiles and then dies as it loads, which has failed its tests. */
export const syntaxCheck: Language['syntaxCheck'] = (path, output) =>
  GIVING_UP.test(output) && output.includes(`${posix.basename(path)} line `)
    ? `perl -c -- ${quoteForShell(path)}`
    : undefined;
