import type {
  CallExpression,
  Function as FunctionNode,
  Identifier,
  Node,
  OptionalCallExpression,
} from '@babel/types';
import { isParenthesized } from './tokens.js';
import { closest, is, type NodeOf, type Path } from './walk.js';

export const CALLS = ['CallExpression', 'OptionalCallExpression'] as const;
export type Call = CallExpression | OptionalCallExpression;

export const FUNCTIONS = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
] as const;

export const LOOPS = [
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
] as const;

/** Syntax that only the type checker sees, around an expression. */
const TYPE_WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
] as const;

export const isFunction = (path: Path): path is Path<FunctionNode> => is(path, ...FUNCTIONS);

export const enclosingFunction = (path: Path): Path<FunctionNode> | undefined =>
  closest(path.parent, isFunction) as Path<FunctionNode> | undefined;

export const isTypeWrapper = (node: Node): node is NodeOf<(typeof TYPE_WRAPPERS)[number]> =>
  (TYPE_WRAPPERS as readonly string[]).includes(node.type);

export const withoutTypes = (node: Node): Node =>
  isTypeWrapper(node) ? withoutTypes(node.expression) : node;

/** The expression with the casts around it. */
export const withTypes = (path: Path): Path =>
  path.parent && isTypeWrapper(path.parent.node) ? withTypes(path.parent) : path;

export const isMember = (node: Node): node is NodeOf<'MemberExpression' | 'OptionalMemberExpression'> =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isOptionalLink = ({ type }: Node): boolean =>
  type === 'OptionalMemberExpression' || type === 'OptionalCallExpression';

/** The member access or call that goes on from this expression, with no parentheses in between. */
export function nextLink(path: Path): Path | undefined {
  if (isParenthesized(path.node)) return undefined;
  const { parent, key } = path;
  if (is(parent, 'TSNonNullExpression')) return nextLink(parent);
  return key === 'object' || key === 'callee' ? parent : undefined;
}

/** `a.b.c` for a chain of plain names, `import.meta` included. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (!isMember(node) || node.computed || node.property.type !== 'Identifier') return undefined;
  const owner = dottedName(node.object);
  return owner && `${owner}.${node.property.name}`;
}

/** The `a.b` of `a.b()`, through any casts. */
export function calleeName(expression: Node): string | undefined {
  const node = withoutTypes(expression);
  return node.type === 'CallExpression' ? dottedName(node.callee) : undefined;
}

/** The `c` of `a.b.c()`. */
export function methodOf({ callee }: Call): Identifier | undefined {
  return isMember(callee) && !callee.computed && callee.property.type === 'Identifier'
    ? callee.property
    : undefined;
}

export function isSuperCall(node: Node): boolean {
  if (node.type === 'ExpressionStatement') return isSuperCall(node.expression);
  return node.type === 'CallExpression' && node.callee.type === 'Super';
}

export const isUndefined = (node: Node): boolean =>
  (node.type === 'Identifier' && node.name === 'undefined') ||
  (node.type === 'UnaryExpression' && node.operator === 'void' && node.argument.type === 'NumericLiteral');

export const isStatement = ({ node }: Path): boolean => /(?:Statement|Declaration)$/.test(node.type);

/** The statement, or directive, that stands `step` places from this one in the same list. */
export function sibling({ parent, key, index }: Path, step: number): Node | undefined {
  if (!parent || index === undefined) return undefined;
  const fields = parent.node as unknown as Record<string, Node[] | undefined>;
  return index + step === -1 ? fields.directives?.at(-1) : fields[key]?.[index + step];
}
