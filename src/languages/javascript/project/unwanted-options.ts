import type { Word } from './script-steps.js';

/** Options that make a test framework judge coverage, or accept whatever a mutant gives as the new snapshot. */
const UNWANTED_OPTIONS: { programs: RegExp; alone: RegExp; withValue?: RegExp }[] = [
  {
    programs: /^vitest$/,
    alone: /^(-u|--update|--coverage([.=].*)?|-w|--watch)$/,
    withValue:
      /^--coverage\.(provider|reporter|reportsDirectory|include|exclude|thresholds\.(lines|functions|branches|statements))$/,
  },
  {
    programs: /^jest$/,
    alone: /^(-u|--update-?[sS]napshot|--(collect-?C|collect-c|c)overage(=.*)?|--watch(All)?)$/,
  },
  { programs: /^ava$/, alone: /^(-u|--update-snapshots)$/ },
  {
    programs: /^(node|tsx)$/,
    alone: /^--(experimental-test-coverage|test-update-snapshots|test-coverage-\w+=.*)$/,
    withValue: /^--test-coverage-\w+$/,
  },
  { programs: /^bnt$/, alone: /^--coverage.*=/, withValue: /^--coverage(-exclude)?$/ },
  { programs: /^borp$/, alone: /^(-C|--coverage|--check-coverage)$/ },
  { programs: /^lab$/, alone: /^(-c|-L|--coverage|--lint)$/, withValue: /^(-t|--threshold)$/ },
];

/** Left behind, it would choose test files. */
const OPTIONAL_VALUE = /^(true|false|new|all|none)$/;

export function withoutUnwanted(program: string, words: readonly Word[]): Word[] {
  const { alone, withValue } = UNWANTED_OPTIONS.find(({ programs }) => programs.test(program)) ?? {};
  const isValueOf = (option: string, word: string): boolean =>
    withValue?.test(option) === true || (alone?.test(option) === true && OPTIONAL_VALUE.test(word));
  return words.filter(
    ({ value }, at) =>
      !alone?.test(value) && !withValue?.test(value) && !isValueOf(words[at - 1]?.value ?? '', value),
  );
}
