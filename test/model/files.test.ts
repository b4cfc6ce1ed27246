import { expect, it } from 'vitest';
import { isWorkflow } from '../../src/model/change.js';
import { shownBy } from '../../src/model/finding.js';
import { languageOf, type Claimant } from '../../src/model/language-of.js';
import type { Mutant } from '../../src/model/mutant.js';
import { pathsOfTestFile } from '../../src/model/runner.js';

const file = (path: string, text = '') => ({ path, text, encoding: 'utf8' as const });
const dialectOf = (path: string) => (path.endsWith('.pl') ? 'pl' : undefined);

it('a shared extension goes to the language that claims the text, else to one that takes any', () => {
  const prolog: Claimant = { dialectOf, claims: ({ text }) => text.includes(':-') };
  const perl: Claimant = { dialectOf };
  expect(languageOf(file('a.pl', 'a :- b.'), [perl, prolog])).toBe(prolog);
  expect(languageOf(file('a.pl', 'print 1;'), [prolog, perl])).toBe(perl);
  expect(languageOf(file('a.pl', 'fact.'), [prolog])).toBe(prolog);
  expect(languageOf(file('a.txt', 'a :- b.'), [prolog, perl])).toBeUndefined();
});

it.each([
  ['.github/workflows/ci.yml', true],
  ['.github/workflows/ci.yaml', true],
  ['.github/actions/test/all/action.yml', true],
  ['.github/actions/test/other.yml', false],
  ['.github/workflows/old/ci.yml', false],
  ['.github/workflows/ci.yml.off', false],
  ['app/.github/workflows/ci.yml', false],
])('%s is a workflow: %s', (path, expected) => {
  expect(isWorkflow(path)).toBe(expected);
});

it.each([
  ['a.test.js?project=web', ['a.test.js']],
  ['a_test.go\nb_test.go', ['a_test.go', 'b_test.go']],
  ['', []],
])('the test file %j stands for %j', (name, paths) => {
  expect(pathsOfTestFile(name)).toEqual(paths);
});

it("a finding is at its first mutant, and its comment names that line's operators", () => {
  const mutant = (id: string, line: number, operator: string) => ({ id, line, operator }) as Mutant;
  const members = [mutant('a', 2, 'boundary'), mutant('b', 3, 'string'), mutant('c', 2, 'number')] as const;
  const changed = { ...file('a.pl'), lines: new Map([[2, 7]]) };
  const perl = { dialectOf, comment: (text: string) => `# ${text}` };

  expect(shownBy(members, 'timing', changed, [perl])).toEqual({
    id: 'fa',
    file: 'a.pl',
    line: 2,
    headLine: 7,
    cause: 'timing',
    mutants: ['a', 'b', 'c'],
    ignoreComment: '# mutagate-ignore boundary, number: <reason>',
  });
  expect(shownBy([members[1]], 'likely-equivalent', changed, [perl])).toMatchObject({
    headLine: 3,
    ignoreComment: '# mutagate-ignore string: no result depends on it',
  });
  expect(shownBy(members, 'timing', changed, []).ignoreComment).toBeUndefined();
});
