import { quote, replace, type Operator } from '../common/operators/operator.js';
import { reducedTo, withoutArgument, withoutFallback } from '../common/operators/simplify.js';
import { branchKindOf, isTruthValue, wholeCondition } from '../common/operators/logic.js';
import type { Node } from '../common/tree/node.js';
import {
  argumentsOf,
  isAssignedTo,
  isInCode,
  isValueUnused,
  methodOf,
  METHODS,
  nameOf,
  partsOf,
  tokenOf,
} from './nodes.js';

/** Methods that give something of their receiver's kind, so that the code may run without them. */
const REFINERS = new Set(
  `freeze dup clone compact uniq sort sort_by reverse flatten select filter reject grep take drop merge except
   strip lstrip rstrip chomp chop squeeze squish upcase downcase capitalize sub gsub tr delete_prefix delete_suffix
   abs round floor ceil clamp presence where order limit distinct symbolize_keys stringify_keys transform_keys
   transform_values`.split(/\s+/),
);
const CONVERSIONS = /^to_(?:s|i|f|a|h|sym)$/;

export const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node) {
    const [receiver, name] = [node.field('receiver'), node.field('method')];
    if (!receiver || !name || isAssignedTo(node) || isValueUnused(node)) return;
    const isConversion = CONVERSIONS.test(name.text);
    if ((!REFINERS.has(name.text) && !isConversion) || receiver.is('constant', 'scope_resolution', 'self'))
      return;
    const isFreeze = name.text === 'freeze';
    yield {
      ...reducedTo(node, receiver, name),
      description: `the call of ${quote(name)} is removed`,
      hint: isFreeze
        ? `Check that ${quote(receiver)} is frozen.`
        : `Test a case where ${quote(name)} changes ${quote(receiver)}, and check the result.`,
      gap: isFreeze ? 'assertion' : 'input',
      bypasses: [{ start: name.start, end: node.end }],
      // Linters ask for frozen constants, and few tests do.
      ...((isConversion || (isFreeze && !isInCode(node))) && { level: 'deep' }),
    };
  },
};

/** Core methods, and how many arguments they need. */
const NEEDED = new Map([
  ...['round', 'floor', 'ceil', 'join', 'split', 'flatten', 'sum', 'to_s', 'to_i'].map(
    (name) => [name, 0] as const,
  ),
  ...['fetch', 'ljust', 'rjust', 'center', 'index', 'Integer'].map((name) => [name, 1] as const),
]);

/** Without an argument that it needs, a call fails in any test that gets there. */
function isOptionalAt(call: Node, at: number): boolean {
  const name = methodOf(call) ?? '';
  const siblings = partsOf(call.closest(...METHODS)?.closest('body_statement', 'program'));
  const parameters = siblings.find((each) => nameOf(each) === name)?.field('parameters');
  return parameters
    ? parameters.named[at]?.is('optional_parameter') === true
    : at >= (NEEDED.get(name) ?? Infinity);
}

export const argumentRemoval: Operator = {
  name: 'argument-removal',
  level: 'standard',
  *mutate(node) {
    if (!node.is('call') || !isInCode(node)) return;
    const args = argumentsOf(node);
    const hasParentheses = node.field('arguments')?.children[0]?.is('(') === true;
    if (args.length === 1 && !hasParentheses) return;
    for (const argument of args) {
      if (argument.is('forward_argument', ...METHODS)) continue;
      const next = args[args.indexOf(argument) + 1];
      // First in a call without parentheses, these would be read as a block, an index or an operator.
      if (!hasParentheses && argument === args[0] && !/^[\w@$:"']/.test(next?.text ?? '')) continue;
      const mayBeOptional =
        argument.is('pair', 'hash_splat_argument') || (!next && isOptionalAt(node, args.length - 1));
      yield { ...withoutArgument(node, args, argument), ...(!mayBeOptional && { level: 'deep' }) };
    }
  },
};

export const receiverRemoval: Operator = {
  name: 'receiver-removal',
  level: 'standard',
  *mutate(node) {
    const [receiver, name] = [node.field('receiver'), methodOf(node)];
    const home = receiver?.is('identifier', 'instance_variable') ? node.closest(...METHODS) : undefined;
    if (!receiver || !home || name === undefined) return;
    const defines = (each: Node): boolean =>
      nameOf(each) === name ||
      (/^attr/.test(methodOf(each) ?? '') && argumentsOf(each).some(({ text }) => text === `:${name}`));
    // Where `self` lacks the method, any test that gets here fails; in the method itself, it would never end.
    if (nameOf(home) === name || !partsOf(home.closest('body_statement')).some(defines)) return;
    yield {
      ...replace(receiver, 'self', node),
      hint: `Test a case where ${quote(node)} differs from this object's own \`${name}\`.`,
      gap: 'input',
    };
  },
};

export const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node, syntax) {
    if (node.is('rescue_modifier')) {
      const [body, handler] = [node.field('body'), node.field('handler')];
      if (!body || !handler) return;
      const hint = `Test a case where ${quote(body)} raises, and check that ${quote(handler)} is used.`;
      yield { ...withoutFallback(node, body, handler), hint };
    }
    const { left, right } = (node.is('binary') && syntax.operation(node)) || {};
    if (!left || !right || !/^(?:\|\||or|&&|and)$/.test(tokenOf(node) ?? '')) return;
    // `condition` has the operands of these.
    if (isTruthValue(node, syntax) || branchKindOf(wholeCondition(node, syntax), syntax)) return;
    const hint = `Test a case where ${quote(left)} is nil or false.`;
    if (/^(?:\|\||or)$/.test(tokenOf(node) ?? '')) yield withoutFallback(node, left, right);
    else if (!right.is('return', 'next', 'break'))
      yield { ...reducedTo(node, right, left), hint, gap: 'input' };
  },
};

export const optionalChain: Operator = {
  name: 'optional-chain',
  level: 'standard',
  *mutate(node) {
    const [receiver, operator] = [node.field('receiver'), node.field('operator')];
    if (!receiver || operator?.text !== '&.') return;
    yield {
      ...replace(operator, '.', node),
      hint: `Test a case where ${quote(receiver)} is nil.`,
      gap: 'input',
    };
  },
};
