import type { Finding } from '../model/finding.js';
import type { DraftTest } from '../model/test-writer.js';

/**
 * Leaves each mutant with one draft to prove, and drops the drafts of a finding that another finding's
 * drafts settle as well. Every finding's first test comes before any finding's second.
 */
export function planClaims(drafts: readonly DraftTest[], findings: readonly Finding[]): DraftTest[] {
  const anyKills = new Set(drafts.flatMap(({ kills }) => kills));
  const entries = findings.map((finding) => {
    const own = drafts.filter((draft) => draft.finding === finding.id);
    const kills = new Set(own.flatMap((draft) => draft.kills));
    const isSettledElsewhere = own.length === 0 && anyKills.has(finding.mutants[0] ?? '');
    const within = isSettledElsewhere ? anyKills : kills;
    // What its drafts answer for: first its own mutants, then those of the findings that it takes over.
    return {
      file: finding.file,
      shown: finding.mutants[0] ?? '',
      drafts: own,
      kills,
      duties: [finding.mutants.filter((id) => within.has(id))],
    };
  });
  for (const entry of entries.toReversed()) {
    const duties = entry.duties.flat();
    const host = entries.find(
      (other) =>
        other !== entry &&
        other.file === entry.file &&
        other.drafts.length > 0 &&
        duties.every((id) => other.kills.has(id)),
    );
    if (!host || !duties.includes(entry.shown)) continue;
    host.duties.push(...entry.duties);
    entry.drafts = [];
  }
  const planned: { turn: number; file: string; draft: DraftTest; canKill: string[] }[] = [];
  for (const { file, drafts: own, duties } of entries) {
    // One kill shows that a finding is settled, so each finding's first mutant goes first.
    const open = new Set([...duties.flatMap((ids) => ids.slice(0, 1)), ...duties.flat()]);
    for (const [turn, draft] of own.entries()) {
      const kills = [...open].filter((id) => draft.kills.includes(id) && open.delete(id));
      // The same test must not be offered under two findings.
      const twin = planned.find(
        (other) =>
          other.file === file &&
          other.draft.kills.length > 0 &&
          kills.every((id) => other.canKill.includes(id)),
      );
      if (twin) twin.draft.kills.push(...kills);
      else planned.push({ turn, file, draft: { ...draft, kills }, canKill: draft.kills });
    }
  }
  return planned
    .filter(({ draft }) => draft.kills.length > 0)
    .sort((a, b) => a.turn - b.turn)
    .map(({ draft }) => draft);
}
