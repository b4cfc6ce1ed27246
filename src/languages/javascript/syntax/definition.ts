import type { Node } from '@babel/types';
import { dottedName, isFunction, withTypes } from './nodes.js';
import { is, upFrom, type Path } from './walk.js';

/** The named things that the node is in, such as `Cart.total`. */
export function definitionOf(path: Path): string {
  const names: string[] = [];
  for (const each of upFrom(path)) {
    const name =
      isFunction(each) || is(each, 'ClassDeclaration', 'ClassExpression') ? nameOf(each) : holderName(each);
    if (name !== undefined && name !== names.at(-1)) names.push(name);
  }
  return names.reverse().join('.');
}

/** What a function or class is called, by itself or by what it is assigned to. */
export function nameOf(path: Path): string | undefined {
  const { node } = path;
  if ('key' in node) return keyName(node.key);
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  return assignedName(withTypes(path));
}

/** An object of methods, or a call that is given a function, lends its name to the functions in it. */
function holderName(path: Path): string | undefined {
  if (is(path, 'TSModuleDeclaration')) return keyName(path.node.id);
  if (!is(path, 'ObjectExpression', 'CallExpression')) return undefined;
  const outer = withTypes(path);
  const topLevel = is(outer.parent?.parent?.parent, 'Program', 'ExportNamedDeclaration');
  return topLevel && is(outer.parent, 'VariableDeclarator') ? assignedName(outer) : undefined;
}

export function assignedName({ parent, key }: Path): string | undefined {
  const holder = parent?.node;
  if (holder?.type === 'VariableDeclarator') return dottedName(holder.id);
  if (holder?.type === 'AssignmentExpression') return dottedName(holder.left);
  return key === 'value' && holder && 'key' in holder ? keyName(holder.key) : undefined;
}

function keyName(key: Node): string | undefined {
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : dottedName(key);
}
