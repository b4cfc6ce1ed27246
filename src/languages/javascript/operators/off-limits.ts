import type { Node } from '@babel/types';
import { dottedName, isTypeWrapper, withoutTypes } from '../syntax/nodes.js';
import { is, type Path } from '../syntax/walk.js';

const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'implements',
]);

/** The TypeScript nodes that hold code which runs. */
const TYPESCRIPT_CODE = new Set([
  'TSModuleDeclaration',
  'TSModuleBlock',
  'TSParameterProperty',
  'TSExportAssignment',
]);

const NOT_CODE =
  /^(?:TS|Declare|Import(?:Declaration|Expression|Attribute)$|ExportAll|Directive$|TypeAlias|OpaqueType|Interface|Enum)/;

/** Calls whose arguments a bundler or test framework reads from the text. */
const READ_FROM_TEXT =
  /^(?:require(?:\.\w+)?|import\.meta\.(?:glob|globEager|resolve|hot\.\w+)|(?:vi|vitest|jest)\.(?:mock|doMock|unmock|doUnmock|hoisted|unstable_mockModule|requireActual|importActual))$/;

/** Whether nothing in the node may be mutated. */
export function isOffLimits(path: Path): boolean {
  const { node, key, parent } = path;
  if (TYPE_FIELDS.has(key) || ('declare' in node && node.declare === true)) return true;
  if (NOT_CODE.test(node.type)) return !TYPESCRIPT_CODE.has(node.type) && !isTypeWrapper(node);
  if (is(parent, 'ExportNamedDeclaration')) return key !== 'declaration';
  if (key === 'key' && parent && !('computed' in parent.node && parent.node.computed)) return true;
  if (node.type === 'IfStatement') return isToolGuard(node.test);
  return isWiring(node.type === 'ExpressionStatement' ? node.expression : node);
}

/** Compilers read a decorator's arguments, so only the functions among them are mutated. */
export const isMetadata = (path: Path): boolean => is(path, 'Decorator');

/** `module.exports` and its members, which Node reads from the text to find a module's names. */
export const isExportTarget = (node: Node): boolean =>
  /^(?:module\.)?exports(?:\.[^.]+)?$/.test(dottedName(node) ?? '');

export const isExportedObject = ({ parent }: Path): boolean =>
  is(parent, 'AssignmentExpression') && dottedName(parent.node.left) === 'module.exports';

function isWiring(node: Node): boolean {
  if (node.type === 'NewExpression') {
    const base = node.arguments[1];
    return dottedName(node.callee) === 'URL' && base !== undefined && dottedName(base) === 'import.meta.url';
  }
  if (node.type !== 'CallExpression') return false;
  if (node.callee.type === 'Import') return true;
  const [, name] = node.arguments;
  return (
    READ_FROM_TEXT.test(dottedName(node.callee) ?? '') ||
    (name?.type === 'StringLiteral' && name.value === '__esModule')
  );
}

function isToolGuard(test: Node): boolean {
  if (test.type === 'LogicalExpression' && test.operator === '&&')
    return isToolGuard(test.left) || isToolGuard(test.right);
  return /^import\.meta\.(?:vitest|hot)$/.test(dottedName(withoutTypes(test)) ?? '');
}
