import { isFunction, isMember, withTypes } from '../../syntax/nodes.js';
import { initialValueOf, isWrite, variableOf, type Variable } from '../../syntax/variables.js';
import { childrenOf, is, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import {
  asArgument,
  chainOf,
  field,
  fields,
  holds,
  isCall,
  lastName,
  propertyNameOf,
  sameCode,
  setOf,
  soleStatement,
  wordsOf,
} from '../shapes.js';

const SLEEPS = /^(?:sleep|delay|wait|pause|backoff|setTimeout)$/;
const SLEEP_OWNERS = setOf('this Bun timers scheduler utils Promise');
const TIMERS = /^(?:setTimeout|setInterval)$/;

const WAITS = setOf('timeout delay backoff jitter deadline sleep wait pause interval');
const UNITS = setOf('ms millis milliseconds s sec secs second seconds in');

/** A name with any other word, such as `sessionTimeout` or `deliveryDelay`, may be a rule of the business. */
const PLUMBING = setOf(`
  default max min base initial next current exponential retry reconnect poll polling connect connection request
  response socket read write http fetch network api db query shutdown heartbeat ping
`);
const GROWTH = setOf('attempt attempts retry i factor multiplier cap');

/** Whether every word of the name speaks of waiting. */
const isWaitWord = (word: string): boolean => [WAITS, UNITS, PLUMBING, GROWTH].some((set) => set.has(word));

function namesWait(name: string | undefined): boolean {
  const words = wordsOf(name ?? '').filter((word) => !UNITS.has(word));
  const last = words.pop() ?? '';
  // An `interval` or a `deadline` alone is as often a thing of the domain.
  const isPlain = /^(?:timeout|backoff|jitter)$/.test(last);
  return WAITS.has(last) && (isPlain || words.length > 0) && words.every((word) => PLUMBING.has(word));
}

/** Whether it is worked out from nothing but numbers, the clock, the attempt and other waits. */
function isWait(path: Path, seen = new Set<Variable>()): boolean {
  const all = (parts: Path[]): boolean => parts.every((part) => isWait(part, seen));
  if (is(path, 'NumericLiteral')) return true;
  if (is(path, 'BinaryExpression', 'LogicalExpression', 'UnaryExpression', 'ConditionalExpression')) {
    return all(childrenOf(path));
  }
  if (isCall(path)) {
    const name = chainOf(path.node).join('.');
    return /^(?:Math\.\w+|Date\.now|performance\.now)$/.test(name) && all(fields(path, 'arguments'));
  }
  if (!is(path, 'Identifier') && !isMember(path.node)) return false;
  const words = wordsOf(lastName(path.node));
  if (words.length === 0 || !words.every(isWaitWord)) return false;
  const variable = variableOf(path);
  if (!variable || seen.has(variable)) return true;
  seen.add(variable);
  const later = variable.uses.filter(isWrite).map(({ parent }) => field(parent, 'right'));
  return all([initialValueOf(variable), ...later].filter((value) => value !== undefined));
}

/** `sleep(100)`, or `new Promise((resolve) => setTimeout(resolve, 100))`. */
function lengthOfSleep(path: Path): Path | undefined {
  const [name = '', owner = 'this'] = chainOf(path.node).toReversed();
  const given = field(path, 'arguments', 0);
  if (isCall(path)) {
    const isSleep = SLEEPS.test(name) && SLEEP_OWNERS.has(owner) && fields(path, 'arguments').length === 1;
    return isSleep ? given : undefined;
  }
  if (!is(path, 'NewExpression') || name !== 'Promise' || !given || !isFunction(given)) return undefined;
  const body = soleStatement(field(given, 'body'));
  const timer = is(body, 'ExpressionStatement') ? field(body, 'expression') : body;
  if (!timer || !isCall(timer) || lastName(timer.node) !== 'setTimeout') return undefined;
  const wakes = sameCode(field(timer, 'arguments', 0), field(given, 'params', 0));
  return wakes ? field(timer, 'arguments', 1) : undefined;
}

function isLengthOfWait(path: Path): boolean {
  const { call, index } = asArgument(path) ?? {};
  if (call) {
    if (TIMERS.test(lastName(call.node)) && index === 1) return true;
    return lengthOfSleep(call) === path || chainOf(call.node).join('.') === 'AbortSignal.timeout';
  }
  const { parent, key } = withTypes(path);
  if (propertyNameOf(path) !== undefined) {
    const isOption = parent?.parent !== undefined && asArgument(parent.parent) !== undefined;
    return isOption && namesWait(propertyNameOf(path));
  }
  // What is computed may be returned or compared, so a name alone vouches only for a constant.
  const holder = key === 'init' ? field(parent, 'id') : key === 'value' ? field(parent, 'key') : undefined;
  if (!holder || !namesWait(lastName(holder.node))) return false;
  return !holds(path, (each) => is(each, 'Identifier'));
}

export const waiting: NoiseRule = {
  name: 'waiting',
  reason: 'Only a sleep, a back-off or a time-out changes.',
  isAction(path) {
    const length = is(path.parent, 'AwaitExpression') ? lengthOfSleep(path) : undefined;
    return length !== undefined && isWait(length);
  },
  // `if (tokens < 1) await sleep(10)` is a rate limit.
  allowsGuard: (test) => isWait(test),
  isValue: (path) => isLengthOfWait(path) && isWait(path),
  skips: [
    '«await sleep(2 ** attempt * 100);»',
    '«await new Promise((resolve) => setTimeout(resolve, options.retryDelay * 2));»',
    '«if (attempt > 0) await delay(Math.min(base * attempt, MAX_DELAY_MS));»',
    'setTimeout(() => retry(n + 1), «5 * 1000»);',
    'export const REQUEST_TIMEOUT_MS = «30 * 1000»;',
    'get(url, { «timeout: 2 * 1000, »retries: 1 + 2 }); get(url, «{ timeout: 500 }»);',
    'async function f() { let wait = «100»; while (!tried()) «{ await sleep(wait); wait *= 2; }» }',
    'while (!isReady()) «{ await sleep(10); }»',
    'if (tokens < 1) { «await sleep(10);» «await sleep(20);» }',
  ],
  keeps: [
    'setTimeout(expire, plan.ttlDays * DAY);',
    'const ms = ttl * 1000; setTimeout(expire, ms);',
    'setTimeout(flush, wait - (now - lastCall));',
    'const retries = 2 + 1;',
    'const SESSION_TIMEOUT = 30 * 60;',
    'const delay = arrived - planned;',
    'function backoff(attempt) { const timeout = 100 * 2 ** attempt; return timeout; }',
    'await player.pause(1);',
    'x = { deadline: start + 3 * days };',
  ],
};
