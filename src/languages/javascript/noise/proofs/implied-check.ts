import { isUndefined } from '../../syntax/nodes.js';
import { is, type Path } from '../../syntax/walk.js';
import { isPure } from '../effects.js';
import { forcedValue, type NoiseRule } from '../rule.js';
import { chainOf, field, isCall, isTested, numberIn, sameCode, soleStatement } from '../shapes.js';
import { leastValueOf } from '../types.js';

type Excluded = 'undefined' | 'nullish' | 'falsy';

/** The value that a check lets through, and what it keeps out. */
function guardIn(check: Path): { value: Path | undefined; excluded: Excluded } {
  if (is(check, 'BinaryExpression') && /^!==?$/.test(check.node.operator)) {
    const { operator, right } = check.node;
    const value = isUndefined(right) || right.type === 'NullLiteral' ? field(check, 'left') : undefined;
    return { value, excluded: operator === '!==' && isUndefined(right) ? 'undefined' : 'nullish' };
  }
  return { value: check, excluded: 'falsy' };
}

/** Whether the test is false, and does not throw, for all that the guard keeps out. */
function refuses(test: Path, value: Path, excluded: Excluded): boolean {
  if (isCall(test)) {
    return chainOf(test.node).join('.') === 'Array.isArray' && sameCode(field(test, 'arguments', 0), value);
  }
  if (!is(test, 'BinaryExpression')) return false;
  const { operator, right } = test.node;
  const left = field(test, 'left');
  const text = right.type === 'StringLiteral' ? right.value : undefined;
  if (is(left, 'UnaryExpression') && left.node.operator === 'typeof') {
    const types =
      excluded === 'falsy' ? /^(?:function|symbol)$/ : /^(?:function|symbol|string|number|boolean)$/;
    return /^===?$/.test(operator) && types.test(text ?? '') && sameCode(field(left, 'argument'), value);
  }
  const isPlain = right.type === 'Identifier' || text !== undefined || numberIn(right) !== undefined;
  if (!isPlain || !sameCode(left, value)) return false;
  if (operator === 'instanceof') return true;
  if (operator === '===') return Boolean(text ?? numberIn(right));
  // `undefined` is neither above nor below anything, but `null` counts as 0.
  return (
    /^[<>]=?$/.test(operator) &&
    (excluded === 'undefined' || (operator === '>' && (numberIn(right) ?? -1) >= 0))
  );
}

/** `if (rows.length > 0)` around nothing but a loop over `rows`. */
function guardsLoop(test: Path): boolean {
  const choice = test.parent;
  if (test.key !== 'test' || !is(choice, 'IfStatement') || choice.node.alternate) return false;
  const isCompared =
    is(test, 'BinaryExpression') &&
    /^(?:>|!==?)$/.test(test.node.operator) &&
    numberIn(test.node.right) === 0;
  const size = isCompared ? field(test, 'left') : test;
  const loop = soleStatement(field(choice, 'consequent'));
  const list = leastValueOf(size) === 0 ? field(size, 'object') : undefined;
  return is(loop, 'ForOfStatement') && sameCode(field(loop, 'right'), list);
}

export const impliedCheck: NoiseRule = {
  name: 'implied-check',
  reason: 'Equivalent: the code after this check passes over the same values.',
  isMutant(site) {
    const { path, candidate } = site;
    const isWidened = candidate.operator === 'boundary' && candidate.replacement === '>=';
    if ((forcedValue(site) !== true && !isWidened) || !isPure(path)) return false;
    if (guardsLoop(path)) return true;
    const both = path.parent;
    if (isWidened || path.key !== 'left' || !is(both, 'LogicalExpression') || both.node.operator !== '&&')
      return false;
    const { value, excluded } = guardIn(path);
    const test = field(both, 'right');
    // `x && test` has the value of `x`, which only a condition does not tell from `false`.
    const onlyTruthCounts = excluded !== 'falsy' || isTested(both);
    return value !== undefined && test !== undefined && onlyTruthCounts && refuses(test, value, excluded);
  },
  skips: [
    'if («limit !== undefined→true» && limit > max) go();',
    "if («done→true» && typeof done === 'function') done();",
    'if («rows != null→true» && Array.isArray(rows)) go();',
    'if («rows.length→true») { for (const row of rows) go(row); }',
  ],
  keeps: [
    'if (limit !== null && limit < max) go();',
    "if (value && typeof value === 'object') go();",
    "if (name && typeof name === 'string') go();",
    'if (user && user.age > 18) go();',
    "x = done && typeof done === 'function';",
    'if (rows.length > 1) for (const row of rows) go(row);',
    'if (rows?.length) for (const row of rows) go(row);',
  ],
};
