import type { BlockStatement, Function as FunctionNode } from '@babel/types';
import type { Rival } from '../../../model/mutant.js';
import { code, snippet } from '../../../model/words.js';
import { nameOf } from '../syntax/definition.js';
import { removeStatements, replaceExpression } from '../syntax/edits.js';
import { FUNCTIONS, isFunction, isUndefined } from '../syntax/nodes.js';
import { childrenOf, is, pathTo, spanOf, textOf, type Path } from '../syntax/walk.js';
import { callsSuper, twinsAround } from './control-flow.js';
import { defineOperator, quote, type Proposal } from './operator.js';

const statementsOf = (path: Path): Path[] =>
  childrenOf(path).filter(({ key }) => key === 'body' || key === 'consequent');

const isWorthEmptying = (block: Path<BlockStatement>): boolean =>
  !callsSuper(block.node.body) && block.node.body.length > 0;

function empty(block: Path<BlockStatement>): Omit<Proposal, 'description' | 'hint'> {
  const span = spanOf(block.node);
  // Its id comes from what heads it, and so outlives an edit to what it holds.
  const context = { start: spanOf(block.parent?.node ?? block.node).start, end: span.start };
  return { span, replacement: '{}', subject: span, context, gap: 'assertion', bypasses: [span] };
}

function titleOf(path: Path<FunctionNode>): string {
  const name = nameOf(path);
  if (name !== undefined) return code(name);
  const { parent } = path;
  const isArgument =
    path.key === 'arguments' && is(parent, 'CallExpression', 'OptionalCallExpression', 'NewExpression');
  return isArgument ? `the function given to ${quote(path, parent.node.callee)}` : 'this function';
}

export const functionBody = defineOperator({
  name: 'function-body',
  level: 'basic',
  visits: FUNCTIONS,
  *mutate(path) {
    const body = pathTo(path, path.node.body);
    const title = titleOf(path);
    if (is(body, 'BlockStatement')) {
      if (!isWorthEmptying(body)) return;
      yield {
        ...empty(body),
        description: `${title} does nothing`,
        hint: `Check what ${title} returns or changes.`,
      };
    } else if (!isUndefined(body.node)) {
      const span = spanOf(body.node);
      yield {
        ...replaceExpression(body, 'undefined'),
        subject: span,
        context: { start: spanOf(path.node).start, end: span.start },
        description: `${title} only returns \`undefined\``,
        hint: `Check what ${title} returns or changes.`,
        gap: 'assertion',
        bypasses: [span],
      };
    }
  },
  examples: [
    {
      source: 'function total() { return a; }',
      mutants: ['function total() {}'],
      hint: 'Check what `total` returns or changes.',
    },
    { source: 'rows.map((row) => row.id)', mutants: ['rows.map((row) => undefined)'] },
    { source: 'class A extends B { constructor() { super(); } }', mutants: [] },
  ],
});

export const block = defineOperator({
  name: 'block',
  level: 'standard',
  visits: ['BlockStatement'],
  *mutate(path) {
    const { parent } = path;
    if (!parent || isFunction(parent) || !isWorthEmptying(path)) return;
    // All that a case holds is `switch-case`'s to remove.
    if (is(parent, 'SwitchCase') && parent.node.consequent.length === 1) return;
    const title = blockTitle(path);
    yield {
      ...empty(path),
      description: `${title} is emptied`,
      hint: is(parent, 'CatchClause')
        ? 'Test a case where the `try` block throws, and check how that is handled.'
        : `Check what ${title} does.`,
      yieldsTo: [...twinsAround(path), ...loopCondition(parent)],
    };
  },
  examples: [
    { source: 'for (const a of b) { go(a); }', mutants: ['for (const a of b) {}'] },
    { source: 'try { a(); } catch { b(); }', mutants: ['try {} catch { b(); }', 'try { a(); } catch {}'] },
    { source: 'if (a) { /* nothing */ }', mutants: [] },
  ],
});

/** Emptying such a loop either skips its work, as its condition's mutant does, or keeps it from ending. */
function loopCondition(owner: Path): Rival[] {
  const test = is(owner, 'ForStatement', 'WhileStatement') ? owner.node.test : undefined;
  return test ? [{ operator: 'condition', anchor: spanOf(test).start }] : [];
}

function blockTitle({ parent, key }: Path): string {
  if (is(parent, 'IfStatement'))
    return `the ${key === 'consequent' ? '' : '`else` '}branch of ${snippet(`if (${textOf(parent, parent.node.test)})`)}`;
  if (is(parent, 'CatchClause')) return 'the `catch` block';
  if (is(parent, 'TryStatement')) return key === 'block' ? 'the `try` block' : 'the `finally` block';
  return key === 'body' && /^(?:For|While|DoWhile)/.test(parent?.node.type ?? '')
    ? "the loop's body"
    : 'this block';
}

export const switchCase = defineOperator({
  name: 'switch-case',
  level: 'standard',
  visits: ['SwitchCase'],
  *mutate(path) {
    const statements = statementsOf(path);
    const [first, last] = [statements[0], statements.at(-1)];
    if (!first || !last || !is(path.parent, 'SwitchStatement') || callsSuper(path.node.consequent)) return;
    const unwrapped = is(first, 'BlockStatement') && first === last ? statementsOf(first) : statements;
    if (unwrapped.length === 0) return;
    const { test } = path.node;
    const subject = quote(path, path.parent.node.discriminant);
    const edit = removeStatements(first, last);
    yield {
      ...edit,
      anchor: spanOf(path.node).start,
      context: { start: spanOf(path.node).start, end: edit.span.start },
      description: `${test ? `the case for ${quote(path, test)}` : 'the default case'} is emptied`,
      hint: `Test a case where ${subject} ${test ? `is ${quote(path, test)}` : 'matches no `case`'}, and check the result.`,
      gap: 'input',
      bypasses: [edit.span],
    };
  },
  examples: [
    {
      source: 'switch (n) { case 1: case 2: a(); break; default: }',
      mutants: ['switch (n) { case 1: case 2:  default: }'],
      hint: 'Test a case where `n` is `2`, and check the result.',
    },
  ],
});
