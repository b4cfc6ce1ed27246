import { applyEdit, contains } from '../../../../model/source.js';
import { parseExpressionFragment } from '../../syntax/parse.js';
import { closest, is, spanOf, textOf, type Path } from '../../syntax/walk.js';
import { forcedValue, type NoiseRule, type Site } from '../rule.js';
import { field, numberIn } from '../shapes.js';
import { leastValueOf } from '../types.js';

const COMPARE: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '==': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '!=': (a, b) => a !== b,
};

interface Check {
  size: Path;
  limit: number;
  holdsFor: (size: number) => boolean;
}

/** A comparison of something with a number that is written out. */
function checkIn(path: Path | undefined): Check | undefined {
  const compare = is(path, 'BinaryExpression') ? COMPARE[path.node.operator] : undefined;
  const [left, right] = [field(path, 'left'), field(path, 'right')];
  if (!compare || !left || !right) return undefined;
  const [first, second] = [numberIn(left.node), numberIn(right.node)];
  if (second !== undefined) return { size: left, limit: second, holdsFor: (size) => compare(size, second) };
  return first === undefined
    ? undefined
    : { size: right, limit: first, holdsFor: (size) => compare(first, size) };
}

function mutatedCheck(site: Site, comparison: Path, original: Check): Check | undefined {
  const { candidate, program, path } = site;
  const whole = spanOf(comparison.node);
  const forced = forcedValue(site);
  if (forced !== undefined) return path === comparison ? { ...original, holdsFor: () => forced } : undefined;
  if (!contains(whole, candidate.span)) return undefined;
  const span = { start: candidate.span.start - whole.start, end: candidate.span.end - whole.start };
  const text = applyEdit(textOf(comparison), { span, replacement: candidate.replacement });
  const check = checkIn(parseExpressionFragment(text, program)?.root);
  return check && textOf(check.size) === textOf(original.size) ? check : undefined;
}

export const impossibleSize: NoiseRule = {
  name: 'impossible-size',
  reason: 'It differs only for a size below 0 or a position below -1, which there cannot be.',
  isMutant(site) {
    const comparison = closest(site.path, (each) => !is(each, 'NumericLiteral', 'UnaryExpression'));
    const original = checkIn(comparison);
    const least = leastValueOf(original?.size);
    if (!comparison || !original || least === undefined) return false;
    const mutated = mutatedCheck(site, comparison, original);
    if (!mutated) return false;
    // A comparison changes its answer only at its limit.
    const nearLimits = [original.limit, mutated.limit].flatMap((limit) =>
      [-1, 0, 1].map((step) => Math.round(limit) + step),
    );
    return [least, ...nearLimits].every(
      (size) => size < least || original.holdsFor(size) === mutated.holdsFor(size),
    );
  },
  skips: [
    'if («rows.length <= 0→rows.length === 0») go();',
    'if («rows.length >= 0→true→rows.length >= -1») go();',
    'const at = text.indexOf(mark); if («at < 0→at === -1») go();',
    'const seen = new Set(); if («seen.size < 1→seen.size === 0») go();',
  ],
  keeps: [
    'if (rows.length > 0) go();',
    'if (text.indexOf(mark) >= 0) go();',
    'if (order.size < 0) refuse();',
    'if (box.length <= 0 || box.width <= 0) refuse();',
    'if (rows?.length >= 0) go();',
  ],
};
