import type { Level } from '../../../model/settings.js';
import type { Operation, Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';
import { branchKindOf, clusterOf, isTruthValue, neutralValueOf, NOT, wholeCondition } from './logic.js';
import {
  becomes,
  checkValue,
  eachWay,
  lookUp,
  quote,
  replace,
  type Operator,
  type Proposal,
} from './operator.js';

type Advice = (
  node: Node,
  operation: Operation,
  syntax: Syntax,
) => Pick<Proposal, 'hint' | 'gap'> & Partial<Proposal>;

/** An operator that puts another token between two operands. */
function tokenSwap(
  name: keyof NonNullable<Syntax['swaps']>,
  level: Level,
  table: Record<string, string>,
  advise: Advice,
): Operator {
  return {
    name,
    level,
    *mutate(node, syntax) {
      const operation = syntax.operation(node);
      const token = operation?.operator.text.replace(/\s+/g, ' ') ?? '';
      const other = lookUp(syntax.swaps?.[name], token) ?? lookUp(table, token);
      if (!operation || !other) return;
      const { operator, right } = operation;
      // `a+-b` must not become `a--b`, nor `a**p` a comment.
      const fuses = operator.end === right.start && /^[-+*/&|=<>]/.test(right.text);
      yield {
        ...replace(operator, fuses ? `${other} ` : other, node),
        anchor: operator.start,
        ...advise(node, operation, syntax),
      };
    },
  };
}

const withOtherOperands: Advice = (node, { operator, right }) => ({
  hint: `Check a result that depends on ${quote(node)}${
    /^\d/.test(right.text) ? '' : `, where ${quote(right)} is not ${/^[-+]/.test(operator.text) ? 0 : 1}`
  }.`,
  gap: 'assertion',
});

export const arithmetic = tokenSwap(
  'arithmetic',
  'basic',
  { ...eachWay({ '+': '-', '*': '/' }), '%': '*' },
  withOtherOperands,
);

export const assignment = tokenSwap(
  'assignment',
  'standard',
  { ...eachWay({ '+=': '-=', '*=': '/=', '<<=': '>>=', '&=': '|=' }), '%=': '*=' },
  (_, { left }) => ({ hint: `Check the value of ${quote(left)} after this line.`, gap: 'assertion' }),
);

export const bitwise = tokenSwap(
  'bitwise',
  'deep',
  { ...eachWay({ '<<': '>>', '&': '|' }), '^': '&' },
  (node, operation, syntax) => ({
    ...checkValue(node),
    ...regrouped(node, operation, syntax, 'bitwise', { ...eachWay({ '&': '|' }), '^': '&' }),
  }),
);

export const boundary = tokenSwap(
  'boundary',
  'basic',
  eachWay({ '<': '<=', '>': '>=' }),
  (node, { left, right }, syntax) => {
    const operands: [string, string] = [quote(left), quote(right)];
    const equal = operands.join(' equals ');
    const hint =
      branchKindOf(wholeCondition(node, syntax), syntax) === 'loop'
        ? `Check a result that depends on whether this loop runs when ${equal}.`
        : `Test the case where ${equal}.`;
    return { hint, gap: 'input', operands, cluster: clusterOf(node, syntax) };
  },
);

export const comparison = tokenSwap(
  'comparison',
  'deep',
  eachWay({ '<': '>=', '>': '<=', '==': '!=', '===': '!==' }),
  (node, _, syntax) => ({
    hint: `Check a result that depends on ${quote(node)}, once when it is true and once when it is false.`,
    gap: 'assertion',
    cluster: clusterOf(node, syntax),
  }),
);

const CONNECTIVES = eachWay({ '&&': '||', and: 'or' });

export const logical = tokenSwap('logical', 'deep', CONNECTIVES, (node, operation, syntax) => ({
  hint: `Test a case where only one of ${quote(operation.left)} and ${quote(operation.right)} is true.`,
  gap: 'input',
  cluster: clusterOf(node, syntax),
  ...regrouped(node, operation, syntax, 'logical', CONNECTIVES),
}));

/** A token that binds more or less tightly would regroup its neighbours, so they get parentheses. */
function regrouped(
  node: Node,
  { left, operator, right }: Operation,
  syntax: Syntax,
  name: 'logical' | 'bitwise',
  table: Record<string, string>,
): Partial<Proposal> {
  const isExposed = (other?: Node): boolean =>
    other !== undefined &&
    (name === 'logical' ? neutralValueOf(other, syntax) : syntax.operation(other)) !== undefined;
  const token = lookUp(syntax.swaps?.[name], operator.text) ?? lookUp(table, operator.text);
  if (!token || ![left, right, node.parent].some(isExposed)) return {};
  const wrap = (text: string, isNeeded: boolean): string => (isNeeded ? `(${text})` : text);
  const between =
    node.source.slice(left.end, operator.start) + token + node.source.slice(operator.end, right.start);
  const inner = wrap(left.text, isExposed(left)) + between + wrap(right.text, isExposed(right));
  return { span: { start: left.start, end: right.end }, replacement: wrap(inner, isExposed(node.parent)) };
}

/** The operand alone. A space keeps `return!a` from becoming one word. */
function withoutPrefix(node: Node, operand: Node): Pick<Proposal, 'span' | 'replacement' | 'description'> {
  const rest = node.source.slice(operand.start, node.end);
  const fuses = /\w/.test(node.source[node.start - 1] ?? '');
  return { span: node.span, replacement: fuses ? ` ${rest}` : rest, description: becomes(node.text, rest) };
}

export const negation: Operator = {
  name: 'negation',
  level: 'basic',
  *mutate(node, syntax) {
    const { operator, operand } = syntax.unary(node) ?? {};
    if (!operator || !operand || !NOT.includes(operator.text) || operator.start > operand.start) return;
    const whole = wholeCondition(node, syntax);
    const isForced =
      branchKindOf(whole, syntax) !== undefined || (whole !== node && isTruthValue(whole, syntax));
    yield {
      ...withoutPrefix(node, operand),
      ...checkValue(node),
      cluster: whole.span,
      ...(isForced && { yieldsTo: [{ operator: 'condition', anchor: node.start }] }),
    };
  },
};

export const unary: Operator = {
  name: 'unary',
  level: 'standard',
  *mutate(node, syntax) {
    const { operator, operand } = syntax.unary(node) ?? {};
    if (!operator || !operand || !['-', '~'].includes(operator.text) || /^0+\.?0*$/.test(operand.text))
      return;
    yield { ...withoutPrefix(node, operand), ...checkValue(node) };
  },
};

const STEPS = eachWay({ '++': '--' });

export const update: Operator = {
  name: 'update',
  level: 'standard',
  *mutate(node, syntax) {
    const { operator, operand } = syntax.unary(node) ?? {};
    const other = lookUp(STEPS, operator?.text ?? '');
    if (!operator || !operand || !other) return;
    const fuses = operator.start === node.start && /[-+]/.test(node.source[node.start - 1] ?? '');
    yield { ...replace(operator, fuses ? ` ${other}` : other, node), ...checkValue(operand) };
  },
};
