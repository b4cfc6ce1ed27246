import type { KillingTest } from '../model/finding.js';
import { GrowingFile } from '../system/patching/growing-file.js';
import { withoutEnding, type Anchors, type ShownFile } from './anchors.js';
import { placeInHead, type Placement, type Span } from './test-placement.js';

/** Lines of a test file in the head, and the same lines with killing tests added. */
export interface Suggestion extends Span {
  path: string;
  tests: KillingTest[];
  /** Without their endings. */
  before: string[];
  after: string[];
  usesCrlf: boolean;
}

interface Group extends Span {
  placements: Placement[];
}

/** The suggestions that add those tests whose place the pull request's diff shows. No two share a line. */
export function suggestionsFor(tests: readonly KillingTest[], anchors: Anchors): Suggestion[] {
  return [...new Set(tests.map(({ file }) => file))].flatMap((path) => {
    const file = anchors.get(path);
    if (!file) return [];
    const placements = tests.flatMap((test) => (test.file === path && placeInHead(test, file)) || []);
    return groupOverlapping(placements).flatMap((group) => suggest(path, file, group) ?? []);
  });
}

/** Once a suggestion is taken, any other on its lines is outdated. Tests keep their order within a group. */
function groupOverlapping(placements: readonly Placement[]): Group[] {
  const spans: Span[] = [];
  for (const { first, last } of placements.toSorted((a, b) => a.first - b.first)) {
    const previous = spans.at(-1);
    if (previous && first <= previous.last) previous.last = Math.max(previous.last, last);
    else spans.push({ first, last });
  }
  return spans.map((span) => ({
    ...span,
    placements: placements.filter(({ first }) => span.first <= first && first <= span.last),
  }));
}

function suggest(path: string, file: ShownFile, { first, last, placements }: Group): Suggestion | undefined {
  const before = Array.from({ length: last - first + 1 }, (_, at) => file.lines.get(first + at)?.text ?? '');
  const growing = new GrowingFile(before.map((text) => `${text}\n`));
  for (const { addition, shift } of placements) {
    if (growing.add(addition, ({ index }) => index + shift - (first - 1)) === 'misfit') return undefined;
  }
  const after = growing.finish().map(({ text = '' }) => withoutEnding(text));
  const tests = placements.map(({ test }) => test);
  return { path, first, last, tests, before, after, usesCrlf: file.usesCrlf };
}
