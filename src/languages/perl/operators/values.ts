import { snippet } from '../../../model/words.js';
import { isTruthValue } from '../../common/operators/logic.js';
import { loopControlBy } from '../../common/operators/near-misses.js';
import { becomes, quote, replace, type Operator } from '../../common/operators/operator.js';
import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { argumentsOf, isGuard, leadsDoubtfulBlock, nameOfCall, tokenOf } from '../shapes.js';

const TRANSFORMS = /^(?:sort|reverse|grep|uniq|uniqnum|uniqstr|lc|uc|fc|lcfirst|ucfirst|abs|int|quotemeta)$/;
/** Beside these, a false value that is defined is unlikely, or gives the same result. */
const SAME_WHEN_FALSE = /^(?:0|''|""|undef|[[{][^]*|sub\b[^]*|[^]*->new\b[^]*)$/;

/** Alone between braces, a bare `shift` would be a name. */
const standingAlone = (node: Node): string =>
  node.is('call') && !node.child('arguments') ? `${node.text}()` : node.text;

const sidesOf = (node: Node): [Node, Node, Node] => node.children as [Node, Node, Node];

export const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const token = node.is('binary') ? tokenOf(node) : undefined;
    if (token !== '//' && token !== '||') return;
    const [left, operator, right] = sidesOf(node);
    // Forced conditions see to the others.
    const isTested = [node, ...node.ancestors().slice(0, 3)].some(({ role }) => role === 'condition');
    if (isGuard(node) || (token === '||' && (isTested || isTruthValue(node, syntax)))) return;
    yield {
      span: node.span,
      replacement: standingAlone(left),
      anchor: operator.start,
      description: becomes(node.text, left.text),
      hint: `Test a case where ${quote(left)} is ${token === '//' ? 'undefined' : 'false'}, and check that ${quote(right)} is used.`,
      gap: 'input',
      bypasses: [right.span],
    };
  },
};

export const definedOr: Operator = {
  name: 'defined-or',
  level: 'standard',
  *mutate(node) {
    const token = tokenOf(node);
    if (token !== '//' && token !== '//=') return;
    const [left, operator, right] = sidesOf(node);
    if (SAME_WHEN_FALSE.test(right.text)) return;
    yield {
      ...replace(operator, token.replace('//', '||'), node),
      hint: `Test a case where ${quote(left)} is \`0\` or empty, and check that it is kept.`,
      gap: 'input',
    };
  },
};

export const sortOrder: Operator = {
  name: 'sort-order',
  level: 'standard',
  *mutate(node) {
    if (!/^(?:<=>|cmp)$/.test(tokenOf(node) ?? '')) return;
    const [left, operator, right] = sidesOf(node);
    const replacement = `${right.text} ${operator.text} ${left.text}`;
    yield {
      span: node.span,
      replacement,
      anchor: operator.start,
      description: becomes(node.text, replacement),
      hint: `Check the order in a case where ${quote(left)} and ${quote(right)} differ.`,
      gap: 'input',
    };
  },
};

export const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node) {
    const name = node.is('call') ? (nameOfCall(node) ?? '') : '';
    const args = TRANSFORMS.test(name) ? argumentsOf(node) : [];
    const hasLeader = node.child('arguments')?.field('leading') !== undefined;
    const kept = name === 'grep' && !hasLeader ? args.slice(1) : args;
    const [first, last] = [kept[0], kept.at(-1)];
    if (!first || !last) return;
    // A list that is written out is no count of matches.
    const isCounted = node.role === 'condition' || node.parent?.is('binary', 'unary') === true;
    if (isCounted && (first !== last || first.is('words', 'parentheses'))) return;
    const text = first === last ? standingAlone(first) : node.source.slice(first.start, last.end);
    const isOne = first === last && !first.is('binary', 'choice', 'assignment', 'unary');
    const endsAlike = !first.is('call') || last.end === node.end || first.text.endsWith(')');
    const isBare = isOne && endsAlike && (!leadsDoubtfulBlock(node) || first.is('variable'));
    // After `print`, an opening parenthesis would start its arguments.
    const isFirstArgument = node.closest('arguments')?.start === node.start;
    yield {
      span: node.span,
      replacement: isBare ? text : `${isFirstArgument ? '+' : ''}(${text})`,
      description: `the call of ${snippet(name)} is removed`,
      hint: `Test a case where ${snippet(name)} changes ${snippet(withoutParentheses(first).text)}, and check the result.`,
      gap: 'input',
      bypasses: [{ start: node.start, end: first.start }],
    };
  },
};

export const loopControl = loopControlBy((node) => {
  const word = node.is('jump') ? node.child('next', 'last') : undefined;
  return word && { word, other: word.is('next') ? 'last' : 'next' };
});
