import type { Node } from '@babel/types';
import type { Field, Shape } from '../../runtime/search/protocol.js';
import { CALLS, isFunction, isMember, isUndefined } from '../../syntax/nodes.js';
import { childrenOf, is, walk, type Path } from '../../syntax/walk.js';
import { keyText } from './module-outline.js';

type Guess = Omit<Field, 'name'>;

const UNKNOWN: Shape = { kind: 'unknown' };
const DEEPEST = 4;
const STRING_METHOD =
  /^(split|trim\w*|to(Lower|Upper)Case|startsWith|endsWith|replace(All)?|match(All)?|pad(Start|End)|char(Code)?At|substring|repeat|localeCompare)$/;
const ARRAY_METHOD =
  /^(map|filter|reduce|forEach|some|every|find\w*|flatMap|sort|toSorted|join|push|reverse)$/;
/** Of more than one built-in type. */
const EITHER_METHOD =
  /^(slice|concat|(lastI|i)ndexOf|includes|at|to(String|ISOString)|valueOf|keys|values|entries|has|get|set|add|delete|test|exec|call|apply|bind|then|pop|(un)?shift|splice|substr|hasOwnProperty)$/;
const NUMERIC_OPERATOR = /^([-*/%<>]|\*\*|[<>]=|[-*/]=)$/;

/** What a parameter with no type may be, by its pattern, its default, and what the function does with it. */
export function guessParameter(pattern: Node, scope: Path, depth = 0): Guess {
  if (pattern.type === 'AssignmentPattern') {
    const { shape } = guessParameter(pattern.left, scope, depth);
    return { shape: merge([shape, shapeOfValue(pattern.right)]), optional: true };
  }
  if (depth > DEEPEST) return { shape: UNKNOWN, optional: false };
  if (pattern.type === 'ObjectPattern') {
    const fields = pattern.properties.flatMap((property) => {
      const name = property.type === 'ObjectProperty' && keyText(property.key);
      return name ? [{ name, ...guessParameter(property.value, scope, depth + 1) }] : [];
    });
    return { shape: { kind: 'object', fields }, optional: false };
  }
  const guesses: Guess[] = [];
  walk(scope, (path) => {
    const isUse =
      is(path, 'Identifier') && path.node !== pattern && path.key !== 'property' && path.key !== 'key';
    if (isUse && path.node.name === keyText(pattern)) guesses.push(guessByUse(path, scope, depth));
  });
  return combine(guesses);
}

function shapeOfValue(value: Node): Shape {
  if (value.type === 'UnaryExpression' && value.operator === '-') return { kind: 'number' };
  const shapes: Partial<Record<Node['type'], Shape>> = {
    StringLiteral: { kind: 'string' },
    TemplateLiteral: { kind: 'string' },
    NumericLiteral: { kind: 'number' },
    BooleanLiteral: { kind: 'boolean' },
    ArrayExpression: { kind: 'array', item: UNKNOWN },
    ObjectExpression: { kind: 'object', fields: [] },
  };
  return shapes[value.type] ?? UNKNOWN;
}

function guessByUse(path: Path, scope: Path, depth: number): Guess {
  const { parent, key } = path;
  const required = (shape: Shape): Guess => ({ shape, optional: false });
  if (!parent) return required(UNKNOWN);
  const { node } = parent;
  if (isMember(node) && key === 'object') {
    return { shape: shapeByMember(parent, scope, depth), optional: node.optional === true };
  }
  if (node.type === 'ForOfStatement' && key === 'right' && node.left.type === 'VariableDeclaration') {
    const item = node.left.declarations.map(({ id }) => guessParameter(id, parent, depth + 1).shape);
    return required({ kind: 'array', item: merge(item) });
  }
  if (node.type === 'VariableDeclarator' && key === 'init') return guessParameter(node.id, scope, depth + 1);
  if (key === 'callee')
    return { shape: shapeOfCallback(parent), optional: node.type === 'OptionalCallExpression' };
  if (node.type === 'LogicalExpression' && key === 'left' && node.operator !== '&&') {
    return { shape: shapeOfValue(node.right), optional: true };
  }
  if (
    key === 'test' ||
    node.type === 'LogicalExpression' ||
    (node.type === 'UnaryExpression' && node.operator === '!')
  ) {
    return { shape: { kind: 'boolean' }, optional: true };
  }
  if (node.type === 'UnaryExpression' && node.operator === 'typeof') return required({ kind: 'any' });
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return required(UNKNOWN);
  if (NUMERIC_OPERATOR.test(node.operator)) return required({ kind: 'number' });
  const other = key === 'left' ? node.right : node.left;
  return { shape: shapeOfValue(other), optional: other.type === 'NullLiteral' || isUndefined(other) };
}

const shapeOfCallback = (call: Path): Shape => ({
  kind: 'function',
  returns: UNKNOWN,
  isAsync: is(call.parent, 'AwaitExpression'),
});

function shapeByMember(member: Path, scope: Path, depth: number): Shape {
  const name = isMember(member.node) && !member.node.computed ? keyText(member.node.property) : undefined;
  if (name === undefined || name === 'length') return UNKNOWN;
  if (member.key !== 'callee' || !is(member.parent, ...CALLS)) {
    return { kind: 'object', fields: [{ name, ...guessByUse(member, scope, depth + 1) }] };
  }
  if (STRING_METHOD.test(name)) return { kind: 'string' };
  if (name === 'toFixed') return { kind: 'number' };
  if (/^get(UTC)?(Time|FullYear|Month|Date|Day|Hours)$/.test(name)) return { kind: 'date' };
  if (EITHER_METHOD.test(name)) return UNKNOWN;
  if (!ARRAY_METHOD.test(name))
    return { kind: 'object', fields: [{ name, shape: shapeOfCallback(member.parent), optional: false }] };
  const callback = childrenOf(member.parent).find(isFunction);
  const element = callback?.node.params[name === 'reduce' ? 1 : 0];
  return {
    kind: 'array',
    item: callback && element ? guessParameter(element, callback, depth + 1).shape : UNKNOWN,
  };
}

const combine = (guesses: readonly Guess[]): Guess => ({
  shape: merge(guesses.map(({ shape }) => shape)),
  optional: guesses.some(({ optional }) => optional),
});

/** The surest first: any value can be tested for truth, but only an object has its properties read. */
const BY_EVIDENCE: Shape['kind'][] = [
  'function',
  'array',
  'object',
  'date',
  'string',
  'number',
  'any',
  'boolean',
];

function merge(shapes: readonly Shape[]): Shape {
  const kind = BY_EVIDENCE.find((each) => shapes.some((shape) => shape.kind === each));
  if (kind === 'array')
    return { kind, item: merge(shapes.flatMap((shape) => (shape.kind === kind ? shape.item : []))) };
  if (kind !== 'object') return shapes.find((shape) => shape.kind === kind) ?? UNKNOWN;
  const fields = shapes.flatMap((shape) => (shape.kind === kind ? shape.fields : []));
  const names = [...new Set(fields.map(({ name }) => name))];
  return {
    kind,
    fields: names.map((name) => ({ name, ...combine(fields.filter((field) => field.name === name)) })),
  };
}
