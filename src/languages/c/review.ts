import type { Candidate } from '../../model/mutant.js';
import { operationOf, withoutParentheses } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { ownerOf } from './removals.js';
import { isSelfContained, probeAt } from './source/preprocessor.js';
import { isCpp } from './source/read.js';
import { kindOf, returnKind } from './source/types.js';

/** For what a header declares, which is not read. */
const POINTER_NAME =
  /(?:^|[_.>])(?:buf|buffer|ptr|base|start|begin|first|data|content|str|next|end)_?$|[a-z](?:Ptr|Buf|Buffer)$/;
const TEXT_NAME =
  /(?:name|text|path|message|msg|str|string|prefix|suffix|label|title|key|sep|separator)_?(?:\(\))?$/i;

/** The outermost of a chain such as `a + b + c`. */
function chainOf(node: Node): Node {
  const isSame =
    node.parent?.is('binary_expression') &&
    node.parent.field('operator')?.text === node.field('operator')?.text;
  return isSame && node.parent ? chainOf(node.parent) : node;
}

/** Whether the operands have the other operator too. Text can't be subtracted, nor two pointers added. */
function hasOpposite(node: Node): boolean {
  const { left, operator, right } = operationOf(node) ?? {};
  if (!left || !right) return true;
  const [first, second] = [kindOf(left), kindOf(right)];
  if (operator?.text === '-')
    return (
      second !== 'pointer' &&
      !(second === 'unknown' && first !== 'number' && POINTER_NAME.test(withoutParentheses(right).text))
    );
  if (!operator?.text.startsWith('+')) return true;
  if (second === 'pointer') return false;
  if (!isCpp(node) || first === 'number' || first === 'pointer') return true;
  const isNamedText = [left, right].some(({ text }) => TEXT_NAME.test(text)) && second !== 'number';
  return (
    ![first, second, kindOf(chainOf(node))].includes('text') && !right.is('char_literal') && !isNamedText
  );
}

/** In C++, `<<` and `>>` mostly write and read. */
function isStream(node: Node): boolean {
  const { left, operator, right } = operationOf(node) ?? {};
  if (!left || !right || !/^(?:<<|>>)/.test(operator?.text ?? '') || !isCpp(node)) return false;
  const isStatement = chainOf(node).parent?.is('expression_statement') === true;
  return isStatement || !(kindOf(left) === 'number' || right.is('number_literal'));
}

/** `0` is also the null pointer, and what makes a method pure. */
const isNoNumber = (node: Node): boolean =>
  node.text === '0' &&
  ((node.parent?.is('return_statement') === true && returnKind(ownerOf(node)) === 'pointer') ||
    /^(?:pointer|function)_declarator$/.test(node.parent?.field('declarator')?.type ?? '') ||
    (node.parent?.is('binary_expression', 'assignment_expression') === true &&
      kindOf(node.parent.named[0] ?? node) === 'pointer'));

/** A project may define only one of `MIN` and `MAX`. */
function hasCounterpart(node: Node, replacement: string): boolean {
  return /^M(?:IN|AX)$/.test(replacement)
    ? new RegExp(String.raw`\b${replacement}\s*\(`).test(node.source)
    : true;
}

/** Leaves out what would not compile, as far as the file's text tells. */
export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const { operator, span, replacement } = candidate;
  if (!isSelfContained(node.source, span)) return undefined;
  if ((operator === 'arithmetic' || operator === 'assignment') && !hasOpposite(node)) return undefined;
  if (operator === 'bitwise' && isStream(node)) return undefined;
  if (operator === 'number' && isNoNumber(node)) return undefined;
  if (operator === 'call-swap' && !hasCounterpart(node, replacement)) return undefined;
  const placed = { ...candidate, buildProbe: probeAt(node.source, span) };
  if (operator === 'boolean' && /^[TF]/.test(node.text)) {
    const capitals = replacement.toUpperCase();
    return {
      ...placed,
      replacement: capitals,
      description: candidate.description.replace(replacement, capitals),
    };
  }
  // `return(a)<b` must not become `return1`.
  const fuses = /\w/.test(node.source[span.start - 1] ?? '') && /^\w/.test(replacement);
  return fuses ? { ...placed, replacement: ` ${replacement}` } : placed;
}
