import { snippet } from '../../model/words.js';
import { similarCallBy } from '../common/operators/near-misses.js';
import { lookUp, quote, type Operator } from '../common/operators/operator.js';
import { withoutAnchors, withoutArgument } from '../common/operators/simplify.js';
import type { Node } from '../common/tree/node.js';
import { argumentsOf, functionOf } from './nodes.js';

/** The functions that refine one of their arguments, by that argument's position. */
const REFINERS = [
  `trim ltrim rtrim strtolower strtoupper mb_strtolower mb_strtoupper ucfirst lcfirst ucwords strrev substr mb_substr
   str_pad str_repeat strtr strip_tags htmlspecialchars htmlentities addslashes stripslashes nl2br urlencode rawurlencode
   preg_quote abs round floor ceil array_filter array_values array_unique array_reverse array_slice array_merge
   array_replace array_diff array_diff_key array_intersect array_intersect_key array_flip array_pad array_change_key_case`,
  'array_map',
  'str_replace str_ireplace preg_replace preg_replace_callback',
].map((names) => new Set(names.split(/\s+/)));

/** How many arguments these need. Any further one changes what they do. */
const NEEDED: Record<string, number> = {
  in_array: 2,
  array_search: 2,
  array_slice: 2,
  array_filter: 1,
  array_reverse: 1,
  explode: 2,
  substr: 2,
  mb_substr: 2,
  round: 1,
  trim: 1,
  ltrim: 1,
  rtrim: 1,
  json_encode: 1,
  json_decode: 1,
};

const NEAR_SYNONYMS: Record<string, string> = {
  round: 'floor',
  trim: 'ltrim',
  mb_strlen: 'strlen',
  mb_strtolower: 'strtolower',
  mb_strtoupper: 'strtoupper',
  stripos: 'strpos',
  strcasecmp: 'strcmp',
  str_ireplace: 'str_replace',
  str_contains: 'str_starts_with',
  floatval: 'intval',
};

const isPositional = (argument: Node): boolean =>
  !argument.field('name') && !argument.child('variadic_unpacking');

/** As text that can stand wherever a call could. */
const asOperand = (value: Node, place: Node): string =>
  !/^(?:variable_name|string|parenthesized_expression)$|(?:call|access|subscript)_expression$/.test(
    value.type,
  ) && !place.parent?.is('argument', 'return_statement', 'assignment_expression', 'array_element_initializer')
    ? `(${value.text})`
    : value.text;

export const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node) {
    const name = functionOf(node);
    const args = name === undefined ? [] : argumentsOf(node);
    const kept = args.every(isPositional) && args[REFINERS.findIndex((names) => names.has(name ?? ''))];
    const value = node.is('clone_expression', 'cast_expression') ? node.named.at(-1) : kept && kept.named[0];
    if (!value || node.parent?.is('expression_statement')) return;
    const title = name === undefined ? quote(node, { start: node.start, end: value.start }) : snippet(name);
    yield {
      span: node.span,
      replacement: asOperand(value, node),
      description: `${title} is taken off ${quote(value)}`,
      hint: node.is('clone_expression')
        ? `Check that ${quote(value)} is not changed through its copy.`
        : `Test a case where ${title} changes ${quote(value)}, and check the result.`,
      gap: 'input',
      bypasses: args.filter((each) => each !== kept).map(({ span }) => span),
      // Most casts are there for the type checker.
      ...(node.is('cast_expression') && { level: 'deep' }),
    };
  },
};

export const argumentRemoval: Operator = {
  name: 'argument-removal',
  level: 'deep',
  *mutate(node) {
    const args = argumentsOf(node);
    const name = functionOf(node) ?? '';
    const needed = Object.hasOwn(NEEDED, name) ? NEEDED[name] : undefined;
    for (const [at, argument] of args.entries())
      if (argument.field('name') || (needed !== undefined && at >= needed && at === args.length - 1))
        yield withoutArgument(node, args, argument);
  },
};

export const similarCall = similarCallBy((node, syntax) => {
  const other = lookUp(NEAR_SYNONYMS, functionOf(node) ?? '');
  const call = other === undefined ? undefined : syntax.call(node);
  if (!call || !other || (other === 'floor' && call.args.length > 1)) return undefined;
  return { word: call.name, other };
});

export const regex: Operator = {
  name: 'regex',
  level: 'standard',
  *mutate(node) {
    const isMatch = /^preg_(?:match|replace|split|grep)/.test(functionOf(node) ?? '');
    const pattern = isMatch ? argumentsOf(node)[0]?.child('string', 'encapsed_string') : undefined;
    const [, closing] = /^['"][^\w\s\\].*?([^\w\s\\][a-zA-Z]*['"])$/s.exec(pattern?.text ?? '') ?? [];
    if (pattern && closing)
      yield* withoutAnchors(pattern, { start: pattern.start + 2, end: pattern.end - closing.length });
  },
};
