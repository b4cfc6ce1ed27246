import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import { statementsOf } from './syntax/scopes.js';
import { typeOf } from './syntax/types.js';

const LEVEL = '(?:Trace|Debug|Info|Warn|Warning|Error|Print|Log)';
const LOGGER = String.raw`(?:[\w.()]*\.)?(?:[gks]?log|logrus|zap|sugar|\w*[lL]ogger|\w*Log)`;

/** `Fatal` and `Panic` end the program, so they are no mere logging. */
export const NOISY_CALLS: NoisyCalls = {
  logging: new RegExp(
    String.raw`^${LOGGER}(?:\(\))?(?:\.(?:V|L|S|With\w*|Named|Sugar|Ctx)\([^]*\))?\.${LEVEL}(?:f|ln|w|S|Context|Attrs|\([^]*\)\.(?:Msgf?|Send))?$`,
  ),
  metrics:
    /\.With(?:LabelValues)?\([^]*\)\.(?:Inc|Dec|Add|Sub|Set|Observe)$|(?:[cC]ounter|[gG]auge|[hH]istogram|Total|\b[mM]etrics\.\w+)\.(?:Inc|Dec|Observe)$|\.ObserveDuration$|^span\.(?:End|AddEvent|SetAttributes|SetStatus|RecordError)$/,
  waiting: /^runtime\.Gosched$/,
  'capacity-hint': /\.Grow$/,
};

const capacity: NoiseRule = {
  name: 'capacity-hint',
  reason: 'It changes only how much room is set aside.',
  covers(node, syntax) {
    const owner = node.parent?.is('argument_list') ? node.parent.parent : undefined;
    const { callee, args = [] } = (owner && syntax.call(owner)) ?? {};
    return callee === 'make' && args.indexOf(node) === (args[0]?.is('map_type') ? 1 : 2);
  },
};

const deferredRelease: NoiseRule = {
  name: 'deferred-release',
  reason: 'It only frees a context, a timer or a response a little sooner.',
  covers: (node) =>
    node.is('defer_statement') &&
    /^defer (?:cancel|[\w.]+\.Body\.Close|\w*(?:[tT]icker|[tT]imer)\.Stop)\(\)$/.test(node.text),
};

const equalAtBoundary: NoiseRule = {
  name: 'equal-at-boundary',
  reason: 'Where both sides are equal, both ways give the same result.',
  excuses({ operator }, node, syntax) {
    const { left, right } = (operator === 'boundary' ? syntax.operation(node) : undefined) ?? {};
    const owner = node.role === 'condition' ? node.parent : undefined;
    const body = owner?.field('consequence');
    if (!left || !right || !owner || !body || owner.field('alternative')) return false;
    // Zero and minus zero are equal and yet differ; so may two calls.
    const isFloat = [left, right].some((side) => typeOf(side)?.text.startsWith('float'));
    if (isFloat && [left, right].some(({ text }) => /^0\.?0*$/.test(text))) return false;
    if (/(?<!\b(?:len|cap))\(/.test(node.text)) return false;
    const [a, b] = [left.text, right.text];
    const does = statementsOf(body)
      .map(({ text }) => text)
      .join(';');
    const next = owner.parent?.named.find(({ start }) => start > owner.start)?.text;
    const picks = (one: string, other: string): boolean =>
      does === `${one} = ${other}` || (does === `return ${one}` && next === `return ${other}`);
    return picks(a, b) || picks(b, a) || (b === '0' && does === `${a} = -${a}`);
  },
};

const neutralFactor: NoiseRule = {
  name: 'neutral-operand',
  reason: 'With this operand, both operators give the same result.',
  excuses({ operator }, node, syntax) {
    const operation = /^(?:arithmetic|assignment|bitwise)$/.test(operator)
      ? syntax.operation(node)
      : undefined;
    return /^(?:[*/]=? 1|(?:<<|>>)=? 0)$/.test(`${operation?.operator.text} ${operation?.right.text}`);
  },
};

export const NOISE_RULES = [capacity, deferredRelease, equalAtBoundary, neutralFactor];
