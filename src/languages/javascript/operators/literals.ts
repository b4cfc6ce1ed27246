import type { Node } from '@babel/types';
import { replaceExpression } from '../syntax/edits.js';
import { dottedName, withTypes } from '../syntax/nodes.js';
import { fitsBeside } from '../syntax/precedence.js';
import { is, pathTo, spanOf, textOf, type Path } from '../syntax/walk.js';
import { clusterOf, EQUALITIES, isComparison } from './conditions.js';
import { becomes, defineOperator, quote, withLeadIn, type Proposal } from './operator.js';

export const FILLER = 'mutagate';

export const string = defineOperator({
  name: 'string',
  level: 'standard',
  visits: ['StringLiteral', 'TemplateLiteral'],
  *mutate(path) {
    if (isLabel(path)) return;
    const span = spanOf(path.node);
    const mark = path.source.charAt(span.start);
    const empty = span.end - span.start === 2;
    const replacement = mark + (empty ? FILLER : '') + mark;
    yield {
      span,
      replacement,
      anchorEnd: span.end,
      description: empty ? becomes(textOf(path), replacement) : `the text ${quote(path)} is emptied`,
      bypasses: path.node.type === 'TemplateLiteral' ? path.node.expressions.map(spanOf) : [],
      ...adviceOnString(withTypes(path), empty),
    };
  },
  examples: [
    {
      source: "say('hello')",
      mutants: ["say('')"],
      hint: "Check a result that depends on the text `'hello'`.",
    },
    { source: 'x = ""', mutants: ['x = "mutagate"'] },
    { source: 'x = `a${b}`', mutants: ['x = ``'] },
    { source: "kind === 'cat'", mutants: [], deep: ["kind === ''"] },
    { source: "x = { 'key': Symbol('name') }", mutants: [] },
    { source: '<a title="x &amp; y" />', mutants: [] },
  ],
});

/** A string that names something for people or for markup, and that no logic reads. */
function isLabel({ parent }: Path): boolean {
  if (is(parent, 'CallExpression')) return dottedName(parent.node.callee) === 'Symbol';
  return is(parent, 'JSXAttribute', 'ExpressionStatement');
}

function adviceOnString(path: Path, empty: boolean): Pick<Proposal, 'hint' | 'gap' | 'level' | 'cluster'> {
  const { parent } = path;
  if (is(parent, 'BinaryExpression') && EQUALITIES.has(parent.node.operator)) {
    const other = path.key === 'left' ? parent.node.right : parent.node.left;
    const hint = `Test a case where ${quote(path, other)} is ${quote(path)}.`;
    // It makes the comparison all but constant, which `condition` does too.
    return { hint, gap: 'input', cluster: clusterOf(parent), level: 'deep' };
  }
  if (is(parent, 'SwitchCase') && is(parent.parent, 'SwitchStatement')) {
    return {
      hint: `Test a case where ${quote(path, parent.parent.node.discriminant)} is ${quote(path)}.`,
      gap: 'input',
    };
  }
  if (is(parent, 'NewExpression', 'CallExpression') && dottedName(parent.node.callee)?.endsWith('Error')) {
    return { hint: `Check the message of this ${quote(path, parent.node.callee)}.`, gap: 'assertion' };
  }
  const what = empty ? 'this text being empty' : `the text ${quote(path)}`;
  return { hint: `Check a result that depends on ${what}.`, gap: 'assertion' };
}

const isIndex = ({ parent, key }: Path): boolean =>
  key === 'property' && is(parent, 'MemberExpression', 'OptionalMemberExpression');

export const number = defineOperator({
  name: 'number',
  level: 'deep',
  visits: ['NumericLiteral', 'BigIntLiteral'],
  *mutate(path) {
    if (isIndex(path)) return;
    const compared = path.parent !== undefined && isComparison(path.parent.node) ? path.parent : undefined;
    for (const step of [1, -1]) {
      const text = stepped(path.node, step);
      if (text === undefined) continue;
      // A number is no primary expression before a dot.
      const type = text.startsWith('-') || path.key === 'object' ? 'UnaryExpression' : 'NumericLiteral';
      yield {
        ...replaceExpression(path, text, { type }),
        context: withLeadIn(path),
        description: becomes(textOf(path), text),
        hint: compared
          ? `Test the values on both sides of the limit in ${quote(compared)}.`
          : `Check a result that depends on the exact value ${quote(path)}.`,
        gap: compared ? 'input' : 'assertion',
        cluster: clusterOf(compared ?? path),
      };
    }
  },
  examples: [
    { source: 'limit = 10', mutants: ['limit = 11', 'limit = 9'] },
    { source: 'a-0', mutants: ['a-1', 'a- -1'] },
    { source: 'x = 0.1', mutants: ['x = 1.1', 'x = -0.9'] },
    { source: 'x = 2n', mutants: ['x = 3n', 'x = 1n'] },
    { source: '1.0.toFixed()', mutants: ['(2).toFixed()', '(0).toFixed()'] },
    { source: 'x = 1e300', mutants: [] },
  ],
});

function stepped(node: Node, step: number): string | undefined {
  if (node.type === 'BigIntLiteral') return `${BigInt(node.value) + BigInt(step)}n`;
  if (node.type !== 'NumericLiteral' || node.value + step === node.value) return undefined;
  const value = node.value + step;
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

const COUNTER = /^(?:[ijn]|idx|pos|index|offset|cursor)$|(?:Index|Idx|Pos|Offset)$/;

function looksNumeric(node: Node): boolean {
  if (node.type === 'BinaryExpression') {
    return node.operator === '+'
      ? looksNumeric(node.left) || looksNumeric(node.right)
      : /^[-*/%]$/.test(node.operator);
  }
  return (
    /^(?:NumericLiteral|UpdateExpression)$/.test(node.type) ||
    (node.type === 'Identifier' && COUNTER.test(node.name))
  );
}

export const index = defineOperator({
  name: 'index',
  level: 'deep',
  visits: ['MemberExpression', 'OptionalMemberExpression'],
  *mutate(path) {
    const { computed, object, property } = path.node;
    if (!computed || !looksNumeric(property)) return;
    const place = pathTo(path, property);
    for (const step of [1, -1]) {
      const sum = `${textOf(place)} ${step > 0 ? '+' : '-'} 1`;
      const text = stepped(property, step) ?? sum;
      if (text === '-1' || !fitsBeside({ ...property, extra: {} }, '+', 'left')) continue;
      yield {
        ...replaceExpression(place, text, { type: 'BinaryExpression', operator: '+' }),
        description: `the index ${becomes(textOf(place), text)}`,
        hint: `Test with different values next to each other in ${quote(path, object)}, and check which one is used.`,
        gap: 'input',
        cluster: spanOf(property),
      };
    }
  },
  examples: [
    { source: 'rows[i]', mutants: ['rows[i + 1]', 'rows[i - 1]'] },
    { source: 'rows[0]', mutants: ['rows[1]'] },
    { source: 'user[key]', mutants: [] },
  ],
});
