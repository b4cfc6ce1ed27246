import type { TestedMutant } from '../model/mutant.js';
import type { Gap } from './describe-gap.js';

/** What these find is more often a needless guard than a missing test. */
const GUARD_OPERATORS = ['optional-chain'];
const SAME_HINT_COST = 2;
const SAME_OPERATOR_COST = 0.25;

const isLogic = ({ operator, gap, bypasses = [] }: TestedMutant): boolean =>
  !GUARD_OPERATORS.includes(operator) && (gap !== 'assertion' || bypasses.length > 0);

/** Logic comes before literals, and much untested code before little. Many mutants of one pattern count once. */
export function useOf({ members }: Gap): number {
  const logic = members.filter(isLogic);
  const lines = new Set(logic.map(({ line }) => line)).size;
  if (lines === 0) return 0;
  return (logic.some(({ gap }) => gap === 'input') ? 3 : 2) + Math.log2(lines);
}

/** Only the first few become comments, so each repeat of what has been said already counts for less. */
export function mostUsefulFirst<Each extends Gap>(gaps: readonly Each[]): Each[] {
  const said = new Map<string, number>();
  const repeatsOf = (text: string): number => {
    const repeats = said.get(text) ?? 0;
    said.set(text, repeats + 1);
    return repeats;
  };
  return gaps
    .map((gap) => ({ gap, use: useOf(gap) }))
    .sort((a, b) => b.use - a.use)
    .map(({ gap, use }) => ({
      gap,
      use:
        use - SAME_HINT_COST * repeatsOf(gap.hint) - SAME_OPERATOR_COST * repeatsOf(gap.members[0].operator),
    }))
    .sort((a, b) => b.use - a.use)
    .map(({ gap }) => gap);
}
