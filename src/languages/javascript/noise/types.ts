import type { Node } from '@babel/types';
import { isMember } from '../syntax/nodes.js';
import { constantValueOf, initialValueOf, isWrite, variableOf } from '../syntax/variables.js';
import { is, textOf, type Path } from '../syntax/walk.js';
import { chainOf, field, isCall, lastName } from './shapes.js';

const SEARCHES = /^(?:indexOf|lastIndexOf|findIndex|findLastIndex)$/;
const DEEPEST = 8;

function annotationOf(name: Path): Node | undefined {
  const declared = variableOf(name)?.declaration.node;
  if (declared?.type !== 'Identifier' || declared.optional) return undefined;
  return declared.typeAnnotation?.type === 'TSTypeAnnotation'
    ? declared.typeAnnotation.typeAnnotation
    : undefined;
}

function isCollection(name: Path | undefined): boolean {
  const value = name && constantValueOf(name);
  if (is(value, 'NewExpression')) return /^(?:Map|Set)$/.test(lastName(value.node));
  const type = name && annotationOf(name);
  return type?.type === 'TSTypeReference' && /^(?:Readonly)?(?:Map|Set)$/.test(lastName(type.typeName));
}

/** The least that the expression can be, if it is a size or a position, and so a whole number. */
export function leastValueOf(path: Path | undefined, depth = 0): number | undefined {
  if (!path || depth > DEEPEST) return undefined;
  if (is(path, 'Identifier')) return leastValueOf(constantValueOf(path), depth + 1);
  const name = lastName(path.node);
  if (isCall(path)) return SEARCHES.test(name) && chainOf(path.node).length > 1 ? -1 : undefined;
  const owner = is(path, 'MemberExpression') ? field(path, 'object') : undefined;
  if (!owner) return undefined;
  // The `length` of something that has a `width` is a measure, and so is the `size` of most things.
  if (name === 'length') return path.source.includes(`${textOf(owner)}.width`) ? undefined : 0;
  return name === 'size' && isCollection(owner) ? 0 : undefined;
}

/** Whether the syntax, or a type annotation, shows that it is a number. */
export function isNumber(path: Path | undefined, depth = 0): boolean {
  if (!path || depth > DEEPEST) return false;
  const side = (key: string): boolean => isNumber(field(path, key), depth + 1);
  if (is(path, 'NumericLiteral') || leastValueOf(path) !== undefined) return true;
  if (is(path, 'UnaryExpression'))
    return path.node.operator === '+' || (path.node.operator === '-' && side('argument'));
  if (is(path, 'BinaryExpression')) {
    // With one number, all but `+` give a number or throw.
    if (path.node.operator === '+') return side('left') && side('right');
    return /^(?:[-*/%&|^]|\*\*|<<|>>>?)$/.test(path.node.operator) && (side('left') || side('right'));
  }
  if (isCall(path))
    return /^(?:Math\.\w+|Number|parseInt|parseFloat|Date\.now)$/.test(chainOf(path.node).join('.'));
  if (isMember(path.node)) return false;
  if (annotationOf(path)?.type === 'TSNumberKeyword') return true;
  const variable = variableOf(path);
  if (!variable || !isNumber(initialValueOf(variable), depth + 1)) return false;
  return variable.uses
    .filter(isWrite)
    .every(
      ({ parent }) =>
        is(parent, 'UpdateExpression') ||
        (is(parent, 'AssignmentExpression') && isNumber(field(parent, 'right'), depth + 2)),
    );
}
