import { code, snippet } from '../../model/words.js';
import { becomes, eachWay, lookUp, quote, replace, type Operator } from '../common/operators/operator.js';
import { withoutParentheses } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import {
  argumentsOf,
  functorOf,
  indicatorOf,
  isDynamic,
  operatorOf,
  partsOf,
  siblingsOf,
} from './clauses.js';
import { conjunctsOf, constantFor, doesNothing, isGoal, isIfThen, isPlainGoal, useOf } from './goals.js';

/** A table of facts is data: below `deep`, only so many of its rows are removed. */
const MOST_FACTS = 10;
const TESTS =
  /^(?:[#@]?(?:<|>|=<|>=)|=:=|=\\=|\\?==|\\=|\\\+|#\\=|(?:non)?var|ground|atom(?:ic)?|number|integer|string|is_list|memberchk|not|dif|fail|false)$/;

const isCut = ({ text }: Node): boolean => text === '!';

const clauseRemoval: Operator = {
  name: 'clause-removal',
  level: 'basic',
  *mutate(node) {
    if (!node.is('clause')) return;
    const { head, neck = ':-', body } = partsOf(node);
    const siblings = siblingsOf(node);
    // With no clause left the predicate would be unknown, and any call to it an error.
    const mustStay = siblings.length === 1 && !isDynamic(node);
    if (mustStay && /^(?:fail|false|\{\s*fail\s*\})$/.test(body?.text ?? '')) return;
    const failing = `${head.text} ${neck} ${neck === '-->' ? '{fail}' : 'fail'}.`;
    const name = code(indicatorOf(node));
    yield {
      span: node.span,
      replacement: mustStay ? failing : '',
      context: head.span,
      description: mustStay ? `${name} always fails` : `the clause ${quote(head)} is removed`,
      hint: mustStay
        ? `Test a case where ${name} succeeds.`
        : `Test a case that only the clause ${quote(head)} proves.`,
      gap: 'input',
      bypasses: [node.span],
      ...(!body && siblings.indexOf(node) >= MOST_FACTS && { level: 'deep' }),
    };
  },
};

const goalRemoval: Operator = {
  name: 'goal-removal',
  level: 'standard',
  *mutate(node) {
    if (!isPlainGoal(node) || isCut(node) || doesNothing(node) || !isRemovable(node)) return;
    const isTest = TESTS.test(operatorOf(node) ?? functorOf(node) ?? '');
    const isFailure = /^(?:fail|false)$/.test(node.text);
    yield {
      span: node.span,
      replacement: constantFor(node, true),
      description: `the goal ${quote(node)} is removed`,
      hint: isFailure
        ? `Test a case that gets to this ${quote(node)}, and check that it has no solution.`
        : isTest
          ? `Test a case where ${quote(node)} fails, and check all solutions.`
          : `Check what ${quote(node)} binds or changes, or test a case where it fails.`,
      gap: isTest ? 'input' : 'assertion',
      bypasses: [node.span],
    };
  },
};

/** Not where that is the same as forcing a condition, or as removing the negation or the call around it. */
function isRemovable(goal: Node): boolean {
  let whole = goal;
  while (whole.parent?.is('parentheses')) whole = whole.parent;
  const { parent, role } = whole;
  if (role === 'left' && isIfThen(parent)) return false;
  return (
    operatorOf(parent) !== '\\+' &&
    !/^(?:\\\+|not|once|call|ignore)$/.test((parent && functorOf(parent)) ?? '')
  );
}

const cutRemoval: Operator = {
  name: 'cut-removal',
  level: 'standard',
  *mutate(node) {
    const isOnce = functorOf(node) === 'once' && argumentsOf(node).length === 1;
    if ((!isOnce && !(node.is('atom') && isCut(node))) || !isGoal(node)) return;
    const clause = node.closest('clause') as Node;
    yield {
      span: isOnce ? (node.field('name') as Node).span : node.span,
      replacement: isOnce ? 'call' : constantFor(node, true),
      context: { start: clause.start, end: node.end },
      description: isOnce
        ? `${quote(node)} may succeed again`
        : `the cut in ${quote(partsOf(clause).head)} is removed`,
      hint: `Check all solutions of ${code(indicatorOf(clause))} in a case that gets here, with \`all(…)\` or \`findall/3\`.`,
      gap: 'assertion',
    };
  },
};

const logical: Operator = {
  name: 'logical',
  level: 'standard',
  *mutate(node) {
    const token = node.is('infix') && isGoal(node) ? operatorOf(node) : undefined;
    if (token !== ',' && token !== ';' && token !== '|') return;
    const [left, operator, rest] = node.children as [Node, Node, Node];
    const isAnd = token === ',';
    const right = (
      isAnd ? conjunctsOf(rest)[0] : operatorOf(rest) === token ? rest.field('left') : rest
    ) as Node;
    if ([left, right].some((goal) => isIfThen(goal) || isCut(goal) || doesNothing(goal))) return;
    const span = { start: left.start, end: right.end };
    const between = (text: string): string =>
      node.source.slice(left.start, operator.start) + text + node.source.slice(operator.end, right.end);
    yield {
      span: isAnd ? span : operator.span,
      replacement: isAnd ? `(${between(' ;')})` : ',',
      anchor: operator.start,
      subject: span,
      context: span,
      description: `the ${code(token)} between ${quote(left)} and ${quote(right)} becomes ${code(isAnd ? ';' : ',')}`,
      hint: `Test a case where only one of ${quote(left)} and ${quote(right)} holds, and check all solutions.`,
      gap: 'input',
      // Whatever test misses one of the goals misses this too, so they make one finding.
      cluster: span,
    };
  },
};

const negation: Operator = {
  name: 'negation',
  level: 'basic',
  *mutate(node) {
    const isNegation = node.is('prefix')
      ? operatorOf(node) === '\\+'
      : /^(?:\\\+|not)$/.test(functorOf(node) ?? '');
    const [goal, more] = isNegation && isGoal(node) ? node.named : [];
    if (!goal || more) return;
    const replacement = node.is('compound') && goal.is('infix') ? `(${goal.text})` : goal.text;
    yield {
      span: node.span,
      replacement,
      description: becomes(node.text, replacement),
      hint: `Test a case where ${quote(withoutParentheses(goal))} holds, and one where it does not.`,
      gap: 'input',
    };
  },
};

const UNIFIERS = eachWay({ '=': '\\=' });
const LOOSER: Record<string, string> = { '==': '=', '\\==': '\\=', '=:=': '==', '=\\=': '\\==' };

const unification: Operator = {
  name: 'unification',
  level: 'standard',
  *mutate(node) {
    if (!node.is('infix') || useOf(node) !== 'goal') return;
    const [left, operator, right] = node.children as [Node, Node, Node];
    const opposite = lookUp(UNIFIERS, operator.text);
    const other = opposite ?? lookUp(LOOSER, operator.text);
    if (other === undefined) return;
    yield {
      ...replace(operator, other, node),
      hint: opposite
        ? `Check a result that depends on whether ${quote(left)} and ${quote(right)} unify.`
        : `Test a case where ${snippet(operator.text)} and ${snippet(other)} differ for ${quote(left)} and ${quote(right)}.`,
      gap: opposite ? 'assertion' : 'input',
      // Only unbound or unevaluated terms tell these apart.
      ...(!opposite && { level: 'deep' }),
    };
  },
};

export const OPERATORS = [clauseRemoval, goalRemoval, cutRemoval, logical, negation, unification];
