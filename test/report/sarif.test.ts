import { expect, it } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { messageText } from '../../src/report/sarif-text.js';
import { renderSarif } from '../../src/report/sarif.js';
import { onLine } from '../github/reports.js';
import { reportWith, verified, withOthers, withStatuses } from './support.js';

const runOf = (report: Report) => JSON.parse(renderSarif(report)).runs[0];

it('has a rule for each cause, which says what was seen and what to do', () => {
  const { name, rules } = runOf(reportWith([])).tool.driver;
  expect(name).toBe('Mutagate');
  expect(
    rules.map((rule: any) => [rule.name, rule.shortDescription.text, rule.defaultConfiguration.level]),
  ).toEqual([
    ['NotCovered', 'Surviving mutant: not covered', 'warning'],
    ['MissedEdgeCase', 'Surviving mutant: missed edge case', 'warning'],
    ['WeakAssertion', 'Surviving mutant: weak assertion', 'warning'],
    ['LikelyEquivalent', 'Surviving mutant: likely equivalent', 'note'],
    ['Timing', 'Surviving mutant: timing', 'warning'],
    ['StateDependent', 'Surviving mutant: depends on state', 'warning'],
  ]);
  for (const { fullDescription, help, properties } of rules) {
    expect(fullDescription.text).toMatch(/^Mutagate made .* no test failed\. \w.*\.$/);
    expect(help.markdown.split('\n\n')).toEqual([
      fullDescription.text,
      expect.stringMatching(/\w\.$/),
      expect.stringContaining('`mutagate-ignore: <reason>`'),
    ]);
    expect(properties.tags).toEqual(['mutation-testing', 'testability']);
  }
});

it("places a result from the repository's root, and points to its test", () => {
  const { results, columnKind } = runOf(reportWith(withOthers(2, { tests: [verified([])] })));
  expect(columnKind).toBe('utf16CodeUnits');
  expect(results[0]).toMatchObject({
    ruleId: 'missed-edge-case',
    ruleIndex: 1,
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a.js', uriBaseId: '%SRCROOT%' } } }],
    relatedLocations: [{ message: { text: 'The tests also pass if `m2` changes.' } }, { id: 2 }],
    properties: { finding: 'm1', operator: 'boundary' },
  });
  expect(results[0].message.text.split('\n').slice(1)).toEqual([
    'Related changes that also go unnoticed: [line 2](1), [line 3](2).',
    "The run's `killing-tests.patch` has a verified test for `a.test.js`.",
  ]);
});

it('gives only the consequence where there is no more to say', () => {
  const { results, invocations } = runOf(reportWith([onLine(1, { finding: { hint: '' } })]));
  expect(results[0].message.text).toBe('The tests still pass if `m1` changes.');
  expect(invocations[0].toolExecutionNotifications).toEqual([]);
});

it('tells why a run is incomplete, what it skipped, and its notices', () => {
  const details = {
    reason: 'Too few.',
    skippedFiles: [{ file: 'b.js', reason: 'Bad.' }],
    notices: ['Slow.'],
  };
  expect(
    runOf(reportWith(withStatuses('Pending'), details)).invocations[0].toolExecutionNotifications,
  ).toEqual([
    { level: 'error', message: { text: 'Too few.' } },
    { level: 'warning', message: { text: '`b.js` was not mutated: Bad.' } },
    { level: 'note', message: { text: 'Slow.' } },
  ]);
});

it('puts a message on one line, and keeps its tabs', () => {
  expect(messageText('a  \r\n  b\tc')).toBe('a b\tc');
});
