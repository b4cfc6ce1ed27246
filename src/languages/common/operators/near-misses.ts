import type { Span } from '../../../model/source.js';
import { snippet } from '../../../model/words.js';
import type { Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';
import { type Operator, quote, replace } from './operator.js';

/** A word of the code, and the one that is easily written in its place. */
interface Swap {
  word: Node;
  other: string;
  context?: Span;
}

type FindSwap = (node: Node, syntax: Syntax) => Swap | undefined;

const swapping =
  (name: string, hintFor: (swap: Swap) => string) =>
  (find: FindSwap): Operator => ({
    name,
    level: 'deep',
    *mutate(node, syntax) {
      const swap = find(node, syntax);
      if (!swap) return;
      const { word, other, context = node.span } = swap;
      yield { ...replace(word, other, node), context, hint: hintFor(swap), gap: 'input' };
    },
  });

/** Leaves a loop where the code goes on to its next round, and the other way around. */
export const loopControlBy = swapping(
  'loop-control',
  ({ word }) => `Test a case where more rounds of the loop would follow this ${quote(word)}.`,
);

/** Calls a function that gives the same result for most inputs. */
export const similarCallBy = swapping(
  'similar-call',
  ({ word, other }) => `Test a case where ${quote(word)} and ${snippet(other)} give different results.`,
);
