import { createHash } from 'node:crypto';
import type { Candidate } from '../model/mutant.js';
import type { SourceFile, Span } from '../model/source.js';

const ID_LENGTH = 10;
const LONGEST_TEXT = 200;

export interface Identified extends Candidate {
  id: string;
}

/** Names each of a file's candidates by what it does and in which definition, so that the name outlives a rebase. */
export function identify(candidates: Candidate[], file: SourceFile, taken: Set<string>): Identified[] {
  const occurrences = new Map<string, number>();
  return candidates
    .toSorted((a, b) => a.anchor - b.anchor)
    .map((candidate) => {
      const { definition, operator, span, context = span, replacement } = candidate;
      const key = [
        file.path,
        definition,
        operator,
        withoutLayout(file.text, context),
        withoutLayout(file.text, { start: context.start, end: Math.min(span.start, context.end) }),
        withoutLayout(replacement, { start: 0, end: replacement.length }),
      ].join('\0');
      const occurrence = occurrences.get(key) ?? 0;
      occurrences.set(key, occurrence + 1);
      return { ...candidate, id: unusedId(`${key}\0${occurrence}`, taken) };
    });
}

/** The start of the text, without what a formatter may add or take away. */
function withoutLayout(text: string, { start, end }: Span): string {
  let kept = '';
  for (let at = start; at < end && kept.length < LONGEST_TEXT; at += LONGEST_TEXT) {
    kept += text.slice(at, Math.min(end, at + LONGEST_TEXT)).replace(/[\s;,'"]+/g, '');
  }
  return kept.slice(0, LONGEST_TEXT);
}

function unusedId(key: string, taken: Set<string>): string {
  const hash = createHash('sha256').update(key).digest('hex');
  // A leading `f` marks the id of a finding.
  const id = hash.replace(/^f+/, '').slice(0, ID_LENGTH);
  if (taken.has(id)) return unusedId(hash, taken);
  taken.add(id);
  return id;
}
