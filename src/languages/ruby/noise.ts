import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { methodOf } from './nodes.js';

export const NOISY_CALLS: NoisyCalls = {
  logging: /^(?:(?:Kernel\.)?warn|pp?|(?:\$stderr|STDERR)\.(?:puts|print)|.*logger\.(?:fatal|unknown))$/i,
  metrics: /^(?:.*::)?(?:StatsD|Yabeda|NewRelic::Agent)\.(?:increment|gauge|distribution|record_\w+)$/,
};

const sameEquality: NoiseRule = {
  name: 'same-equality',
  reason: 'For a string, a symbol, `nil`, `true` or `false`, `==` and `eql?` agree.',
  excuses: ({ operator }, node) =>
    operator === 'strict-equality' &&
    node.named.some((side) => side.is('string', 'simple_symbol', 'nil', 'true', 'false')),
};

const frozenAlready: NoiseRule = {
  name: 'frozen-already',
  reason: 'The value is frozen without the call.',
  excuses({ operator }, node) {
    const value = operator === 'call-removal' && methodOf(node) === 'freeze' && node.field('receiver');
    if (!value) return false;
    const isPlain = !value.child('interpolation');
    if (value.is('string')) return isPlain && /^#.*frozen.string.literal: *true/im.test(node.source);
    return value.is('regex', 'simple_symbol', 'integer', 'float') || value.named[0]?.is('range') === true;
  },
};

const isMemoGuard = (node: Node): boolean =>
  node.is('if_modifier') && /^return (@\w+) if (?:defined\?\(?\s*\1\)?|\1)$/.test(node.text);

const memoisation: NoiseRule = {
  name: 'memoisation',
  reason: 'It changes only whether a result is worked out again.',
  excuses: ({ operator, replacement }, { parent }) =>
    operator === 'condition' && replacement === 'false' && parent !== undefined && isMemoGuard(parent),
};

export const NOISE_RULES: readonly NoiseRule[] = [sameEquality, frozenAlready, memoisation];
