import { is } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { field, numberIn } from '../shapes.js';
import { isNumber } from '../types.js';

export const neutralOperand: NoiseRule = {
  name: 'neutral-operand',
  reason: 'Equivalent: with this operand, both operators give the same.',
  isMutant({ candidate, path }) {
    if (!['arithmetic', 'bitwise', 'assignment'].includes(candidate.operator)) return false;
    if (!is(path, 'BinaryExpression', 'AssignmentExpression')) return false;
    const operator = path.node.operator.replace('=', '');
    const operand = numberIn(path.node.right);
    if (operator === '*' || operator === '/') return operand === 1 || operand === -1;
    if (operator === '**') return operand === 1;
    if (operator === '<<' || operator === '>>') return operand === 0;
    return (operator === '+' || operator === '-') && operand === 0 && isNumber(field(path, 'left'));
  },
  skips: [
    'x = «a * 1→a / 1»;',
    '«a *= -1→a /= -1»;',
    'x = «a >> 0→a << 0»;',
    'const f = (n: number) => [«n + 0→n - 0»];',
  ],
  keeps: ['x = a * 2;', 'x = a % 1;', 'x = a ** -1;', 'x = text - 0;', 'x = a >>> 0;', 'x = 1 * a;'],
};
