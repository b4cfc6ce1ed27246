import type { Node } from '@babel/types';
import { isMember, isTypeWrapper } from '../../syntax/nodes.js';
import { is, walk, type Path } from '../../syntax/walk.js';

/** The name that a chain of calls and members starts from. */
export function rootName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (isMember(node)) return rootName(node.object);
  if ('callee' in node) return rootName(node.callee);
  if (isTypeWrapper(node)) return rootName(node.expression);
  return node.type === 'AwaitExpression' ? rootName(node.argument) : undefined;
}

const TYPES = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters|implements)$/;

/** The variables that the code declares, and those that it uses as values. Scopes within it are not told apart. */
export function namesIn(code: Path): { declared: Set<string>; used: Set<string> } {
  const [declared, used] = [new Set<string>(), new Set<string>()];
  walk(code, (path) => {
    if (
      TYPES.test(path.key) ||
      is(path, 'ImportDeclaration', 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration')
    )
      return false;
    if (is(path, 'JSXIdentifier') && /^[A-Z]/.test(path.node.name)) used.add(path.node.name);
    if (!is(path, 'Identifier')) return true;
    const { parent, key } = path;
    const isComputed = parent && 'computed' in parent.node && parent.node.computed === true;
    if (!isComputed && /^(property|key|label|meta)$/.test(key)) return true;
    (isBinding(path) ? declared : used).add(path.node.name);
    return true;
  });
  return { declared, used };
}

function isBinding({ parent, key }: Path): boolean {
  if (/^(id|params?)$/.test(key)) return true;
  const isInPattern =
    is(parent, 'ArrayPattern', 'ObjectPattern', 'RestElement') ||
    (is(parent, 'AssignmentPattern') && key === 'left') ||
    (key === 'value' && is(parent?.parent, 'ObjectPattern'));
  return isInPattern && parent !== undefined && isBinding(parent);
}
