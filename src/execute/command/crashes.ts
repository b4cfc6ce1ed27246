import type { CommandResult } from '../../model/harness.js';

const SIGNS: [name: string, signal: number, words: RegExp][] = [
  ['a segmentation fault', 11, /Segmentation fault|\bSEGFAULT\b|\bSIGSEGV\b/],
  ['an arithmetic fault', 8, /Floating point exception|\bNUMERICAL\b|\bSIGFPE\b/],
  ['an illegal instruction', 4, /Illegal instruction|\bSIGILL\b/],
  ['a bus error', 7, /Bus error|\bSIGBUS\b/],
  ["a sanitizer's report", NaN, /ERROR: \w+Sanitizer/],
  // A failed `assert` aborts too, and that is how many tests in C fail.
  ['an abort', NaN, /^(?![^]*[Aa]ssertion\b)[^]*(?:\bAborted\b|Subprocess aborted|\bSIGABRT\b)/],
];

/** Says how the tests crashed, if they did. */
export function describeCrash({ output, exitCode }: CommandResult): string | undefined {
  const [name] = SIGNS.find(([, signal, words]) => exitCode === 128 + signal || words.test(output)) ?? [];
  if (name) return `The tests crashed with ${name}.`;
  return exitCode === null ? 'The tests crashed: a signal ended them.' : undefined;
}
