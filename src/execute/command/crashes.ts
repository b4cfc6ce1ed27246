import { constants } from 'node:os';
import type { CommandResult } from '../../model/harness.js';

/** A shell exits with 128 and the signal's number; Windows gives the exception's code. */
const SIGNS: [name: string, exitCodes: number[], words: RegExp][] = [
  ['a segmentation fault', [139, 0xc0000005], /Segmentation fault|\bSEGFAULT\b|\bSIGSEGV\b/],
  ['an arithmetic fault', [136, 0xc0000094], /Floating point exception|\bNUMERICAL\b|\bSIGFPE\b/],
  ['an illegal instruction', [132, 0xc000001d], /Illegal instruction|\bSIGILL\b/],
  ['a bus error', [128 + constants.signals.SIGBUS], /Bus error|\bSIGBUS\b/],
  ["a sanitizer's report", [], /ERROR: \w+Sanitizer/],
  // A failed `assert` aborts too, and that is how many tests in C fail.
  ['an abort', [], /^(?![^]*[Aa]ssertion\b)[^]*(?:\bAborted\b|Subprocess aborted|\bSIGABRT\b)/],
];

/** Says how the tests crashed, if they did. */
export function describeCrash({ output, exitCode }: CommandResult): string | undefined {
  const [name] = SIGNS.find(([, codes, words]) => codes.includes(exitCode ?? 0) || words.test(output)) ?? [];
  if (name) return `The tests crashed with ${name}.`;
  return exitCode === null ? 'The tests crashed: a signal ended them.' : undefined;
}
