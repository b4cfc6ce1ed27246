import type { TextEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { spanOfAll, type Case, type Emptied } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { isEndless } from './conditions.js';
import { emptyValuesOf, resultOf, routineOf } from './types.js';

const NEVER_RETURNS = /^(?:fatalError|preconditionFailure|exit|abort)\s*\(/;
const DELEGATES = /^(?:try[?!]?\s+)?(?:await\s+)?(?:self|super)\.init\b/;
/** In a result builder, such a statement is a value. */
const CONSTRUCTS = /^(?!Task\b)[A-Z]\w*\s*[({]/;

export const statementsOf = (holder: Node): Node[] => holder.child('statements')?.named ?? [];

const ownNodes = (node: Node): Node[] =>
  node.subtree((each) => each !== node && each.is('lambda_literal', 'function_declaration'));

const leaves = (node: Node): boolean =>
  node.is('control_transfer_statement') || NEVER_RETURNS.test(node.text);

/** Whether the statement may be what its routine returns without saying `return`. */
function mayBeResult(statement: Node): boolean {
  const routine = routineOf(statement);
  const holder = statement
    .ancestors()
    .find((each) => each.parent?.is('property_declaration', 'assignment', 'control_transfer_statement'));
  if (holder?.is('if_statement', 'switch_statement') && routineOf(holder) === routine) return true;
  if (!routine || resultOf(routine) === '') return false;
  if (ownNodes(routine).some((each) => each.is('return'))) return false;
  if (!routine.is('lambda_literal')) return true;
  const [only, second] = statementsOf(routine);
  const isExpression = only?.is('if_statement')
    ? only.child('else') !== undefined
    : !only?.is('for_statement', 'while_statement', 'do_statement', 'assignment');
  return !second && isExpression;
}

/** Whether it may give something its first value, without which the code does not compile. */
function initializes(node: Node): boolean {
  const routine = routineOf(node);
  if (node.is('call_expression', 'effect_expression')) return DELEGATES.test(node.text);
  const name =
    node.field('operator')?.text === '='
      ? /^(?:self\.)?(\w+)$/.exec(node.field('left')?.text ?? '')?.[1]
      : undefined;
  if (name === undefined || !routine) return false;
  if (routine.is('init_declaration')) return true;
  return ownNodes(routine).some(
    (each) => each.is('property_declaration') && each.field('name')?.text === name && !each.child('='),
  );
}

/** Whether the code still compiles once these statements do nothing. */
function canGo(statements: readonly Node[]): boolean {
  const [first] = statements;
  const nodes = statements.flatMap(ownNodes);
  if (!first || mayBeResult(first) || nodes.some(initializes)) return false;
  if (!nodes.some(leaves)) return true;
  const routine = routineOf(first);
  const around = first.ancestors().filter((each) => routineOf(each) === routine);
  const mayBeSkipped = (each: Node): boolean =>
    each.is('for_statement', 'while_statement', 'if_statement') && !each.child('else') && !isEndless(each);
  const decisive = around.find((each) => mayBeSkipped(each) || each.is('guard_statement'));
  if (decisive) return !decisive.is('guard_statement');
  // A variable that the other branches assign would be left without a value.
  return (
    resultOf(routine) === '' &&
    !around.some((each) => !each.is('statements', 'function_body') && ownNodes(each).some(initializes))
  );
}

export function removed(node: Node): string | undefined {
  if (!node.parent?.is('statements')) return undefined;
  const effect = node.is('effect_expression')
    ? node.subtree().find((each) => each.is('call_expression', 'assignment'))
    : node;
  const isForEffect = effect?.is('call_expression', 'assignment') || node.child('throw_keyword');
  if (!isForEffect || CONSTRUCTS.test(node.text) || NEVER_RETURNS.test(node.text) || !canGo([node]))
    return undefined;
  if (node.parent.parent?.is('switch_entry') && node.parent.named.length === 1) return 'break';
  // A lone `;` is an error, and a closure that is left with one expression returns it.
  const leavesOne = node.parent.parent?.is('lambda_literal') && node.parent.named.length <= 2;
  return leavesOne || /^\s*;/.test(node.source.slice(node.end, node.end + 20)) ? 'do {}' : '';
}

export function emptyBodies(node: Node): Emptied[] {
  const body = node.is('function_declaration')
    ? node.field('body')
    : node.is('computed_property', 'computed_getter', 'computed_setter')
      ? node
      : undefined;
  const statements = body ? statementsOf(body) : [];
  const [first, second] = statements;
  const span = spanOfAll(statements);
  if (!span || !first || (!second && NEVER_RETURNS.test(first.text))) return [];
  const result = resultOf(node);
  const open = body?.child('{');
  const whole = open && body ? { start: open.start, end: body.end } : span;
  if (result === '') return [{ span: whole, replacement: '{}' }];
  return emptyValuesOf(result)
    .filter((value) => second ?? first.text.replace(/^return\s+/, '') !== value)
    .map((value) => ({
      // For a lone statement, this is the very program that another operator may make, so only one is run.
      span: second ? whole : span,
      replacement: second ? `{ return ${value} }` : `${first.child('return') ? 'return ' : ''}${value}`,
      instead: `only returns ${code(value)}`,
    }));
}

export function emptyBlock(node: Node): TextEdit | undefined {
  const isFit = node.is('block') && !node.parent?.is('guard_statement') && canGo(statementsOf(node));
  return isFit ? { span: node.span, replacement: '{}' } : undefined;
}

export function switchCase(node: Node): Case | undefined {
  const statements = node.is('switch_entry') ? statementsOf(node) : [];
  const span = spanOfAll(statements);
  if (!span || !canGo(statements)) return undefined;
  return {
    label: spanOfAll(node.children.filter((each) => each.is('switch_pattern'))),
    subject: node.parent?.field('expr'),
    emptied: { span, replacement: 'break' },
  };
}
