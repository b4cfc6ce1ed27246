import type { Level } from '../../model/settings.js';
import {
  branchKindOf,
  clusterOf,
  isTruthValue,
  neutralValueOf,
  wholeCondition,
} from '../common/operators/logic.js';
import { loopControlBy } from '../common/operators/near-misses.js';
import { checkValue, eachWay, lookUp, quote, replace, type Operator } from '../common/operators/operator.js';
import { reducedTo, withoutAnchors, withoutArgument, withoutFallback } from '../common/operators/simplify.js';
import { comparisonsOf } from './syntax/index.js';
import { functionAround } from './syntax/scopes.js';

const TIDYING_METHOD =
  /^(?:[lr]?strip|lower|upper|casefold|title|capitalize|copy|replace|removeprefix|removesuffix)$/;
const TIDYING_FUNCTION = /^(?:sorted|reversed|abs|round|(?:copy\.)?(?:deep)?copy)$/;
const ATOMS = ['identifier', 'attribute', 'call', 'subscript', 'list', 'string', 'parenthesized_expression'];
/** Other operators alter these. */
const LITERALS = ['none', 'true', 'false', 'string', 'concatenated_string', 'yield', 'assignment'];
const SEARCHES = /^(?:re|regex)\.(?:compile|search|match|sub|subn|findall|finditer|split)$/;

/** Swaps the token of each comparison from the `first` on. The shared operators see to the first of a chain. */
const comparisonSwap = (
  name: string,
  level: Level,
  pairs: Record<string, string>,
  first: number,
): Operator => ({
  name,
  level,
  *mutate(node, syntax) {
    for (const { left, operator, right } of comparisonsOf(node).slice(first)) {
      const other = lookUp(eachWay(pairs), operator.text.replace(/[\s\\]+/g, ' '));
      if (!other) continue;
      const operands: [string, string] = [quote(left), quote(right)];
      yield {
        ...replace(operator, other, node),
        cluster: clusterOf(node, syntax),
        ...(name === 'boundary'
          ? { hint: `Test the case where ${operands.join(' equals ')}.`, gap: 'input', operands }
          : {
              hint: `Check a result that depends on ${quote(node)}, once when it is true and once when it is false.`,
              gap: 'assertion',
            }),
      };
    }
  },
});

const nullValue: Operator = {
  name: 'null-value',
  level: 'standard',
  *mutate(node) {
    const [name, value] = node.is('assignment') ? [node.field('left'), node.field('right')] : [];
    if (!name || !value) return;
    const check = { hint: `Check a result that depends on ${quote(name)}.`, gap: 'assertion' } as const;
    // Both are false, so this shows only where the code or a test asks for `None` itself.
    if (value.is('none')) yield { ...replace(value, '""', node), ...check, level: 'deep' };
    else if (name.is('identifier') && !value.is(...LITERALS) && functionAround(node))
      yield { ...replace(value, 'None', node), ...check, bypasses: [value.span] };
  },
};

const slice: Operator = {
  name: 'slice',
  level: 'standard',
  *mutate(node) {
    const whole = node.is('slice') ? node.parent : undefined;
    for (const bound of whole ? node.named : []) {
      const colons = node.children.filter((each) => each.is(':') && each.start < bound.start).length;
      if (!whole || bound.is('none', 'line_continuation') || bound.text === ['0', '', '1'][colons]) continue;
      yield {
        ...replace(bound, '', whole),
        subject: whole.span,
        hint: `Test a case where ${quote(whole)} ${colons === 2 ? 'has several items' : 'leaves something out'}, and check the result.`,
        gap: 'input',
      };
    }
  },
};

const argumentRemoval: Operator = {
  name: 'argument-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const args = syntax.call(node)?.args ?? [];
    for (const argument of args.filter((each) => each.is('keyword_argument', 'dictionary_splat')))
      yield withoutArgument(node, args, argument);
  },
};

const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const { left, right } = (neutralValueOf(node, syntax) === false && syntax.operation(node)) || {};
    const whole = left && wholeCondition(node, syntax);
    if (
      left &&
      right &&
      whole &&
      !branchKindOf(whole, syntax) &&
      !isTruthValue(node, syntax) &&
      !right.is('none')
    )
      yield withoutFallback(node, left, right);
  },
};

const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const call = syntax.call(node);
    if (!call || node.parent?.is('expression_statement')) return;
    const receiver = TIDYING_METHOD.test(call.name.text)
      ? node.field('function')?.field('object')
      : undefined;
    const kept = TIDYING_FUNCTION.test(call.callee) ? call.args[0] : receiver;
    if (
      !kept ||
      kept.is('keyword_argument', 'list_splat', 'dictionary_splat') ||
      /^(?:os|shutil|dataclasses|super\(\))$/.test(kept.text)
    )
      return;
    const isWhole =
      kept.is('generator_expression') ||
      (kept.is(...ATOMS) && (kept === receiver || !kept.text.includes('\n')));
    yield {
      ...reducedTo(node, kept, call.name),
      ...(!isWhole && { replacement: `(${kept.text})` }),
      hint: `Test a case where ${quote(call.name)} changes ${quote(kept)}.`,
      gap: 'input',
    };
  },
};

const regex: Operator = {
  name: 'regex',
  level: 'standard',
  *mutate(node, syntax) {
    const { callee = '', args: [pattern] = [] } = syntax.call(node) ?? {};
    const [open, close] = [pattern?.child('string_start'), pattern?.child('string_end')];
    if (!pattern || !open || !close || !SEARCHES.test(callee)) return;
    // `match` is anchored at the start anyway, and a compiled pattern is most often used with it.
    for (const proposal of withoutAnchors(pattern, { start: open.end, end: close.start })) {
      if (proposal.span.start > open.end || /(?<!match|compile)$/.test(callee)) yield proposal;
      else if (callee.endsWith('compile')) yield { ...proposal, level: 'deep' };
    }
  },
};

const loopControl = loopControlBy((word) =>
  word.is('break_statement', 'continue_statement')
    ? { word, other: word.is('break_statement') ? 'continue' : 'break' }
    : undefined,
);

const awaitRemoval: Operator = {
  name: 'await-removal',
  level: 'deep',
  *mutate(node) {
    const awaited = node.is('await') ? node.named.at(-1) : undefined;
    if (awaited) yield { ...reducedTo(node, awaited, node), ...checkValue(awaited), gap: 'timing' };
  },
};

export const operators: readonly Operator[] = [
  comparisonSwap('boundary', 'basic', { '<': '<=', '>': '>=' }, 1),
  comparisonSwap('comparison', 'deep', { '<': '>=', '>': '<=', '==': '!=' }, 1),
  comparisonSwap('identity', 'standard', { is: 'is not' }, 0),
  comparisonSwap('membership', 'standard', { in: 'not in' }, 0),
  nullValue,
  slice,
  argumentRemoval,
  operandRemoval,
  callRemoval,
  regex,
  loopControl,
  awaitRemoval,
];
