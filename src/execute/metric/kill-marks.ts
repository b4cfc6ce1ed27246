import type { Measurement } from '../../model/measurement.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import { code, count } from '../../model/words.js';

/** For each run, whether it lies outside all of the original's. */
function tellingRuns({ original, mutant }: Measurement): boolean[] {
  const [lowest, highest] = [Math.min(...original), Math.max(...original)];
  return mutant.map((value) => value < lowest || value > highest);
}

const inSharedRuns = <Item>(a: Item[], b: Item[], holds: (a: Item, b: Item) => boolean): boolean =>
  a.slice(0, b.length).every((item, at) => holds(item, b[at] as Item));

/** Marks the kills that say little about the tests, and adds what was found to each reason. */
export function markKills(mutants: readonly Mutant[], verdicts: ReadonlyMap<Mutant, Verdict>): void {
  const kills = mutants.flatMap((mutant) => {
    const verdict = verdicts.get(mutant);
    if (verdict?.status !== 'Killed') return [];
    const { measurement } = verdict;
    return {
      mutant,
      verdict,
      values: measurement?.mutant,
      telling: measurement ? tellingRuns(measurement) : [],
    };
  });
  // The hardest to kill come first, and speak for the others.
  const shareOf = ({ telling }: (typeof kills)[number]): number =>
    telling.filter(Boolean).length / (telling.length || 1);
  const speakers: typeof kills = [];
  for (const kill of kills.toSorted((a, b) => shareOf(a) - shareOf(b))) {
    const { verdict, values, telling } = kill;
    if (values && telling.every(Boolean)) verdict.trivial = true;
    const speaker = speakers.find(
      (other) =>
        inSharedRuns(other.values ?? [], values ?? [], (a, b) => a === b) ||
        (!verdict.trivial &&
          other.telling.slice(0, telling.length).includes(true) &&
          inSharedRuns(other.telling, telling, (theirs, own) => own || !theirs)),
    );
    if (values && speaker) verdict.redundantTo = speaker.mutant.id;
    else if (values) speakers.push(kill);
    verdict.reason = [
      verdict.reason,
      verdict.mildest && `The mildest change that the tests detect: ${verdict.mildest.description}.`,
      verdict.trivial && 'Trivial: every run that was made kills it.',
      verdict.redundantTo && `Redundant: it adds nothing to ${code(verdict.redundantTo)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}

/** For the summary, since a killed mutant gets no comment. */
export function describeKills(verdicts: ReadonlyMap<Mutant, Verdict>): string[] {
  const kills = [...verdicts].filter(([, { status }]) => status === 'Killed');
  const having = (mark: 'trivial' | 'redundantTo'): number => kills.filter(([, each]) => each[mark]).length;
  const [trivial, redundant] = [having('trivial'), having('redundantTo')];
  const limits = kills
    .sort(([a], [b]) => a.file.localeCompare(b.file) || a.line - b.line)
    .flatMap(([{ file, line }, { mildest }]) =>
      mildest
        ? `The mildest change that the tests detect at ${code(`${file}:${line}`)}: ${mildest.description}.`
        : [],
    );
  if (trivial + redundant === 0) return limits;
  return [
    `Of ${count(kills.length, 'kill')}, ${trivial} trivial (every run shows it) and ${redundant} redundant (it adds nothing to another). They count in the score.`,
    ...limits,
  ];
}
