import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { Mutant } from '../model/mutant.js';
import type { Report } from '../model/report.js';
import { snippet } from '../model/words.js';

export const FINDING_MARK = 'f';
const MOST_LISTED = 5;

/** The one mutant, or the mutants of the one finding, whose id starts with `only`. */
export function keepOnly(mutants: Mutant[], only: string, out: string): Mutant[] {
  const prefix = only.trim().toLowerCase();
  const matches = [...targets(mutants, prefix, out)].filter(([id]) => id.startsWith(prefix));
  if (matches.length > 1) {
    const listed = matches.slice(0, MOST_LISTED).map(([id]) => id);
    throw new UserError({
      cause: `${matches.length} ids start with ${snippet(only)}, such as ${listed.join(', ')}.`,
      remedy: 'Give `only` more of the id.',
    });
  }
  const wanted = new Set(matches[0]?.[1]);
  const kept = mutants.filter(({ id }) => wanted.has(id));
  if (kept.length > 0) return kept;
  throw new UserError({
    cause: `No mutant or finding of this change has the id ${snippet(only)}.`,
    remedy:
      'Take an id from `mutagate list` or the last report, with the same base and paths. Editing code changes its ids.',
  });
}

/** The mutants that each id stands for. */
function targets(mutants: Mutant[], prefix: string, out: string): Map<string, string[]> {
  if (!prefix.startsWith(FINDING_MARK)) return new Map(mutants.map(({ id }) => [id, [id]]));
  const reported = lastFindings(out).filter(({ id }) => id.startsWith(prefix));
  if (reported.length > 0) return new Map(reported.map((finding) => [finding.id, finding.mutants]));
  // A finding is named after its first mutant.
  return new Map(mutants.map(({ id }) => [FINDING_MARK + id, [id]]));
}

function lastFindings(out: string): Finding[] {
  try {
    const report = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')) as Report;
    return report.mutagate.findings.filter(
      ({ id, mutants }) => typeof id === 'string' && Array.isArray(mutants),
    );
  } catch {
    // A missing or damaged report only means that the finding's other mutants are unknown.
    return [];
  }
}
