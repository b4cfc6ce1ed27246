import type { Change } from '../model/change.js';
import { shownBy, type Cause, type Finding } from '../model/finding.js';
import type { Mutator } from '../model/language.js';
import type { TestedMutant } from '../model/mutant.js';
import type { VerifiedTest } from './verify-drafts.js';

interface Context {
  change: Change;
  mutants: readonly TestedMutant[];
  languages: readonly Mutator[];
}

interface Entry extends Finding {
  tests: VerifiedTest[];
}

/** Gives findings their tests, merges those that one test settles, and puts those with a test first. */
export function attachTests(
  findings: readonly Finding[],
  tests: readonly VerifiedTest[],
  context: Context,
): Finding[] {
  const entries = findings.map((finding): Entry => ({
    ...finding,
    tests: tests.filter((test) => test.finding === finding.id),
  }));
  const kept = mergeSettled(entries);
  const mutants = new Map(context.mutants.map((mutant) => [mutant.id, mutant]));
  for (const entry of kept) {
    const own = new Set(entry.mutants);
    entry.tests = entry.tests
      .map((test) => ({ ...test, kills: test.kills.filter((id) => own.has(id)) }))
      .filter(({ kills }) => kills.length > 0);
    showKilledMutant(entry, kept, mutants, context);
  }
  return kept
    .map((entry) => ({
      ...entry,
      tests: entry.tests.map(({ file, code, patch, kills }) => ({ file, code, patch, kills })),
    }))
    .sort((a, b) => Number(b.tests.length > 0) - Number(a.tests.length > 0));
}

const killedBy = ({ tests }: Entry): string[] => tests.flatMap(({ kills }) => kills);

/** A finding that needs no test of its own, because another's kills its mutants, is the same missing test. */
function mergeSettled(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry) => {
    if (entry.tests.length > 0) return true;
    const own = new Set(entry.mutants);
    const host = entries.find(
      (other) => other.file === entry.file && killedBy(other).some((id) => own.has(id)),
    );
    if (host) host.mutants = [...host.mutants, ...entry.mutants];
    return !host;
  });
}

/** A comment shows one mutant and then its test, so the two must belong together. */
function showKilledMutant(
  entry: Entry,
  entries: readonly Entry[],
  mutants: ReadonlyMap<string, TestedMutant>,
  { change, languages }: Context,
): void {
  const killed = new Set(killedBy(entry));
  const isFree = ({ line }: TestedMutant): boolean =>
    !entries.some((other) => other !== entry && other.file === entry.file && other.line === line);
  const shown = entry.mutants.flatMap((id) => (killed.has(id) && mutants.get(id)) || []).find(isFree);
  const file = change.files.find(({ path }) => path === entry.file);
  if (!shown || !file) return;

  const showsIt = ({ kills }: VerifiedTest): number => Number(kills.includes(shown.id));
  entry.tests.sort((a, b) => showsIt(b) - showsIt(a));
  entry.cause = causeOf(shown, entry.tests[0]?.knownInput ?? false);
  if (shown.id === entry.mutants[0]) return;
  Object.assign(entry, shownBy(shown, file, languages));
  entry.mutants = [shown.id, ...entry.mutants.filter((id) => id !== shown.id)];
  if (entry.cause !== 'not-covered') entry.hint = shown.hint;
}

function causeOf({ verdict }: TestedMutant, knownInput: boolean): Cause {
  if (verdict.status === 'NoCoverage') return 'not-covered';
  return knownInput ? 'weak-assertion' : 'missed-edge-case';
}
