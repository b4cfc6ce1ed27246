import type { Finding } from '../model/finding.js';
import { isDetected, type TestRef } from '../model/mutant.js';
import { FUZZ_RUNNER, type Report, type ReportMutant } from '../model/report.js';
import { snippet } from '../model/words.js';
import { changedLines, type ChangedLines } from './changed-lines.js';

/** What a reader is told about a finding, in no particular format. Sentences are plain text with code spans. */
export interface FindingView extends ChangedLines {
  finding: Finding;
  /** The mutant that `headline`, `before` and `after` show. */
  mutant: ReportMutant;
  /** The consequence, such as "All 3 tests that run this line still pass if `>=` becomes `>`." */
  headline: string;
  /** The files of the tests that reach the mutant, the one with most such tests first. */
  testFiles: string[];
  /** Those tests, in the order of their files. */
  reachedBy: TestRef[];
  /** The finding's other survivors. */
  others: OtherSurvivor[];
}

export interface OtherSurvivor {
  id: string;
  /** In the tested source. */
  line: number;
  /** Completes "the tests still pass if …". */
  description: string;
}

/** The report's findings, most useful first. One whose mutants are not in the report is left out. */
export function viewFindings(report: Report): FindingView[] {
  const tests = testsById(report);
  const mutantsById = new Map(
    Object.values(report.files).flatMap(({ source, mutants }) =>
      mutants.map((mutant) => [mutant.id, { source, mutant }] as const),
    ),
  );
  return report.mutagate.findings.flatMap((finding) => {
    const [shown, ...others] = finding.mutants.flatMap((id) => mutantsById.get(id) ?? []);
    if (!shown) return [];
    const { source, mutant } = shown;
    const reaching = (mutant.coveredBy ?? []).flatMap((id) => tests.get(id) ?? []);
    // Some of Stryker's runners don't know a test's file.
    const testFiles = commonestFirst(reaching.map(({ file }) => file).filter((file) => file !== ''));
    return {
      finding,
      mutant,
      headline: headlineOf(mutant, report.mutagate.runner === FUZZ_RUNNER),
      ...changedLines(source, mutant),
      testFiles,
      reachedBy: testFiles.flatMap((path) => reaching.filter(({ file }) => file === path)),
      others: others.map(({ mutant: other }) => ({
        id: other.id,
        line: other.location.start.line,
        description: describeMutant(other),
      })),
    };
  });
}

export const testsById = ({ testFiles = {} }: Report): Map<string, TestRef> =>
  new Map(
    Object.entries(testFiles).flatMap(([file, { tests }]) =>
      tests.map(({ id, name }) => [id, { file, name }]),
    ),
  );

export const describeMutant = ({ description, replacement }: ReportMutant): string =>
  description ??
  (replacement.trim() === '' ? 'this code is removed' : `this becomes ${snippet(replacement)}`);

function headlineOf(mutant: ReportMutant, isFuzzed: boolean): string {
  const change = describeMutant(mutant);
  if (isDetected(mutant.status)) return `Only fuzzing notices if ${change}: no input of the corpus does.`;
  if (mutant.measurement) return `The metric shows no clear difference if ${change}.`;
  if (isFuzzed && mutant.status === 'NoCoverage')
    return `No input reaches this code, so none crashes if ${change}.`;
  if (isFuzzed) return `Fuzzing finds no crash if ${change}.`;
  if (mutant.status === 'NoCoverage') return `No test reaches this code, so none fails if ${change}.`;
  const tests = mutant.coveredBy?.length;
  switch (tests) {
    case undefined:
      return `The tests still pass if ${change}.`;
    case 0:
      return `The tests that load this code still pass if ${change}.`;
    case 1:
      return `The one test that runs this line still passes if ${change}.`;
    case 2:
      return `Both tests that run this line still pass if ${change}.`;
    default:
      return `All ${tests} tests that run this line still pass if ${change}.`;
  }
}

function commonestFirst(names: string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  // Ties go by name, so that the order in which workers finished does not show.
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([name]) => name);
}
