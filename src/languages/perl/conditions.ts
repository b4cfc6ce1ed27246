import { withoutParentheses, type Branch } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { declarationsIn, isGuard, isReturned, isStatement, tokenOf, valueTakerOf } from './shapes.js';

export function branch(node: Node): Branch | undefined {
  if (isGuard(node)) {
    const isInverted = /^(?:or|\|\|)$/.test(tokenOf(node) ?? '');
    return { kind: 'if', condition: node.field('left') as Node, then: node.field('right'), isInverted };
  }
  const condition = node.field('condition');
  if (!condition) return undefined;
  const isLoop = node.is('loop') || node.child('while', 'until') !== undefined;
  const then = node.field('then');
  return {
    kind: node.is('choice') ? 'choice' : isLoop ? 'loop' : 'if',
    condition,
    // `do {…} while` runs its block once anyway.
    then: isLoop && then?.is('do') ? undefined : then,
    otherwise: node.field('else'),
    isInverted: node.child('unless', 'until') !== undefined,
  };
}

const isBit = (node?: Node): boolean => node?.is('number') === true && /^[01]$/.test(node.text);

/** Perl has no truth literals, so `1` and `0` count as such where they are used that way. */
export function truth(node: Node): boolean | undefined {
  if (node.is('call') && /^(?:builtin::)?(?:true|false)$/.test(node.text)) return node.text.endsWith('true');
  const { parent } = node;
  if (!parent || !isBit(node)) return undefined;
  const isFlag =
    tokenOf(parent) === '=' && /^\$\w+(?:(?:->)?\{\w+\})?$/.test(parent.field('left')?.text ?? '');
  const isChosen = parent.is('choice') && isBit(parent.field('then')) && isBit(parent.field('else'));
  return isReturned(node) || isFlag || isChosen || node.role === 'condition' ? node.text === '1' : undefined;
}

export function force(condition: Node, value: boolean): string | undefined {
  const inner = withoutParentheses(condition);
  const { parent } = condition;
  const isSubstitution = (node?: Node): boolean => node?.is('substitution', 'transliteration') === true;
  if (inner.is('binary') && tokenOf(inner) === '=~') {
    const isForCaptures = parent?.is('assignment') && /^(?:my\s*)?[(@%]/.test(parent.text);
    const isForText = inner.field('right')?.field('flags')?.text.includes('r');
    if (isForCaptures || isForText || condition.role === 'subject') return undefined;
    if (isStatement(condition) && (isSubstitution(inner.field('right')) || !valueTakerOf(parent as Node)))
      return undefined;
  }
  const mustRun =
    declarationsIn(condition).length > 0 ||
    inner.is('assignment', 'eval') ||
    (parent !== undefined &&
      isGuard(parent) &&
      inner.is('call', 'method_call') &&
      !inner.text.match(/^(?:defined|exists|ref)\b/));
  if (!mustRun) return value ? '1' : '0';
  const kept = condition.is('binary', 'assignment', 'call', 'unary') ? `(${condition.text})` : condition.text;
  const forced = value ? `${kept} || 1` : `${kept} && 0`;
  return condition.role === 'condition' && !parent?.is('choice') ? forced : `(${forced})`;
}
