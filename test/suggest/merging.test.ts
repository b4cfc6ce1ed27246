import { describe, expect, it } from 'vitest';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import type { Finding } from '../../src/model/finding.js';
import type { TestedMutant } from '../../src/model/mutant.js';
import type { DraftTest } from '../../src/model/test-writer.js';
import { attachTests } from '../../src/suggest/attach-tests.js';
import { planClaims } from '../../src/suggest/plan-claims.js';

// Each mutant is named for its line.
const file = { path: 'a.js', text: 'a;\nb;\nc;\nd;\n', encoding: 'utf8' as const, lines: new Map([[2, 12]]) };
const mutants = ['1', '2', '3', '4'].map(
  (id) =>
    ({
      id,
      line: +id,
      anchor: 0,
      operator: 'boundary',
      hint: `hint ${id}`,
      verdict: { status: 'Survived' },
    }) as TestedMutant,
);
const context = {
  change: { root: '', base: '', head: '', tested: '', files: [file] },
  mutants,
  languages: [javascriptMutator],
};
const finding = (...ids: string[]): Finding => ({
  ...{ id: `f${ids[0]}`, file: 'a.js', line: +ids[0], headLine: +ids[0] },
  ...{ cause: 'missed-edge-case', mutants: ids, hint: `hint ${ids[0]}`, tests: [] },
});
const draft = (id: string, ...kills: string[]) => ({ finding: id, kills }) as DraftTest;
const verified = (id: string, kills: string[], shows?: DraftTest['shows']) => ({
  finding: id,
  kills,
  shows,
  file: 'a.test.js',
  code: '',
  patch: '',
});

describe('planClaims', () => {
  it('drops the test of a finding that another finding’s test settles', () => {
    const drafts = [draft('f1', '1'), draft('f2', '2', '1')];
    expect(planClaims(drafts, [finding('1'), finding('2')])).toEqual([draft('f2', '2', '1')]);
  });

  it('keeps findings apart that share only some kills, and gives each a test before any gets two', () => {
    const drafts = [draft('f1', '1', '3'), draft('f1', '2'), draft('f3', '3', '4')];
    expect(planClaims(drafts, [finding('1', '2'), finding('3', '4')])).toEqual([
      draft('f1', '1'),
      draft('f3', '3', '4'),
      draft('f1', '2'),
    ]);
  });

  it('offers a test that two findings need only once', () => {
    const drafts = [draft('f1', '1'), draft('f1', '2', '4'), draft('f3', '3'), draft('f3', '4', '2')];
    expect(planClaims(drafts, [finding('1', '2'), finding('3', '4')])).toEqual([
      draft('f1', '1'),
      draft('f3', '3'),
      draft('f1', '2', '4'),
    ]);
  });
});

describe('attachTests', () => {
  it('moves a mutant to the finding whose test kills it', () => {
    const tests = [verified('f1', ['1', '4']), verified('f3', ['3'])];
    const findings = attachTests([finding('1'), finding('3', '4')], { tests, harmless: [] }, context);
    expect(findings.map((each) => each.mutants)).toEqual([['1', '4'], ['3']]);
  });

  it('merges the findings that one test kills, and ranks them above those with no test', () => {
    const findings = attachTests(
      [finding('1'), finding('2'), finding('3')],
      { tests: [verified('f2', ['2', '3'])], harmless: [] },
      context,
    );
    expect(findings.map((each) => each.mutants)).toEqual([['2', '3'], ['1']]);
  });

  it('shows a mutant that the test kills, and takes the cause from the test’s input', () => {
    const tests = [verified('f1', ['2'], 'weak-assertion')];
    expect(attachTests([finding('1', '2')], { tests, harmless: [] }, context)).toMatchObject([
      { id: 'f2', line: 2, headLine: 12, mutants: ['2', '1'], hint: 'hint 2', cause: 'weak-assertion' },
    ]);
  });
});
