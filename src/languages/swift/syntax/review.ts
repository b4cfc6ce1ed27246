import type { Candidate } from '../../../model/mutant.js';
import { contains } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { quote } from '../../common/operators/operator.js';
import type { Node } from '../../common/tree/node.js';
import { branch, isEndless } from './conditions.js';
import { cutsDirective } from './directives.js';
import { joins } from './types.js';

/** Drops what could not compile. */
export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const { span, operator } = candidate;
  const original = node.source.slice(span.start, span.end);
  if (cutsDirective(original) || (/\$\d/.test(original) && dropsArgument(candidate, node))) return undefined;
  const token = node.field('operator')?.text ?? '';
  const unless = (isUnfit: unknown): Candidate | undefined => (isUnfit ? undefined : candidate);
  switch (operator) {
    case 'arithmetic':
    case 'assignment':
      return unless(token.startsWith('+') && joins(node));
    case 'boolean':
      return unless(node.parent?.is('clauses') && isEndless(node.parent.parent));
    case 'negated-condition':
      return unless(branch(node)?.condition.is('clauses'));
    case 'condition':
      // Each of several clauses is forced true by an operator of its own, and all of them false at once.
      return unless(node.parent?.is('clauses') && contains(span, node));
    case 'function-body':
      return named(candidate);
    case 'boundary':
      return token.startsWith('..') ? reviewRange(candidate, node) : candidate;
    default:
      return candidate;
  }
}

/** An accessor has no name of its own. */
function named(candidate: Candidate): Candidate {
  const name = code(candidate.definition.split('.').at(-1) ?? '');
  const [description = '', hint = ''] = [candidate.description, candidate.hint].map((text) =>
    text.replace('this function', () => name),
  );
  return { ...candidate, description, hint };
}

/** The two kinds of range are two types, which only a loop and a subscript are sure to take alike. */
function reviewRange(candidate: Candidate, range: Node): Candidate | undefined {
  const isTaken = range.parent?.is('for_statement') || range.closest('value_arguments')?.child('[');
  const hint = `Check a result that depends on whether ${quote(range)} includes ${quote(range.field('right') ?? range)}.`;
  return isTaken ? { ...candidate, hint, operands: undefined } : undefined;
}

/** A closure takes as many arguments as its highest `$` says. */
function dropsArgument({ span, replacement }: Candidate, node: Node): boolean {
  const closure = node.closest('lambda_literal');
  if (!closure) return false;
  const names = closure
    .subtree((each) => each !== closure && each.is('lambda_literal'))
    .filter((each) => each.children.length === 0 && /^\$\d+$/.test(each.text));
  const highest = names
    .map(({ text }) => text)
    .sort()
    .at(-1);
  return (
    highest !== undefined &&
    !replacement.includes(highest) &&
    names.every((each) => each.text !== highest || contains(span, each))
  );
}
