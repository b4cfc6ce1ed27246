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

  it('keeps the first of two findings whose tests settle each other, and proves each finding before more mutants', () => {
    const drafts = [draft('f1', '1', '2', '3'), draft('f3', '1', '2', '3')];
    expect(planClaims(drafts, [finding('1', '2'), finding('3')])).toEqual([draft('f1', '1', '3', '2')]);
  });

  it('lets a test answer for a finding with no draft, if it kills the shown mutant', () => {
    const drafts = [draft('f1', '1', '3')];
    expect(planClaims(drafts, [finding('1'), finding('3', '4')])).toEqual([draft('f1', '1', '3')]);
    expect(planClaims(drafts, [finding('1'), finding('4', '3')])).toEqual([draft('f1', '1')]);
  });

  it('keeps the tests of two files apart', () => {
    const drafts = [draft('f1', '1', '2'), draft('f2', '1', '2')];
    expect(planClaims(drafts, [finding('1'), { ...finding('2'), file: 'b.js' }])).toEqual([
      draft('f1', '1'),
      draft('f2', '2'),
    ]);
  });

  it('drops a draft that has nothing to prove', () => {
    expect(planClaims([draft('f1', '4'), draft('f1', '1')], [finding('1')])).toEqual([draft('f1', '1')]);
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

  const attach = (
    findings: Finding[],
    tests: ReturnType<typeof verified>[],
    harmless: string[] = [],
    more = {},
  ) =>
    attachTests(
      findings,
      { tests, harmless },
      { ...context, mutants: mutants.map((each) => ({ ...each, ...more })) },
    );

  it('puts the test of the shown mutant first, and drops one that kills none of the finding', () => {
    const tests = [
      verified('f1', ['4']),
      verified('f1', ['2'], 'weak-assertion'),
      verified('f1', ['1', '4']),
    ];
    expect(attach([finding('1', '2')], tests)).toMatchObject([
      { cause: 'missed-edge-case', tests: [{ kills: ['1'] }, { kills: ['2'] }] },
    ]);
  });

  it('shows no mutant on the line of another finding of that file', () => {
    const shownWith = (file: string) =>
      attach([finding('1', '2'), { ...finding('3'), file, line: 2 }], [verified('f1', ['2'])], ['f1'])[0];
    expect(shownWith('a.js')).toMatchObject({ line: 1, cause: 'missed-edge-case' });
    expect(shownWith('b.js')).toMatchObject({ line: 2 });
  });

  it('leaves a finding its mutants if it has a test from before, or is in another file', () => {
    const earlier = { ...finding('2'), tests: [verified('f2', ['2'])] };
    const findings = [finding('1'), earlier, { ...finding('3', '4'), file: 'b.js' }];
    expect(attach(findings, [verified('f1', ['1', '2', '3'])]).slice(1)).toEqual(findings.slice(1));
  });

  it.each([
    [{ verdict: { status: 'NoCoverage' } }, 'not-covered', { cause: 'not-covered', hint: 'Call it.' }],
    [{ verdict: { status: 'NoCoverage' } }, 'missed-edge-case', { cause: 'not-covered', hint: 'hint 1' }],
    [{}, 'not-covered', { cause: 'weak-assertion', hint: 'hint 1' }],
    [{ gap: 'timing' }, 'timing', { cause: 'timing', hint: expect.stringContaining('order of the work') }],
  ] as const)('for a mutant with %j in a %s finding, says %j', (traits, cause, expected) => {
    const findings = [{ ...finding('1'), cause, hint: 'Call it.' }];
    expect(attach(findings, [verified('f1', ['1'], 'weak-assertion')], [], traits)).toMatchObject([expected]);
  });

  it('takes no uncovered code for equivalent', () => {
    const findings = [{ ...finding('1'), cause: 'not-covered' as const }];
    expect(attach(findings, [], ['f1'])).toEqual(findings);
  });
});
