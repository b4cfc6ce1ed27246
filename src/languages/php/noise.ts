import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { functionOf, tokenOf } from './nodes.js';
import { typeOf } from './types.js';

export const NOISY_CALLS: NoisyCalls = {
  logging:
    /^(?:error_log|syslog|var_dump|dump|logger|(?:.*(?:->|\\)|\$)?(?:log|logger)(?:->|::)(?:alert|emergency))$/i,
  waiting: /^(?:time_nanosleep|time_sleep_until|set_time_limit)$/,
};

/** No object is loosely equal to `null`. */
const isObjectType = (type = ''): boolean =>
  /^\??[\w\\]+$/.test(type) && !/^\??(?:int|float|bool|false|string|array|iterable|mixed|null)$/i.test(type);

/** Two strings that both look like numbers are compared as numbers. */
const isNoNumber = ({ text }: Node): boolean => /^(['"])(?:\1$|[^\d\s.+${-])/.test(text);

const sameEquality: NoiseRule = {
  name: 'same-equality',
  reason: 'For values of these types, `===` and `==` agree.',
  excuses({ operator }, node) {
    if (operator !== 'strict-equality') return false;
    const [left, right] = node.named.map(typeOf);
    if (left === 'null' || right === 'null') return isObjectType(left) || isObjectType(right);
    if (left !== right) return false;
    return left === 'string' ? node.named.some(isNoNumber) : /^(?:int|float|bool)$/.test(left ?? '');
  },
};

const debugAssertion: NoiseRule = {
  name: 'debug-assertion',
  reason: 'It changes only an `assert`, which production does not run.',
  excuses: (_, node) =>
    [node.is('expression_statement') ? node.named[0] : node, ...node.ancestors()].some(
      (each) => functionOf(each) === 'assert',
    ),
};

const memoisation: NoiseRule = {
  name: 'memoisation',
  reason: 'It changes only whether a result is worked out again.',
  excuses: ({ operator }, node) =>
    operator === 'assignment' && tokenOf(node) === '??=' && node.parent?.is('return_statement') === true,
};

export const NOISE_RULES: readonly NoiseRule[] = [sameEquality, debugAssertion, memoisation];
