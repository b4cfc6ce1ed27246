import type { Candidate } from '../../../model/mutant.js';
import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { assigns, branch, loopOf } from './conditions.js';
import { bindsPattern, mayFeedCatch } from './shapes.js';
import { addsNumbers } from './types.js';

const SMALLEST = /^(?:2_?147_?483_?648|9_?223_?372_?036_?854_?775_?808L|128|32768)$/i;

/** Drops what could not compile, and marks what another mutant already tests. */
export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const unless = (isUnfit: unknown): Candidate | undefined => (isUnfit ? undefined : candidate);
  switch (candidate.operator) {
    case 'arithmetic':
    case 'assignment':
      return unless(node.field('operator')?.text.startsWith('+') && !addsNumbers(node));
    case 'boolean':
      return unless(loopOf(node));
    case 'unary':
      return unless(SMALLEST.test(node.field('operand')?.text ?? ''));
    case 'number':
      return unless(SMALLEST.test(node.text) && node.parent?.is('unary_expression'));
    case 'negation':
    case 'logical':
      return unless(bindsPattern(node) || (node.is('binary_expression') && assigns(node)));
    case 'negated-condition':
      return reviewNegated(candidate, node);
    case 'call-swap':
      return unless(
        declaresMethod(node, node.field('name')?.text) && !declaresMethod(node, candidate.replacement),
      );
    case 'return-value':
      return mayFeedCatch(node) ? returnedEarlier(candidate, node) : candidate;
    default:
      return candidate;
  }
}

function reviewNegated(candidate: Candidate, node: Node): Candidate | undefined {
  const condition = branch(node)?.condition;
  if (!condition || bindsPattern(condition)) return undefined;
  const token = withoutParentheses(condition).field('operator');
  if (!token) return candidate;
  // PIT negates each test of a compound condition, and never the whole.
  if (token.is('&&', '||')) return assigns(condition) ? undefined : { ...candidate, level: 'deep' };
  const rivals = token.is('!') ? ['negation', 'condition'] : ['comparison'];
  const yieldsTo = rivals.map((each) => ({
    operator: each,
    anchor: token.start,
    twin: each !== 'condition',
  }));
  return { ...candidate, yieldsTo };
}

/** A method of the project's own has a counterpart only if that is declared too. */
function declaresMethod(call: Node, name: string | undefined): boolean {
  const receiver = call.field('object');
  if (receiver && !receiver.is('this')) return false;
  return call
    .ancestors()
    .flatMap(({ children }) => children)
    .some((each) => each.is('method_declaration') && each.field('name')?.text === name);
}

const returnedEarlier = (candidate: Candidate, statement: Node): Candidate => ({
  ...candidate,
  span: statement.span,
  replacement: `{ if (true) return ${candidate.replacement}; ${statement.text} }`,
});
