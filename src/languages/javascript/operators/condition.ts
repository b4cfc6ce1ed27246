import type { Node } from '@babel/types';
import type { Rival } from '../../../model/mutant.js';
import type { Span } from '../../../model/source.js';
import { replaceExpression } from '../syntax/edits.js';
import { LOOPS } from '../syntax/nodes.js';
import { tokenAfter } from '../syntax/tokens.js';
import { is, pathTo, spanOf, type Path } from '../syntax/walk.js';
import { claim, clusterOf, isAndOr, isComparison, isLogic, isNot, isTest, RELATIONS } from './conditions.js';
import { defineOperator, quote, type Proposal } from './operator.js';

export const condition = defineOperator({
  name: 'condition',
  level: 'basic',
  visits: [
    'IfStatement',
    'ConditionalExpression',
    'WhileStatement',
    'DoWhileStatement',
    'ForStatement',
    'BinaryExpression',
    'LogicalExpression',
    'UnaryExpression',
  ],
  *mutate(path) {
    const { node } = path;
    if ('test' in node) {
      if (node.test) yield* forceTest(pathTo(path, node.test));
      return;
    }
    if (isFreeStanding(path)) yield* forceValue(path);
    if (node.type !== 'LogicalExpression' || !isAndOr(node)) return;
    for (const operand of [node.left, node.right]) yield* forceOperand(pathTo(path, operand), node.operator);
  },
  examples: [
    {
      source: 'if (ready) go();',
      mutants: ['if (true) go();', 'if (false) go();'],
      hint: 'Test a case where `ready` is false, and check that the code it guards does not run.',
    },
    { source: 'x = a === b', mutants: ['x = true', 'x = false'] },
    { source: 'x = ok ? a : b', mutants: ['x = true ? a : b', 'x = false ? a : b'] },
    { source: 'while (more()) go();', mutants: ['while (false) go();'] },
    {
      source: 'if (a != null && a === b) go();',
      mutants: ['if (false) go();', 'if (true && a === b) go();', 'if (a != null && true) go();'],
      deep: ['if (true) go();'],
    },
    {
      source: 'x = !a || !b',
      mutants: ['x = true', 'x = false || !b', 'x = !a || false'],
      deep: ['x = false'],
    },
    { source: 'x = a || b', mutants: [], deep: ['x = true', 'x = false'] },
    { source: 'if (true) go();', mutants: ['if (false) go();'] },
  ],
});

/** A truth value that is computed for its own sake, and is no part of a larger one. */
function isFreeStanding(path: Path): boolean {
  const { node, parent } = path;
  if (isTest(path) || (parent && (isAndOr(parent.node) || isNot(parent.node)))) return false;
  let inner = node;
  while (inner.type === 'UnaryExpression' && isNot(inner)) inner = inner.argument;
  return (isComparison(inner) || isAndOr(inner)) && !is(parent, 'ExpressionStatement');
}

function* forceTest(test: Path): Generator<Proposal> {
  const owner = test.parent;
  if (is(owner, ...LOOPS)) {
    const once = is(owner, 'DoWhileStatement');
    const hint = `Test a case where this loop runs ${once ? 'more than once' : 'at least once'}, and check what it does.`;
    yield {
      ...force(test, false),
      hint,
      ...(once ? {} : { bypasses: [spanOf(owner.node.body), ...updateOf(owner.node)] }),
    };
  } else if (is(owner, 'IfStatement', 'ConditionalExpression')) {
    const { consequent, alternate } = owner.node;
    const check = is(owner, 'IfStatement') ? 'what that branch does' : 'the value that it chooses';
    const hint = (value: boolean): string => `Test a case where ${claim(test, value)}, and check ${check}.`;
    // One that skips a branch is never redundant: it stands for all the mutants in that branch.
    yield alternate
      ? { ...force(test, true), hint: hint(false), bypasses: [spanOf(alternate)] }
      : {
          ...force(test, true),
          hint: `Test a case where ${claim(test, false)}, and check that the code it guards does not run.`,
          yieldsTo: subtlerWays(test.source, test.node, true),
        };
    yield { ...force(test, false), hint: hint(true), bypasses: [spanOf(consequent)] };
  }
}

const updateOf = (loop: Node): Span[] =>
  loop.type === 'ForStatement' && loop.update ? [spanOf(loop.update)] : [];

function* forceValue(path: Path): Generator<Proposal> {
  const choosesValue = isAndOr(path.node) && !isLogic(path);
  for (const value of [true, false]) {
    const yieldsTo = subtlerWays(path.source, path.node, value);
    yield { ...force(path, value), yieldsTo, ...(choosesValue && { level: 'deep' }) };
  }
}

/** Gives the operand the value that leaves the decision to the others. */
function* forceOperand(operand: Path, operator: string): Generator<Proposal> {
  const { node, parent, source } = operand;
  const logic = parent !== undefined && isLogic(parent);
  if (!logic && !isComparison(node)) return;
  const value = operator === '&&';
  yield {
    ...force(operand, value),
    hint: `Test a case where ${claim(operand, !value)} and the rest of the condition ${value ? 'is true' : 'is false'}.`,
    isOperand: true,
    yieldsTo: subtlerWays(source, node, value),
    ...(!logic && { level: 'deep' }),
  };
}

function force(path: Path, value: boolean): Proposal {
  const span = spanOf(path.node);
  return {
    ...replaceExpression(path, String(value)),
    anchorEnd: span.end,
    subject: span,
    context: span,
    description: `${quote(path)} is always ${value}`,
    hint: `Test a case where ${claim(path, !value)}, and check the result.`,
    gap: 'input',
    cluster: clusterOf(path),
  };
}

/** The mutants within the expression that give it this value for only some inputs. A test that sees one sees it forced. */
function subtlerWays(source: string, node: Node, value: boolean): Rival[] {
  if (node.type === 'UnaryExpression' && isNot(node)) return subtlerWays(source, node.argument, !value);
  if (node.type === 'BinaryExpression' && RELATIONS.has(node.operator)) {
    const widens = !node.operator.endsWith('=');
    return widens === value
      ? [{ operator: 'boundary', anchor: tokenAfter(source, node.left, '').start }]
      : [];
  }
  if (node.type !== 'LogicalExpression' || !isAndOr(node)) return [];
  if ((node.operator === '&&') === value)
    return [{ operator: 'condition', anchor: spanOf(node.right).start }];
  return [...subtlerWays(source, node.left, value), ...subtlerWays(source, node.right, value)];
}
