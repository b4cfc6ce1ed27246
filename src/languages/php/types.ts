import { withoutParentheses } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { functionOf, FUNCTIONS, ownNodesOf } from './nodes.js';

const BLANKS: Record<string, string[]> = {
  null: ['null'],
  mixed: ['null'],
  bool: ['false', 'true'],
  false: ['false'],
  true: ['true'],
  int: ['0'],
  float: ['0.0'],
  string: ["''"],
  array: ['[]'],
  iterable: ['[]'],
};
const LITERALS: Record<string, string> = { integer: 'int', float: 'float', boolean: 'bool', null: 'null' };
const RETURNS: [RegExp, string][] = [
  [
    /^(?:count|sizeof|strlen|mb_strlen|strcmp|strcasecmp|strncmp|substr_count|intval|intdiv|ord|func_num_args|time)$/,
    'int',
  ],
  [
    /^(?:is_\w+|in_array|array_key_exists|str_(?:contains|starts_with|ends_with)|isset|empty|\w+_exists)$/,
    'bool',
  ],
  [/^(?:[lr]?trim|(?:mb_)?strto(?:lower|upper)|substr|sprintf|implode|strval|gettype|get_class)$/, 'string'],
];

/** The declared return type, in lower case. Empty if there is none. */
export const returnTypeOf = (definition: Node): string =>
  definition.field('return_type')?.text.replace(/\s/g, '').toLowerCase() ?? '';

/** The plainest values that the function may return. None for a class. */
export function blanksFor(definition: Node): string[] {
  const type = returnTypeOf(definition);
  if (type === '' || type.startsWith('?')) return ['null'];
  const parts = type.split('|');
  return Object.entries(BLANKS).find(([name]) => parts.includes(name))?.[1] ?? [];
}

function declaredTypeOf(node: Node): string | undefined {
  if (node.is('member_access_expression') && node.field('object')?.text === '$this') {
    const name = `$${node.field('name')?.text}`;
    const declares = (each: Node): boolean =>
      each.is('property_element', 'property_promotion_parameter') && each.field('name')?.text === name;
    const found = node
      .closest('declaration_list')
      ?.subtree((each) => each.is('compound_statement'))
      .find(declares);
    return (found?.field('type') ?? found?.parent?.field('type'))?.text;
  }
  const home = node.is('variable_name') ? node.closest(...FUNCTIONS) : undefined;
  const parameter = home?.field('parameters')?.named.find((each) => each.field('name')?.text === node.text);
  if (!home || !parameter || parameter.is('variadic_parameter')) return undefined;
  const isWritten = (each: Node): boolean =>
    each.text === node.text &&
    ((each.role === 'left' && each.parent?.type.includes('assignment')) ||
      each.parent?.is('list_literal', 'pair', 'foreach_statement', 'by_ref')) === true;
  if (ownNodesOf(home).some(isWritten)) return undefined;
  const type = parameter.field('type')?.text;
  return type && parameter.field('default_value')?.is('null') && !/^\?|null/i.test(type) ? `?${type}` : type;
}

/** The type of an expression, where the file states it: `int`, `?Cart`. */
export function typeOf(outer: Node): string | undefined {
  const node = withoutParentheses(outer);
  if (node.is('string', 'encapsed_string')) return 'string';
  if (node.is('cast_expression')) return node.field('type')?.text;
  const name = functionOf(node);
  if (name !== undefined) return RETURNS.find(([pattern]) => pattern.test(name))?.[1];
  return LITERALS[node.type] ?? declaredTypeOf(node)?.replace(/^(.*)\|null$|^null\|(.*)$/i, '?$1$2');
}
