import { causeOf, hintFor } from '../model/advice.js';
import type { Change } from '../model/change.js';
import { shownBy, type Cause, type Finding } from '../model/finding.js';
import type { Mutator } from '../model/language.js';
import type { TestedMutant } from '../model/mutant.js';
import type { VerifiedTest } from './verify/trial.js';

export interface Results {
  tests: VerifiedTest[];
  /** The findings that the search could not tell from the original, though it exercised them. */
  harmless: string[];
}

interface Context {
  change: Change;
  mutants: readonly TestedMutant[];
  languages: readonly Mutator[];
}

interface Entry {
  finding: Finding;
  tests: VerifiedTest[];
}

/** Gives findings their tests and the causes that those show, and merges those that one test settles. */
export function attachTests(
  findings: readonly Finding[],
  { tests, harmless }: Results,
  context: Context,
): Finding[] {
  const mutants = new Map(context.mutants.map((mutant) => [mutant.id, mutant]));
  const entries = mergeSettled(
    findings.map((finding) => ({
      finding: { ...finding },
      tests: tests.filter((test) => test.finding === finding.id),
    })),
  );
  handOver(entries);
  for (const { finding, tests: found } of entries) {
    const members = finding.mutants.flatMap((id) => mutants.get(id) ?? []);
    const own = found
      .map((test) => ({ ...test, kills: test.kills.filter((id) => finding.mutants.includes(id)) }))
      .filter(({ kills }) => kills.length > 0);
    const isFree = ({ line }: TestedMutant): boolean =>
      !entries.some(
        ({ finding: other }) => other !== finding && other.file === finding.file && other.line === line,
      );
    // A comment shows one mutant and then its test, so the two must belong together.
    const shown = members.find(
      (mutant) => own.some(({ kills }) => kills.includes(mutant.id)) && isFree(mutant),
    );
    own.sort((a, b) => Number(b.kills.includes(shown?.id ?? '')) - Number(a.kills.includes(shown?.id ?? '')));
    finding.tests = [
      ...finding.tests,
      ...own.map(({ file, code, patch, kills }) => ({ file, code, patch, kills })),
    ];
    const [first] = members;
    if (shown) show(finding, shown, members, causeShownBy(own[0], shown), context);
    else if (first && own.length === 0 && harmless.includes(finding.id) && finding.cause !== 'not-covered')
      show(finding, first, members, 'likely-equivalent', context);
  }
  const rankOf = ({ tests: own, cause }: Finding): number =>
    own.length > 0 ? 0 : cause === 'likely-equivalent' ? 2 : 1;
  return entries.map(({ finding }) => finding).sort((a, b) => rankOf(a) - rankOf(b));
}

/** A finding that needs no test of its own, because another's kills its mutants, is the same missing test. */
function mergeSettled(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ finding, tests }) => {
    if (tests.length > 0 || finding.tests.length > 0) return true;
    const settles = ({ kills }: VerifiedTest): boolean => kills.includes(finding.mutants[0] ?? '');
    const host = entries.find((other) => other.finding.file === finding.file && other.tests.some(settles));
    if (host) host.finding.mutants = [...host.finding.mutants, ...finding.mutants];
    return !host;
  });
}

/** A mutant that only another finding's test kills belongs to that finding. */
function handOver(entries: readonly Entry[]): void {
  const kills = ({ tests }: Entry, id: string): boolean => tests.some((test) => test.kills.includes(id));
  for (const entry of entries) {
    const { finding } = entry;
    for (const id of finding.mutants.filter((each) => !kills(entry, each))) {
      const host = entries.find((other) => other.finding.file === finding.file && kills(other, id));
      if (!host || finding.mutants.length === 1) continue;
      host.finding.mutants = [...host.finding.mutants, id];
      finding.mutants = finding.mutants.filter((each) => each !== id);
    }
  }
}

function causeShownBy(test: VerifiedTest | undefined, mutant: TestedMutant): Cause {
  const cause = causeOf(mutant);
  return cause === 'not-covered' || cause === 'timing' ? cause : (test?.shows ?? cause);
}

function show(
  finding: Finding,
  shown: TestedMutant,
  members: TestedMutant[],
  cause: Cause,
  { change, languages }: Context,
): void {
  const file = change.files.find(({ path }) => path === finding.file);
  if (!file) return;
  const ordered = [shown, ...members.filter((member) => member !== shown)] as const;
  // How to reach uncovered code is known from its surroundings, not from one mutant.
  const hint = cause === 'not-covered' && finding.cause === cause ? finding.hint : hintFor(shown, cause);
  Object.assign(finding, shownBy(ordered, cause, file, languages), { hint });
}
