import { causeOf, hintFor } from '../model/advice.js';
import type { ChangedFile } from '../model/change.js';
import type { Cause } from '../model/finding.js';
import { isDetected, NEVER_LOADED, type TestedMutant } from '../model/mutant.js';
import { contains, LineIndex } from '../model/source.js';
import { code } from '../model/words.js';
import { bypasses, isUncovered, type Group } from './group-survivors.js';

export interface Gap {
  /** The most telling first. */
  members: Group;
  cause: Cause;
  hint: string;
}

export interface Surroundings {
  file: ChangedFile;
  lines: LineIndex;
  /** The definitions in which the tests reach a mutant. */
  reached: ReadonlySet<string>;
  /** The names that R's arrow assigns, in which a dot is a letter. */
  assigned: ReadonlySet<string>;
}

export const surroundingsOf = (file: ChangedFile, mutants: readonly TestedMutant[]): Surroundings => ({
  file,
  lines: new LineIndex(file.text),
  reached: new Set(
    mutants
      .filter(({ verdict: { status } }) => isDetected(status) || status === 'Survived')
      .map(({ definition }) => definition),
  ),
  assigned: new Set(file.text.match(/(?<![\w.])[\w.]+(?= <-)/g)),
});

/** Says which test a group of survivors lacks, and picks the one that shows it best. */
export function describeGap(group: Group, surroundings: Surroundings): Gap {
  const gap = gapOf(group, surroundings);
  return { ...gap, hint: gap.members[0].verdict.advice ?? gap.hint };
}

function gapOf(group: Group, surroundings: Surroundings): Gap {
  const members = mostTellingFirst(group);
  const [top] = members;
  if (isUncovered(top)) {
    // Unless one of them stands for all the code, the comment belongs where that code starts.
    const others = members.slice(1);
    const first = others.every((member) => bypasses(top, member))
      ? top
      : members.filter(isUncovered).reduce((a, b) => (b.line < a.line ? b : a));
    const rest = members.filter((member) => member !== first);
    return { members: [first, ...rest], cause: 'not-covered', hint: reachHint(first, surroundings) };
  }
  const guarded = members.filter((member) => bypasses(top, member));
  const [branch] = guarded;
  if (branch && top.gap === 'input' && guarded.every(isUncovered)) {
    const others = members.filter((member) => member !== branch);
    return { members: [branch, ...others], cause: 'not-covered', hint: top.hint };
  }
  const cause = causeOf(top);
  return { members, cause, hint: hintFor(top, cause) };
}

/** The more code can go unnoticed, the more a survivor tells. */
function mostTellingFirst(group: Group): Group {
  const sizeOf = ({ start, end }: TestedMutant['span']): number => end - start;
  const bypassed = (mutant: TestedMutant): number =>
    (mutant.bypasses ?? []).reduce((sum, span) => sum + sizeOf(span), 0);
  const ranked: Group = [...group];
  return ranked.sort(
    (a, b) =>
      bypassed(b) - bypassed(a) ||
      Number(isUncovered(a)) - Number(isUncovered(b)) ||
      Number(b.gap === 'input') - Number(a.gap === 'input') ||
      a.anchor - b.anchor ||
      sizeOf(b.span) - sizeOf(a.span),
  );
}

function reachHint(shown: TestedMutant, surroundings: Surroundings): string {
  if (shown.verdict.reason === NEVER_LOADED) return 'No test loads this file. Add one that imports it.';
  // Its own hint says which input leads there if it stands for a whole branch, such as a `case` or a default.
  const isBranch =
    (shown.isDefault && !isNeverEntered(shown, surroundings)) ||
    shown.bypasses?.some((span) => contains(span, shown.span));
  if (shown.gap === 'input' && isBranch) return shown.hint;
  if (shown.definition === '') return 'Add a test that runs this code, and check what it does.';
  // A class helps to find a method, but `outer.inner` is no name that anyone calls.
  const { definition } = shown;
  const isWritten = surroundings.assigned.has(definition);
  const name = code(isWritten ? definition : definition.replace(/^([a-z][^.]*\.)+/, ''));
  return isNeverEntered(shown, surroundings)
    ? `Add a test that calls ${name}, and check what it does.`
    : `Add a test that reaches this part of ${name}, and check what it does.`;
}

/** Only a definition that is mutated from its heading on can be known not to run at all. */
function isNeverEntered({ definition, line }: TestedMutant, { file, lines, reached }: Surroundings): boolean {
  if (reached.has(definition)) return false;
  const name = definition
    .split(/\.|::|(?<=\w)#/)
    .at(-1)
    ?.replace(/[?!=]$|\/+\d+$/, '');
  for (let above = line; file.lines.has(above); above--) {
    if (
      lines
        .lineText(above)
        .split(/[^\p{L}\p{N}_$#]+/u)
        .some((word) => word === name)
    )
      return true;
  }
  return false;
}
