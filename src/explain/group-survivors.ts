import { isDetected, isUndetected, NEVER_LOADED, type TestedMutant } from '../model/mutant.js';
import { contains, type Span } from '../model/source.js';

/** Survivors that need the same test. */
export type Group = [TestedMutant, ...TestedMutant[]];

type Link = [TestedMutant, TestedMutant];

export const bypasses = (outer: TestedMutant, inner: TestedMutant): boolean =>
  outer !== inner && (outer.bypasses ?? []).some((span) => contains(span, inner.span));

export const isUncovered = (mutant: TestedMutant): boolean => mutant.verdict.status === 'NoCoverage';

/** Sorts one file's survivors by the test that is missing. It is given all of the file's mutants. */
export function groupSurvivors(mutants: readonly TestedMutant[]): Group[] {
  const judged = mutants
    .filter(({ verdict }) => isDetected(verdict.status) || isUndetected(verdict.status))
    .sort((a, b) => a.anchor - b.anchor);
  const survivors = judged.filter(({ verdict }) => isUndetected(verdict.status));
  return connect(survivors, [
    ...absorbed(survivors),
    ...alike(survivors, ({ cluster }) => cluster && `${cluster.start}-${cluster.end}`),
    ...alike(survivors, ({ verdict }) => (verdict.reason === NEVER_LOADED ? verdict.reason : undefined)),
    ...untestedRuns(judged),
  ]);
}

function* absorbed(survivors: readonly TestedMutant[]): Generator<Link> {
  const byStart = survivors.toSorted((a, b) => a.span.start - b.span.start);
  for (const outer of survivors) {
    for (const span of outer.bypasses ?? []) {
      for (const inner of startingIn(span, byStart)) if (contains(span, inner.span)) yield [outer, inner];
    }
  }
}

function startingIn({ start, end }: Span, byStart: readonly TestedMutant[]): TestedMutant[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, byStart.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((byStart[middle]?.span.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return byStart.slice(firstFrom(start), firstFrom(end));
}

function* alike(
  survivors: readonly TestedMutant[],
  keyOf: (survivor: TestedMutant) => string | undefined,
): Generator<Link> {
  const firsts = new Map<string, TestedMutant>();
  for (const survivor of survivors) {
    const key = keyOf(survivor);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first) yield [first, survivor];
    else firsts.set(key, survivor);
  }
}

/** Links neighbours in a stretch of one definition that no test runs. */
function* untestedRuns(judged: readonly TestedMutant[]): Generator<Link> {
  const checked = new Set(judged.filter(({ verdict }) => isDetected(verdict.status)).map(({ line }) => line));
  // A runner that can't tell what is reached leaves one sign of it: nothing on the line is detected.
  const looksUnreached = ({ verdict, line }: TestedMutant): boolean =>
    verdict.status === 'Survived' && !verdict.coveredBy && !verdict.reachedFrom && !checked.has(line);

  for (const [index, mutant] of judged.entries()) {
    const previous = judged[index - 1];
    if (previous?.definition !== mutant.definition) continue;
    const adjacent = mutant.line - previous.line <= 2;
    const linked = isUncovered(mutant)
      ? isUncovered(previous) && mutant.line - previous.line <= LONGEST_GAP
      : adjacent && mutant.definition !== '' && looksUnreached(previous) && looksUnreached(mutant);
    if (linked) yield [previous, mutant];
  }
}

/** In lines. Further apart, unchanged code in between may well be what tests do run. */
const LONGEST_GAP = 6;

function connect(survivors: readonly TestedMutant[], links: readonly Link[]): Group[] {
  const groups = new Map(survivors.map((survivor): [TestedMutant, Group] => [survivor, [survivor]]));
  for (const [a, b] of links) {
    const [first, second] = [groups.get(a), groups.get(b)];
    if (!first || !second || first === second) continue;
    const [large, small] = first.length >= second.length ? [first, second] : [second, first];
    for (const member of small) {
      large.push(member);
      groups.set(member, large);
    }
  }
  return [...new Set(groups.values())];
}
