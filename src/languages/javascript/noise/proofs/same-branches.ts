import { is } from '../../syntax/walk.js';
import { isPure } from '../effects.js';
import { forcedValue, type NoiseRule } from '../rule.js';
import { field, sameCode } from '../shapes.js';

export const sameBranches: NoiseRule = {
  name: 'same-branches',
  reason: 'Equivalent: both branches are the same code.',
  isMutant(site) {
    const { path, candidate } = site;
    const choice = path.key === 'test' ? path.parent : undefined;
    if (!is(choice, 'ConditionalExpression', 'IfStatement')) return false;
    const onlyChooses =
      forcedValue(site) !== undefined ||
      /^(?:boundary|comparison|negation|narrowed-range)$/.test(candidate.operator);
    return onlyChooses && sameCode(field(choice, 'consequent'), field(choice, 'alternate')) && isPure(path);
  },
  skips: ['x = «a > b» ? c : c;', 'if («a») { go(); } else { go(); }'],
  keeps: ['x = a > b ? c : d;', 'x = take() ? c : c;'],
};
