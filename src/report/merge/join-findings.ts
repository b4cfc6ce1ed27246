import { killedByInputs, type Finding } from '../../model/finding.js';
import { isUndetected, NEVER_LOADED } from '../../model/mutant.js';
import type { Report, ReportMutant } from '../../model/report.js';
import { groupBy } from '../../system/group-by.js';

/** The parts' findings as one run would give them: one for each missing test, most useful first. */
export function joinFindings(reports: readonly Report[], files: Report['files']): Finding[] {
  const withInput = new Set(reports.flatMap(({ mutagate }) => mutagate.findings.flatMap(killedByInputs)));
  const survivors = new Map(
    Object.entries(files).flatMap(([file, { mutants }]) =>
      mutants
        .filter(({ id, status }) => isUndetected(status) || withInput.has(id))
        .map((mutant) => [mutant.id, { file, mutant }] as const),
    ),
  );
  const owners = new Map<string, Finding>();
  const findings = ranked(reports).flatMap((finding) => {
    const mutants = [...new Set(finding.mutants)].filter(
      (id) => survivors.get(id)?.file === finding.file && !owners.has(id),
    );
    const tests = finding.tests.filter(({ kills }) => kills.some((id) => mutants.includes(id)));
    const kept = { ...finding, mutants, tests };
    // Its hint is about the mutant that it showed, which another suite has killed.
    if (mutants[0] !== finding.mutants[0])
      Object.assign(kept, withoutShown(survivors.get(mutants[0] ?? '')?.mutant, finding));
    for (const id of mutants) owners.set(id, kept);
    return mutants.length > 0 ? kept : [];
  });

  const absorb = (outer: string, inner: string): void => {
    const [into, from] = [owners.get(outer), owners.get(inner)];
    if (!into || !from || into === from || into.file !== from.file) return;
    for (const id of from.mutants.splice(0)) {
      into.mutants.push(id);
      owners.set(id, into);
    }
    into.tests.push(...from.tests.filter(({ code }) => !into.tests.some((test) => test.code === code)));
  };
  for (const { mutagate } of reports) {
    for (const [outer, inners] of Object.entries(mutagate.shard?.absorbs ?? {}))
      for (const inner of inners) absorb(outer, inner);
  }
  const unloaded = [...survivors.values()].filter(({ mutant }) => mutant.statusReason === NEVER_LOADED);
  for (const [first, ...others] of groupBy(unloaded, ({ file }) => file).values())
    for (const { mutant } of others) absorb(first.mutant.id, mutant.id);

  return findings.filter(({ mutants }) => mutants.length > 0).sort((a, b) => tierOf(a) - tierOf(b));
}

const tierOf = ({ tests, cause }: Finding): number =>
  tests.length > 0 ? 0 : cause === 'likely-equivalent' ? 2 : 1;

/** Each part's best, then each part's second best, and so on. */
const ranked = (reports: readonly Report[]): Finding[] =>
  reports
    .flatMap(({ mutagate }) => mutagate.findings.map((finding, rank) => ({ finding, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding }) => finding);

function withoutShown(next: ReportMutant | undefined, { line, headLine }: Finding): Partial<Finding> {
  if (!next) return {};
  const { line: nextLine } = next.location.start;
  return {
    id: `f${next.id}`,
    line: nextLine,
    headLine: Math.max(1, headLine + nextLine - line),
    hint: 'Add a test that fails with this change.',
    ignoreComment: undefined,
  };
}
