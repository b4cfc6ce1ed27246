import { snippet } from '../../model/words.js';
import { clusterOf } from '../common/operators/logic.js';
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

const similarCall: Operator = {
  name: 'similar-call',
  level: 'deep',
  *mutate(node) {
    const name = node.field('receiver') && !isAssignedTo(node) ? node.field('method') : undefined;
    const other = name && lookUp(NEAR_SYNONYMS, name.text);
    if (!name || !other) return;
    yield {
      ...replace(name, other, node),
      hint: `Test a case where ${quote(name)} and ${snippet(other)} give different results.`,
      gap: 'input',
    };
  },
};

const loopControl: Operator = {
  name: 'loop-control',
  level: 'deep',
  *mutate(node) {
    const keyword = node.is('break', 'next') ? node.children[0] : undefined;
    if (!keyword) return;
    yield {
      ...replace(keyword, node.is('break') ? 'next' : 'break', node),
      hint: `Test a case where more elements follow the one that reaches this ${quote(keyword)}.`,
      gap: 'input',
    };
  },
};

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
