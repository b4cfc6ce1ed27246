import type { Node } from '@babel/types';
import type { Rival } from '../../../model/mutant.js';
import { isFunction, isSuperCall, isUndefined, LOOPS, sibling, withoutTypes } from '../syntax/nodes.js';
import { closest, is, spanOf, type Path } from '../syntax/walk.js';

/** The function, loop or `switch` whose body ends when this statement does. */
export function endsBodyOf(statement: Path): Path | undefined {
  const { parent } = statement;
  if (!parent || isFollowed(statement)) return undefined;
  if (isFunction(parent) || is(parent, 'SwitchStatement', ...LOOPS)) return parent;
  // A jump out of `finally` discards what was being thrown or returned.
  if (statement.key === 'finalizer') return undefined;
  const passesOn = is(
    parent,
    'BlockStatement',
    'IfStatement',
    'SwitchCase',
    'TryStatement',
    'CatchClause',
    'LabeledStatement',
  );
  return passesOn ? endsBodyOf(parent) : undefined;
}

/** Whether more runs after it in its list. Cases that are empty, or only `break`, add nothing. */
function isFollowed(path: Path): boolean {
  for (let step = 1; ; step++) {
    const next = sibling(path, step);
    if (next?.type !== 'SwitchCase') return next !== undefined;
    const [first] = next.consequent;
    if (first) return first.type !== 'BreakStatement' || Boolean(first.label);
  }
}

/** Whether it is a jump to where the code would go anyway. */
export function isNeedlessJump(statement: Path): boolean {
  const { node } = statement;
  let ended = endsBodyOf(statement);
  if (node.type === 'BreakStatement') return !node.label && is(ended, 'SwitchStatement');
  while (is(ended, 'SwitchStatement')) ended = endsBodyOf(ended);
  if (node.type === 'ContinueStatement') return !node.label && is(ended, ...LOOPS);
  const returnsNothing = node.type === 'ReturnStatement' && (!node.argument || isUndefined(node.argument));
  return returnsNothing && ended !== undefined && isFunction(ended);
}

/** Whether leaving the statement out can't be noticed. */
export function doesNothing(statement: Path): boolean {
  const { node } = statement;
  if (node.type === 'ExpressionStatement') return isInert(node.expression);
  return (
    /^(?:Empty|Debugger)Statement$|^TS(?:TypeAlias|Interface)/.test(node.type) || isNeedlessJump(statement)
  );
}

function isInert(expression: Node): boolean {
  const node = withoutTypes(expression);
  if (node.type === 'UnaryExpression' && node.operator === 'void') return isInert(node.argument);
  return node.type === 'Identifier' || /(?<!Template)Literal$/.test(node.type);
}

export const callsSuper = (statements: Node[]): boolean => statements.some(isSuperCall);

/** The mutants that skip just this statement or block too, because it is all that something around it holds. */
export function twinsAround(statement: Path): Rival[] {
  const { parent, key } = statement;
  const twin = (operator: string, node: Node): Rival => ({
    operator,
    anchor: spanOf(node).start,
    twin: true,
  });
  if (is(parent, 'BlockStatement') && parent.node.body.length === 1) {
    return [twin('block', parent.node), twin('function-body', parent.node), ...twinsAround(parent)];
  }
  const isWholeIf = is(parent, 'IfStatement') && key === 'consequent' && !parent.node.alternate;
  if (isWholeIf && !hasEffect(parent.node.test)) return [twin('condition', parent.node.test)];
  return [];
}

const hasEffect = (test: Node): boolean => /^(?:Assignment|Update|Await)Expression$/.test(test.type);

/** The loop or `switch` that an unlabelled `break` here would leave. */
export const breakTarget = (path: Path): Path | undefined =>
  closest(path.parent, (each) => is(each, 'SwitchStatement', ...LOOPS));
