import { is, spanOf, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, chainOf, field, fields, isTested, numberIn } from '../shapes.js';
import { isUndefined } from '../../syntax/nodes.js';

/** A fallback that what uses it can't tell from the missing value. */
function isUnseen(choice: Path): boolean {
  if (!is(choice, 'LogicalExpression') || choice.node.operator === '&&') return false;
  const { right } = choice.node;
  if (right.type === 'ObjectExpression') {
    const isSpread = is(choice.parent, 'SpreadElement') && is(choice.parent.parent, 'ObjectExpression');
    return isSpread && right.properties.length === 0;
  }
  const isFalsy = isUndefined(right) || right.type === 'NullLiteral' || ('value' in right && !right.value);
  return isFalsy && isTested(choice);
}

/** Node reads an empty encoding as UTF-8 in these calls. */
function isDefaultEncoding(path: Path): boolean {
  const { call, index } = asArgument(path) ?? {};
  if (!call || index !== 1 || !is(path, 'StringLiteral') || !/^utf-?8$/i.test(path.node.value)) return false;
  return /^Buffer\.(?:from|byteLength)$/.test(chainOf(call.node).join('.'));
}

export const sameDefault: NoiseRule = {
  name: 'same-default',
  reason: 'Equivalent: it is what the code gets without it.',
  isMutant({ candidate: { operator, anchor, replacement }, path }) {
    if (operator === 'string') return isDefaultEncoding(path);
    if (operator === 'array') {
      return fields(path, 'arguments').length === 1 && numberIn(field(path, 'arguments', 0)?.node) === 0;
    }
    if (!is(path, 'LogicalExpression') || !isUnseen(path)) return false;
    return operator === 'logical'
      ? path.node.operator === '??' && replacement === '||'
      : operator === 'operand-removal' && anchor === spanOf(path.node.right).start;
  },
  skips: [
    'x = { ...(a || «{}») };',
    'if («a ?? false→a || false→a») go();',
    "x = Buffer.from(text, «'utf8'»);",
    'x = «new Array(0)→new Array()»;',
  ],
  keeps: ['x = [...(a ?? [])];', 'x = a ?? undefined;', "x = a || '';", "x = readFileSync(file, 'utf8');"],
};
