import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import { isNumber } from './syntax/types.js';

const SIZED =
  /^(?:(?:Linked|Concurrent|Identity|Weak)?Hash(?:Map|Set)|Array(?:List|Deque)|StringBu(?:ilder|ffer)|ByteArrayOutputStream)\b/;

export const noisyCalls: NoisyCalls = {
  logging:
    /^(?:Log\.(?:[vdiwe]|wtf)|Timber\.\w+|System\.err\.print\w*|.*\.printStackTrace|MDC\.(?:put|remove|clear)|(?:this\.)?(?:\w*(?:logger|LOGGER|Logger|_LOG)|log|LOG|getLog(?:ger)?\(\))\.(?:trace|debug|info|warn|warning|error|fatal|fine|finer|finest|config|severe|log|entering|exiting|at(?:Trace|Debug|Info|Warn|Warning|Error|Fatal|Severe|Config|Fine\w*)(?:\(\).+)?))$/,
  metrics:
    /^(?:this\.)?\w*(?:[mM]eterRegistry|[mM]etrics)\..*\b(?:increment|record|inc|mark|observe|update)$/,
  waiting: /^(?:Thread\.(?:yield|onSpinWait)|LockSupport\.parkNanos)$/,
  'capacity-hint': /^(?:.*\.)?trimToSize$/,
};

export const noiseRules: NoiseRule[] = [
  {
    name: 'debug-assertion',
    reason: 'It changes only an assertion that is there for debugging.',
    covers: (node) => node.is('assert_statement'),
  },
  {
    name: 'initial-capacity',
    reason: 'It changes only the room that a collection starts with.',
    covers(node) {
      const made = node.parent?.is('argument_list') ? node.parent.parent : undefined;
      return made !== undefined && SIZED.test(made.field('type')?.text ?? '') && isNumber(node);
    },
  },
  {
    name: 'same-presence',
    reason: 'A search from either end tells the same about whether something is there.',
    excuses: ({ operator, replacement }, node) =>
      operator === 'call-swap' &&
      node.field('arguments')?.named.length === 1 &&
      /^(?:lastI|i)ndexOf$/.test(replacement) &&
      /^\s*(?:(?:[=!]=|>)\s*-1|(?:<|>=)\s*0)\b/.test(node.source.slice(node.end, node.end + 20)),
  },
  {
    name: 'hash-code',
    reason: 'Another formula for `hashCode` keeps its contract.',
    excuses: ({ definition, operator }) =>
      definition.endsWith('.hashCode') &&
      /^(?:arithmetic|bitwise|number|function-body|return-value)$/.test(operator),
  },
];
