import type { Node } from '@babel/types';
import type { Rival } from '../../../model/mutant.js';
import type { Span } from '../../../model/source.js';
import { fitsSentence } from '../../../model/words.js';
import { removeStatements, replaceExpression } from '../syntax/edits.js';
import { isFunction, isMember, isSuperCall, isUndefined, LOOPS } from '../syntax/nodes.js';
import { is, pathTo, spanOf, textOf, type Path } from '../syntax/walk.js';
import { breakTarget, twinsAround } from './control-flow.js';
import { isExportTarget } from './off-limits.js';
import { becomes, defineOperator, quote, quoteCallee, type Proposal } from './operator.js';

export const statementRemoval = defineOperator({
  name: 'statement-removal',
  level: 'standard',
  visits: [
    'ExpressionStatement',
    'ThrowStatement',
    'ReturnStatement',
    'BreakStatement',
    'ContinueStatement',
    'ForStatement',
  ],
  *mutate(path) {
    if (!isRemovable(path)) return;
    const span = spanOf(path.node);
    const expression = is(path, 'ExpressionStatement') ? path.node.expression : undefined;
    yield {
      ...removeStatements(path),
      ...(expression && { context: spanOf(headOf(expression)) }),
      description: `${nameOfStatement(path, expression)} is removed`,
      ...adviceOnRemoval(path, expression),
      bypasses: [span],
      cluster: firstResetBeside(path),
      yieldsTo: [...twinsAround(path), ...caseAround(path), ...(expression ? twinsWithin(expression) : [])],
    };
  },
  examples: [
    { source: 'save(user);', mutants: [''], hint: 'Check the effect of this call to `save`.' },
    { source: 'if (a) b = 1; else throw c;', mutants: ['if (a) {} else throw c;', 'if (a) b = 1; else {}'] },
    { source: 'let a = b\ngo();\n[c] = d', mutants: ['let a = b\n;\n[c] = d', 'let a = b\ngo();\n'] },
    { source: 'exports.a = a;', mutants: [] },
  ],
});

function isRemovable(path: Path): boolean {
  const { node } = path;
  // Other loops are skipped through their condition.
  if (node.type === 'ForStatement') return !node.test;
  if (node.type === 'ReturnStatement' && node.argument) return false;
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  if (
    expression?.type === 'AssignmentExpression' &&
    isExportTarget(expression.left) &&
    is(path.parent, 'Program')
  ) {
    return false;
  }
  return !isSuperCall(node);
}

/** What a statement calls or assigns to, which stays the same when a long argument or value is edited. */
function headOf(expression: Node): Node {
  if (expression.type === 'AssignmentExpression') return expression.left;
  return expression.type === 'CallExpression' ? expression.callee : expression;
}

/** The comment's diff shows the whole statement, so a long one is named and not cut off. */
function nameOfStatement(path: Path, expression: Node | undefined): string {
  if (fitsSentence(textOf(path, expression ?? path.node))) return quote(path, expression);
  if (expression?.type === 'CallExpression') return `this call to ${quoteCallee(pathTo(path, expression))}`;
  if (expression?.type === 'AssignmentExpression')
    return `this assignment to ${quote(path, expression.left)}`;
  if (is(path, 'ThrowStatement')) return 'this `throw`';
  return is(path, 'ForStatement') ? 'this loop' : 'this statement';
}

function adviceOnRemoval(path: Path, expression: Node | undefined): Pick<Proposal, 'hint' | 'gap'> {
  if (expression?.type === 'AssignmentExpression') {
    return {
      hint: `Check a result that depends on ${quote(path, expression.left)} being set here.`,
      gap: 'assertion',
    };
  }
  if (expression?.type === 'CallExpression') {
    return {
      hint: `Check the effect of this call to ${quoteCallee(pathTo(path, expression))}.`,
      gap: 'assertion',
    };
  }
  if (expression) return { hint: `Check the effect of ${quote(path, expression)}.`, gap: 'assertion' };
  if (is(path, 'ThrowStatement'))
    return { hint: `Check that ${quote(path, path.node.argument)} is thrown.`, gap: 'assertion' };
  if (is(path, 'ForStatement')) return { hint: 'Check what this loop does.', gap: 'assertion' };
  return {
    hint: `Test a case where the code that ${quote(path)} skips would change the result.`,
    gap: 'input',
  };
}

const BLANK = /^(null|undefined|false|0|''|""|\[\]|\{\}|new (Map|Set)\(\))$/;

/** The lines of a block that blank one object's fields lack the same test: that it starts afresh. */
function firstResetBeside(path: Path): Span | undefined {
  const ownerOf = (statement: Node): string | undefined => {
    const change = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    return change?.type === 'AssignmentExpression' &&
      isMember(change.left) &&
      BLANK.test(textOf(path, change.right))
      ? textOf(path, change.left.object)
      : undefined;
  };
  const owner = ownerOf(path.node);
  if (owner === undefined || !is(path.parent, 'BlockStatement')) return undefined;
  return spanOf(path.parent.node.body.find((statement) => ownerOf(statement) === owner) ?? path.node);
}

function caseAround({ parent }: Path): Rival[] {
  const alone = is(parent, 'SwitchCase') && parent.node.consequent.length === 1;
  return alone ? [{ operator: 'switch-case', anchor: spanOf(parent.node).start, twin: true }] : [];
}

/** Without its call, `rows.sort();` does nothing, and neither does `ok && go();`. */
function twinsWithin(expression: Node): Rival[] {
  if (expression.type === 'LogicalExpression') {
    return [{ operator: 'operand-removal', anchor: spanOf(expression.right).start, twin: true }];
  }
  if (expression.type !== 'CallExpression' || !isMember(expression.callee)) return [];
  return [{ operator: 'call-removal', anchor: spanOf(expression.callee.property).start, twin: true }];
}

export const returnValue = defineOperator({
  name: 'return-value',
  level: 'deep',
  visits: ['ReturnStatement'],
  *mutate(path) {
    const { argument } = path.node;
    if (!argument || isUndefined(argument)) return;
    const isWholeBody =
      is(path.parent, 'BlockStatement') && path.parent.parent && isFunction(path.parent.parent);
    yield {
      ...replaceExpression(pathTo(path, argument), 'undefined'),
      anchor: spanOf(path.node).start,
      subject: spanOf(argument),
      description: `\`undefined\` is returned for ${quote(path, argument)}`,
      hint: `Check the value returned here, ${quote(path, argument)}.`,
      gap: 'assertion',
      bypasses: [spanOf(argument)],
      yieldsTo: isWholeBody ? twinsAround(path) : [],
    };
  },
  examples: [
    { source: '() => { return total; }', mutants: ['() => { return undefined; }'] },
    { source: '() => { return; }', mutants: [] },
  ],
});

export const earlyReturn = defineOperator({
  name: 'early-return',
  level: 'deep',
  visits: ['IfStatement', 'SwitchStatement', 'TryStatement', ...LOOPS],
  *mutate(path) {
    const { parent: body, source } = path;
    const owner = body?.parent;
    if (!is(body, 'BlockStatement') || !owner || !isFunction(owner) || path.index === 0) return;
    if (is(owner, 'ClassMethod') && owner.node.kind === 'constructor') return;
    const { start } = spanOf(path.node);
    const keyword = /^\w+/.exec(source.slice(start, start + 'switch'.length))?.[0] ?? '';
    const span = { start, end: start + keyword.length };
    yield {
      span,
      replacement: `return; ${keyword}`,
      subject: { start, end: spanOf(body.node).end },
      context: span,
      description: `the function returns before this \`${keyword}\``,
      hint: `Check what the function does from this \`${keyword}\` on.`,
      gap: 'assertion',
      bypasses: [{ start, end: spanOf(body.node).end }],
    };
  },
  examples: [
    { source: '() => { a(); if (b) c(); }', mutants: ['() => { a(); return; if (b) c(); }'] },
    { source: '() => { if (b) c(); }', mutants: [] },
  ],
});

export const loopControl = defineOperator({
  name: 'loop-control',
  level: 'deep',
  visits: ['BreakStatement', 'ContinueStatement'],
  *mutate(path) {
    if (path.node.label || !is(breakTarget(path), ...LOOPS)) return;
    const [from, to] = path.node.type === 'BreakStatement' ? ['break', 'continue'] : ['continue', 'break'];
    const { start } = spanOf(path.node);
    yield {
      span: { start, end: start + from.length },
      replacement: to,
      description: becomes(from, to),
      hint: `Test a case where more elements that matter follow the one that reaches this \`${from}\`.`,
      gap: 'input',
    };
  },
  examples: [
    { source: 'for (a of b) { break; }', mutants: ['for (a of b) { continue; }'] },
    { source: 'while (a) continue;', mutants: ['while (a) break;'] },
    { source: 'while (a) switch (b) { case 1: break; }', mutants: [] },
  ],
});
