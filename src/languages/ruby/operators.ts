import { clusterOf } from '../common/operators/logic.js';
import { loopControlBy, similarCallBy } from '../common/operators/near-misses.js';
import { becomes, lookUp, quote, replace, type Operator } from '../common/operators/operator.js';
import { withoutAnchors } from '../common/operators/simplify.js';
import { isAssignedTo, tokenOf } from './nodes.js';
import {
  argumentRemoval,
  callRemoval,
  operandRemoval,
  optionalChain,
  receiverRemoval,
} from './simplifications.js';

const rangeBoundary: Operator = {
  name: 'boundary',
  level: 'basic',
  *mutate(node) {
    const [operator, end] = [node.field('operator'), node.field('end')];
    if (!node.is('range') || !operator || !end || end.is('nil') || /INFINITY$/.test(end.text)) return;
    yield {
      ...replace(operator, operator.text === '..' ? '...' : '..', node),
      hint: `Check a result that depends on whether ${quote(node)} includes ${quote(end)}.`,
      gap: 'input',
    };
  },
};

const strictEquality: Operator = {
  name: 'strict-equality',
  level: 'deep',
  *mutate(node, syntax) {
    const { left, right } = (tokenOf(node) === '==' && syntax.operation(node)) || {};
    if (!left || !right) return;
    const isTight = !left.is('binary', 'unary') && left.field('arguments')?.children[0]?.is('(') !== false;
    const replacement = `${isTight ? left.text : `(${left.text})`}.eql?(${right.text})`;
    yield {
      span: node.span,
      anchor: node.field('operator')?.start,
      replacement,
      description: becomes(node.text, replacement),
      hint: `Test a case where ${quote(left)} and ${quote(right)} are equal but of different classes, as \`1\` and \`1.0\` are, or use \`eql?\`.`,
      gap: 'input',
      cluster: clusterOf(node, syntax),
    };
  },
};

const NEAR_SYNONYMS: Record<string, string> = {
  gsub: 'sub',
  'gsub!': 'sub!',
  'is_a?': 'instance_of?',
  'kind_of?': 'instance_of?',
  flat_map: 'map',
  filter_map: 'map',
  map: 'each',
  reverse_each: 'each',
  send: 'public_send',
  round: 'floor',
  strip: 'lstrip',
  to_f: 'to_i',
};

const similarCall = similarCallBy((node) => {
  const word = node.field('receiver') && !isAssignedTo(node) ? node.field('method') : undefined;
  const other = word && lookUp(NEAR_SYNONYMS, word.text);
  return word && other ? { word, other } : undefined;
});

const loopControl = loopControlBy((node) => {
  const word = node.is('break', 'next') ? node.children[0] : undefined;
  return word && { word, other: node.is('break') ? 'next' : 'break' };
});

const regex: Operator = {
  name: 'regex',
  level: 'standard',
  *mutate(node) {
    const [first, last] = node.is('regex') ? [node.named[0], node.named.at(-1)] : [];
    // Without its anchor, `split /^ /` would divide.
    if (
      first &&
      last &&
      !/^(?:\^|\\A)[\s=]|^(?:\^|\$|\\[AzZ])$/.test(node.source.slice(first.start, last.end))
    )
      yield* withoutAnchors(node, { start: first.start, end: last.end });
  },
};

export const OPERATORS: readonly Operator[] = [
  rangeBoundary,
  operandRemoval,
  optionalChain,
  callRemoval,
  argumentRemoval,
  receiverRemoval,
  regex,
  strictEquality,
  similarCall,
  loopControl,
];
