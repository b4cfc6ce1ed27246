import type { Candidate } from '../../../model/mutant.js';
import type { Node } from '../../common/tree/node.js';
import { functionAround, unbindsNonlocal } from './scopes.js';

const SEQUENCES = ['string', 'concatenated_string', 'list', 'tuple', 'list_comprehension'];
const MAKES_SEQUENCE =
  /^(?:str|repr|bytes|list|tuple|sorted|chr)$|\.(?:join|format|[lr]?strip|lower|upper|encode|decode|split)$/;
const WORD = /[\p{L}\p{N}_]/u;

/** Whether it plainly is a text, list or path, on which another operator can only raise a `TypeError`. */
function isNoNumber(node: Node | undefined): boolean {
  if (node?.is('parenthesized_expression')) return isNoNumber(node.named[0]);
  if (node?.is('call')) return MAKES_SEQUENCE.test(node.field('function')?.text ?? '');
  if (node?.is('subscript'))
    return node.field('subscript')?.is('slice') === true && node.field('value')?.is('string') === true;
  if (node?.is('binary_operator', 'augmented_assignment'))
    return isNoNumber(node.field('left')) || isNoNumber(node.field('right'));
  return node?.is(...SEQUENCES) === true;
}

/** `if(a):` must not become `ifTrue:`, nor `f"{a or {}}"` get a doubled brace. */
function keptApart(candidate: Candidate, source: string): Candidate {
  const { span, replacement } = candidate;
  const fuses = (outside = '', was = '', is = ''): boolean =>
    (WORD.test(outside) && WORD.test(is) && !WORD.test(was)) ||
    (outside === '{' && is === '{' && was !== '{');
  const before = fuses(source[span.start - 1], source[span.start], replacement[0]) ? ' ' : '';
  const after = fuses(source[span.end], source[span.end - 1], replacement.at(-1)) ? ' ' : '';
  return { ...candidate, replacement: before + replacement + after };
}

export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const { operator, span } = candidate;
  if ((operator === 'arithmetic' || operator === 'assignment') && isNoNumber(node)) return undefined;
  if (candidate.bypasses && unbindsNonlocal(functionAround(node), span)) return undefined;
  if (operator === 'regex') return candidate;
  const isDefault = node.closest('default_parameter', 'typed_default_parameter') !== undefined;
  return keptApart(isDefault ? { ...candidate, isDefault } : candidate, node.source);
}
