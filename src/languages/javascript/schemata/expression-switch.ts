import type { Expression, Node } from '@babel/types';
import { assignedName } from '../syntax/definition.js';
import {
  dottedName,
  isMember,
  isOptionalLink,
  isSuperCall,
  nextLink,
  withoutTypes,
  withTypes,
} from '../syntax/nodes.js';
import { parseExpressionFragment, type Fragment, type ParsedProgram } from '../syntax/parse.js';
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
  if (!EXPRESSION.test(host.node.type) || !isPlainValue(host)) return undefined;
  if (isReference(host.node, host) || takesName(host.node, host)) return undefined;
  const span = spanOf(host.node);
  // An edit may bring a semicolon to keep its statement apart from the next, which the switch sees to anyway.
  const fragment = parseExpressionFragment(
    editedText(host.source, span, request).replace(/^\s*;|;\s*$/g, ''),
    parsed,
  );
  const copy = fragment && asBranch(fragment, host);
  if (copy === undefined) return undefined;
  const [open, close] = isLoose(host.node) ? ['(', ')'] : ['', ''];
  return {
    layer: 'expression',
    span,
    host,
    before: `(${request.isOn} ? ${copy} : ${open}`,
    after: `${close})`,
  };
}

const isLoose = (node: Node): boolean => precedenceOf(node) <= ASSIGNMENT;

/** The mutated code, written so that as a branch it means what it would in the host's place. */
function asBranch(fragment: Fragment<Expression>, host: Path): string | undefined {
  const { node } = fragment.root;
  if (!fits(node, host) || isReference(node, host)) return undefined;
  if (!takesName(node, host)) return isLoose(node) ? `(${oneLine(fragment)})` : oneLine(fragment);
  const holder = withTypes(host).parent?.node;
  const name = holder && 'computed' in holder && holder.computed ? undefined : assignedName(withTypes(host));
  if (name === undefined) return undefined;
  // A property names a function just as a variable does.
  const key = `[${JSON.stringify(name)}]`;
  return `({ ${key}: ${oneLine(fragment)} })${key}`;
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

/** Whether the code around it uses more than its value, which is all that `? :` passes on. */
function isReference(expression: Node, host: Path): boolean {
  const node = withoutTypes(expression);
  const { parent, key } = withTypes(host);
  // The rest of a chain is skipped along with it.
  if (isOptionalLink(node) && !isParenthesized(expression) && nextLink(host)) return true;
  if (key === 'callee' || key === 'tag') return isMember(node) || dottedName(node) === 'eval';
  return is(parent, 'UnaryExpression') && parent.node.operator === 'typeof' && node.type === 'Identifier';
}

/** Whether it is a function or class that gets its name from what it is assigned to. */
function takesName(expression: Node, host: Path): boolean {
  const node = withoutTypes(expression);
  if (!/^(?:ArrowFunction|Function|Class)Expression$/.test(node.type) || ('id' in node && node.id))
    return false;
  const { parent, key } = withTypes(host);
  if (is(parent, 'AssignmentExpression')) return parent.node.left.type === 'Identifier';
  return key === 'value' || is(parent, 'VariableDeclarator', 'AssignmentPattern', 'ExportDefaultDeclaration');
}
