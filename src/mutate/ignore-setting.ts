import type { Execution } from '../model/execution.js';
import type { Finding } from '../model/finding.js';
import type { ParsedSource } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import type { IgnoreEntry } from '../model/settings.js';
import type { LineIndex } from '../model/source.js';
import { FINDING_MARK } from './only.js';

const reasonOf = ({ reason }: IgnoreEntry): string =>
  reason ?? 'The `ignore` setting sets it aside, and gives no reason.';

/** Gives the reason for which the `ignore` setting sets one of a file's mutants aside. */
export function readIgnoreSetting(
  entries: readonly IgnoreEntry[],
  parsed: ParsedSource,
  lines: LineIndex,
): (mutant: Mutant) => string | undefined {
  const tests = entries.map((entry) => {
    const { id, code, replacement, callee } = entry;
    const isInCall = callee && parsed.callFinder((name) => callee.test(name));
    const applies = (mutant: Mutant): boolean =>
      mutant.id.startsWith(id ?? '') &&
      (code?.test(lines.lineText(lines.position(mutant.anchor).line).trim()) ?? true) &&
      (replacement?.test(mutant.replacement) ?? true) &&
      (isInCall?.(mutant) ?? true);
    return { applies, reason: reasonOf(entry) };
  });
  return (mutant) => tests.find(({ applies }) => applies(mutant))?.reason;
}

/** The reason of an entry that names a finding which shows this mutant. */
function reasonForFinding(mutantId: string, entries: readonly IgnoreEntry[]): string | undefined {
  const entry = entries.find(({ id }) => id !== undefined && (FINDING_MARK + mutantId).startsWith(id));
  return entry && reasonOf(entry);
}

/**
 * Sets aside the findings that `ignore` names, with all their mutants. Which those are is known only after the run,
 * and a finding may show another of them than it did before.
 */
export function withoutIgnoredFindings(
  { execution, findings }: { execution: Execution; findings: Finding[] },
  entries: readonly IgnoreEntry[],
): { execution: Execution; findings: Finding[] } {
  const reasons = new Map<string, string>();
  const kept = findings.filter(({ mutants }) => {
    const reason = mutants.map((id) => reasonForFinding(id, entries)).find(Boolean);
    if (reason !== undefined) for (const id of mutants) reasons.set(id, reason);
    return reason === undefined;
  });
  const mutants = execution.mutants.map((mutant) => {
    const reason = reasons.get(mutant.id);
    return reason === undefined ? mutant : { ...mutant, verdict: { status: 'Ignored' as const, reason } };
  });
  return { execution: { ...execution, mutants }, findings: kept };
}

/** With no run, all that is known of an ignored finding is the mutant that it is named after. */
export const markIgnoredFindings = (mutants: readonly Mutant[], entries: readonly IgnoreEntry[]): Mutant[] =>
  mutants.map((mutant) => ({ ...mutant, ignored: mutant.ignored ?? reasonForFinding(mutant.id, entries) }));
