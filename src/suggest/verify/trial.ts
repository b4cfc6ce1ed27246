import type { KillingTest } from '../../model/finding.js';
import type { DraftTest } from '../../model/test-writer.js';
import { makePatch } from '../../system/patches.js';
import { readAddition, type Addition } from '../../system/patching/addition.js';
import { GrowingFile, linesOf } from '../../system/patching/growing-file.js';

export interface VerifiedTest extends KillingTest, Pick<DraftTest, 'finding' | 'shows'> {}

/** A draft, and how far its proof has come. */
export interface Trial {
  draft: DraftTest;
  patch: string;
  addition: Addition;
  /** The mutants that are still to be tried. None are left once it has failed on the original. */
  claims: string[];
  kills: string[];
}

/** None for a draft that can't be given as a patch. */
export function trialOf(draft: DraftTest): Trial | undefined {
  const patch = makePatch(draft.file, draft.patchedText);
  if (patch === undefined) return undefined;
  return {
    draft,
    patch,
    addition: readAddition({ file: draft.file.path, patch }),
    claims: [...draft.kills],
    kills: [],
  };
}

export function reject(trial: Trial): void {
  trial.claims = [];
  trial.kills = [];
}

export const toVerified = ({ draft: { file, code, finding, shows }, patch, kills }: Trial): VerifiedTest => ({
  file: file.path,
  code,
  patch,
  kills,
  finding,
  shows,
});

/** Their file, as `mutagate apply` would leave it. */
export function textWithAll(trials: readonly Trial[]): string {
  const file = new GrowingFile(linesOf(trials[0]?.draft.file.text ?? ''));
  for (const { addition } of trials) file.add(addition, ({ index }) => index);
  return file
    .finish()
    .map((line) => line.text)
    .join('');
}

export const halves = <Item>(items: readonly Item[]): Item[][] => [
  items.slice(0, items.length >> 1),
  items.slice(items.length >> 1),
];
