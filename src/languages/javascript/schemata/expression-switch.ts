import type { Node } from '@babel/types';
import {
  dottedName,
  isMember,
  isOptionalLink,
  isSuperCall,
  nextLink,
  withoutTypes,
  withTypes,
} from '../syntax/nodes.js';
import { parseExpressionFragment, type ParsedProgram } from '../syntax/parse.js';
import { ASSIGNMENT, fits, precedenceOf } from '../syntax/precedence.js';
import { isParenthesized } from '../syntax/tokens.js';
import { is, spanOf, type Path } from '../syntax/walk.js';
import { oneLine } from './one-line.js';
import { editedText, type Placement, type Request } from './placement.js';

const EXPRESSION =
  /(?<!JSXEmpty|JSXMember)Expression$|(?<!Directive)Literal$|^(?:Identifier|JSXElement|JSXFragment|MetaProperty|TSTypeAssertion)$/;
const NEVER_A_VALUE = new Set([
  'id',
  'params',
  'param',
  'label',
  'quasi',
  'meta',
  'local',
  'imported',
  'exported',
  'source',
  'children',
]);

/** `(on ? mutated : original)` */
export function placeInExpression(
  request: Request,
  host: Path,
  parsed: ParsedProgram,
): Placement | undefined {
  if (!EXPRESSION.test(host.node.type) || !isPlainValue(host) || dependsOnItsPlace(host.node, host))
    return undefined;
  const span = spanOf(host.node);
  // An edit may bring a semicolon to keep its statement apart from the next, which the switch sees to anyway.
  const fragment = parseExpressionFragment(
    editedText(host.source, span, request).replace(/^\s*;|;\s*$/g, ''),
    parsed,
  );
  const mutated = fragment?.root.node;
  if (!fragment || !mutated || !fits(mutated, host) || dependsOnItsPlace(mutated, host)) return undefined;

  const isLoose = (node: Node): boolean => precedenceOf(node) <= ASSIGNMENT;
  const copy = isLoose(mutated) ? `(${oneLine(fragment)})` : oneLine(fragment);
  const [open, close] = isLoose(host.node) ? ['(', ')'] : ['', ''];
  return {
    layer: 'expression',
    span,
    host,
    before: `(${request.isOn} ? ${copy} : ${open}`,
    after: `${close})`,
  };
}

/** Whether the grammar takes any expression here, and only reads its value. */
function isPlainValue(host: Path): boolean {
  const { parent, key } = withTypes(host);
  if (!parent || NEVER_A_VALUE.has(key) || isSuperCall(host.node)) return false;
  if (is(host.parent, 'TSAsExpression') && isConstType(host.parent.node.typeAnnotation)) return false;
  const outer = parent.node;
  if (key === 'key' || key === 'property') return 'computed' in outer && outer.computed === true;
  switch (outer.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key !== 'left';
    case 'ObjectProperty':
      return !outer.shorthand && !is(parent.parent, 'ObjectPattern');
    case 'UnaryExpression':
      return outer.operator !== 'delete';
    default:
      return !is(
        parent,
        'UpdateExpression',
        'ArrayPattern',
        'RestElement',
        'JSXAttribute',
        'Decorator',
        'TSEnumMember',
        'TSLiteralType',
      );
  }
}

const isConstType = (type: Node): boolean =>
  type.type === 'TSTypeReference' && dottedName(type.typeName) === 'const';

/** Whether the expression would mean something else in the host's place if it were a branch of `? :`. */
function dependsOnItsPlace(expression: Node, host: Path): boolean {
  const node = withoutTypes(expression);
  const { parent, key } = withTypes(host);
  // The rest of a chain is skipped along with it.
  if (isOptionalLink(node) && !isParenthesized(expression) && nextLink(host)) return true;
  if (key === 'callee' || key === 'tag') return isMember(node) || dottedName(node) === 'eval';
  if (is(parent, 'UnaryExpression') && parent.node.operator === 'typeof') return node.type === 'Identifier';
  const isAnonymous =
    /^(?:ArrowFunction|Function|Class)Expression$/.test(node.type) && !('id' in node && node.id);
  return isAnonymous && givesName(parent, key);
}

function givesName(holder: Path | undefined, key: string): boolean {
  if (is(holder, 'AssignmentExpression')) return holder.node.left.type === 'Identifier';
  return key === 'value' || is(holder, 'VariableDeclarator', 'AssignmentPattern', 'ExportDefaultDeclaration');
}
