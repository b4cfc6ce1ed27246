import type { Node } from '@babel/types';
import { CALLS, isMember, isTypeWrapper, withoutTypes, withTypes } from '../syntax/nodes.js';
import { childrenOf, is, textOf, walk, type Path } from '../syntax/walk.js';

/** What the field holds, without its casts. */
export function field(path: Path | undefined, key: string, index?: number): Path | undefined {
  const child = path && childrenOf(path).find((each) => each.key === key && each.index === index);
  return child && isTypeWrapper(child.node) ? field(child, 'expression') : child;
}

export const fields = (path: Path, key: string): Path[] =>
  childrenOf(path).filter((each) => each.key === key);

export const isCall = (path: Path | undefined): boolean => is(path, ...CALLS);

/** The call or `new` that is given this expression, and at which place. */
export function asArgument(path: Path): { call: Path; index: number } | undefined {
  const { parent, key, index } = withTypes(path);
  return parent && key === 'arguments' && index !== undefined ? { call: parent, index } : undefined;
}

/** The names in a chain: `this`, `log`, `child`, `info` for `this.#log.child(a)?.info(b)`. An unknown link is empty. */
export function chainOf(expression: Node): string[] {
  const node = withoutTypes(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'PrivateName') return [node.id.name];
  if (node.type === 'ThisExpression') return ['this'];
  if (node.type === 'MetaProperty') return [node.meta.name, node.property.name];
  if (isMember(node)) return [...chainOf(node.object), ...(node.computed ? [''] : chainOf(node.property))];
  return 'callee' in node ? chainOf(node.callee) : [''];
}

export const lastName = (node: Node): string => chainOf(node).at(-1) ?? '';

/** What a chain starts from. */
export function headOf(path: Path): Path {
  const inner = field(path, 'object') ?? field(path, 'callee');
  return inner ? headOf(inner) : path;
}

/** `max`, `retry`, `delay` for `maxRetryDelay` and `MAX_RETRY_DELAY`. */
export const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());

export const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** The key under which an object literal holds this expression. */
export function propertyNameOf(path: Path): string | undefined {
  const { parent, key } = withTypes(path);
  if (key !== 'value' || !is(parent, 'ObjectProperty') || parent.node.computed) return undefined;
  return parent.node.key.type === 'StringLiteral' ? parent.node.key.value : lastName(parent.node.key);
}

/** The statements of a block, or the one statement that stands in its place. */
export const statementsIn = (path: Path): Path[] =>
  is(path, 'BlockStatement') ? fields(path, 'body') : [path];

export function soleStatement(path: Path | undefined): Path | undefined {
  const statements = path ? statementsIn(path) : [];
  return statements.length === 1 ? statements[0] : undefined;
}

export function nextStatement(path: Path): Path | undefined {
  return path.index === undefined ? undefined : field(path.parent, path.key, path.index + 1);
}

export const sameCode = (a: Path | undefined, b: Path | undefined): boolean =>
  a !== undefined && b !== undefined && textOf(a) === textOf(b);

export function holds(root: Path, matches: (path: Path) => boolean): boolean {
  let found = false;
  walk(root, (path) => !(found ||= matches(path)));
  return found;
}

/** A number that is written out, with its sign. */
export function numberIn(node: Node | undefined): number | undefined {
  if (node?.type === 'NumericLiteral') return node.value;
  const isNegative = node?.type === 'UnaryExpression' && node.operator === '-';
  return isNegative && node.argument.type === 'NumericLiteral' ? -node.argument.value : undefined;
}

/** Whether nothing but the expression's truth is used. */
export function isTested(path: Path): boolean {
  const { parent, key } = path;
  if (is(parent, 'UnaryExpression')) return parent.node.operator === '!';
  if (is(parent, 'LogicalExpression'))
    return (parent.node.operator !== '??' || key === 'right') && isTested(parent);
  return key === 'test' && !is(parent, 'SwitchCase');
}
