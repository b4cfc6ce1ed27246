import { is, textOf, type Path } from '../../syntax/walk.js';
import { isPure } from '../effects.js';
import type { NoiseRule } from '../rule.js';
import { field, nextStatement, numberIn, soleStatement } from '../shapes.js';
import { isNumber } from '../types.js';

const returned = (statement: Path | undefined): Path | undefined =>
  is(statement, 'ReturnStatement') ? field(statement, 'argument') : undefined;

/** The two values between which a condition chooses, if that is all that it does. */
function outcomesOf(choice: Path | undefined): (Path | undefined)[] {
  if (is(choice, 'ConditionalExpression')) return [field(choice, 'consequent'), field(choice, 'alternate')];
  if (!is(choice, 'IfStatement')) return [undefined];
  const [then, otherwise] = [soleStatement(field(choice, 'consequent')), field(choice, 'alternate')];
  const change = is(then, 'ExpressionStatement') ? field(then, 'expression') : undefined;
  if (is(change, 'AssignmentExpression') && change.node.operator === '=' && !otherwise) {
    return [field(change, 'left'), field(change, 'right')];
  }
  return [returned(then), returned(otherwise ? soleStatement(otherwise) : nextStatement(choice))];
}

export const equalAtBoundary: NoiseRule = {
  name: 'equal-at-boundary',
  reason: 'Equivalent: when the two numbers are equal, either branch gives that number.',
  isMutant({ candidate, path }) {
    if (candidate.operator !== 'boundary' || path.key !== 'test' || !isPure(path)) return false;
    const sides = [field(path, 'left'), field(path, 'right')].filter((side) => side !== undefined);
    // Two dates, or `1` and `'1'`, are level without being the same.
    if (!sides.every((side) => isNumber(side))) return false;
    const atZero = sides.some(({ node }) => numberIn(node) === 0);
    const same = sides.flatMap((side) => [
      textOf(side),
      ...(atZero && is(side, 'Identifier') ? [`-${textOf(side)}`] : []),
    ]);
    return outcomesOf(path.parent).every(
      (outcome) => outcome !== undefined && same.includes(textOf(outcome)),
    );
  },
  skips: [
    'const most = (a: number, b: number) => («a > b→a >= b» ? a : b);',
    'const size = (n: number) => («n < 0→n <= 0» ? -n : n);',
    'let longest = 0; for (const row of rows) if («row.length > longest→row.length >= longest») longest = row.length;',
    'function cap(n: number) { if («n > 9→n >= 9») return 9; return n; }',
  ],
  keeps: [
    'const later = (a, b) => (a > b ? a : b);',
    'const later = (a: Date, b: Date) => (a > b ? a : b);',
    'const f = (a: number, b: number) => (a > b ? a : 0);',
    'function f(n: number, best: number) { if (n > best) { best = n; winner = n; } }',
    'const longer = (a, b) => (a.length > b.length ? a : b);',
  ],
};
