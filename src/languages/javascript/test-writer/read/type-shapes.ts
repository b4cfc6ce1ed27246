import type { Node, TSTypeElement } from '@babel/types';
import type { Field, Shape } from '../../runtime/search/protocol.js';
import { dottedName } from '../../syntax/nodes.js';
import { keyText } from './module-outline.js';
import type { Modules } from './modules.js';

export interface TypeScope {
  modules: Modules;
  file: string;
  /** What the type parameters in scope stand for. */
  bound: ReadonlyMap<string, Shape>;
  depth: number;
}

const DEEPEST = 5;
const OPAQUE: Shape = { kind: 'opaque' };

const KEYWORDS: Partial<Record<Node['type'], Shape>> = {
  TSStringKeyword: { kind: 'string' },
  TSNumberKeyword: { kind: 'number' },
  TSBooleanKeyword: { kind: 'boolean' },
  TSBigIntKeyword: { kind: 'bigint' },
  TSAnyKeyword: { kind: 'any' },
  TSUnknownKeyword: { kind: 'any' },
  TSNullKeyword: { kind: 'literal', value: null },
  TSUndefinedKeyword: { kind: 'literal' },
  TSObjectKeyword: { kind: 'object', fields: [], values: { kind: 'any' } },
};

/** The plain data that a TypeScript type allows. */
export function shapeOfType(type: Node | null | undefined, scope: TypeScope): Shape {
  const inner = (part: Node): Shape => shapeOfType(part, scope);
  switch (type?.type) {
    case undefined:
      return { kind: 'unknown' };
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return inner(type.typeAnnotation);
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? inner(type.typeAnnotation) : OPAQUE;
    case 'TSLiteralType':
      return 'value' in type.literal && type.literal.type !== 'BigIntLiteral'
        ? { kind: 'literal', value: type.literal.value }
        : OPAQUE;
    case 'TSArrayType':
      return { kind: 'array', item: inner(type.elementType) };
    case 'TSNamedTupleMember':
      return inner(type.elementType);
    case 'TSTupleType':
      return { kind: 'tuple', items: type.elementTypes.map(inner) };
    case 'TSUnionType':
      return unionOf(type.types.map(inner));
    case 'TSIntersectionType':
      return joined(type.types.map(inner));
    case 'TSFunctionType':
      return shapeOfFunction(type.typeAnnotation?.typeAnnotation, scope);
    case 'TSTypeLiteral':
      return shapeOfMembers(type.members, scope);
    case 'TSTypeReference':
    case 'TSExpressionWithTypeArguments': {
      const name = dottedName(type.type === 'TSTypeReference' ? type.typeName : type.expression) ?? '';
      return shapeOfReference(name, type.typeParameters?.params.map(inner) ?? [], scope);
    }
    default:
      return (type && KEYWORDS[type.type]) ?? OPAQUE;
  }
}

const unionOf = (shapes: readonly Shape[]): Shape => ({
  kind: 'union',
  options: shapes.flatMap((shape) => (shape.kind === 'union' ? shape.options : shape)),
});

/** Binds each type parameter to its argument, or else to its constraint. */
export function withTypeParameters(owner: Node, given: readonly Shape[], scope: TypeScope): TypeScope {
  const list = (owner as { typeParameters?: Node | null }).typeParameters;
  const bound = new Map(scope.bound);
  for (const [index, each] of list?.type === 'TSTypeParameterDeclaration' ? list.params.entries() : []) {
    bound.set(each.name, given[index] ?? shapeOfType(each.constraint ?? each.default, { ...scope, bound }));
  }
  return { ...scope, bound };
}

function shapeOfFunction(result: Node | undefined, scope: TypeScope): Shape {
  const isAsync = result?.type === 'TSTypeReference' && dottedName(result.typeName) === 'Promise';
  const type = isAsync ? result.typeParameters?.params[0] : result;
  const isAnything = !type || /^TS(Void|Any|Unknown)Keyword$/.test(type.type);
  return { kind: 'function', isAsync, returns: isAnything ? { kind: 'unknown' } : shapeOfType(type, scope) };
}

function shapeOfMembers(members: readonly TSTypeElement[], scope: TypeScope): Shape {
  const fields = members.flatMap((member): Field[] => {
    const name = 'key' in member && !member.computed ? keyText(member.key) : undefined;
    if (name === undefined || !('key' in member)) return [];
    const type = member.typeAnnotation?.typeAnnotation;
    const shape =
      member.type === 'TSPropertySignature' ? shapeOfType(type, scope) : shapeOfFunction(type, scope);
    return [{ name, shape, optional: member.optional === true }];
  });
  const index = members.find((member) => member.type === 'TSIndexSignature');
  return { kind: 'object', fields, values: index && shapeOfType(index.typeAnnotation, scope) };
}

function joined(shapes: readonly Shape[]): Shape {
  const objects = shapes.filter((shape) => shape.kind === 'object');
  if (objects.length < shapes.length) return OPAQUE;
  const fields = new Map(objects.flatMap((each) => each.fields).map((field) => [field.name, field]));
  return {
    kind: 'object',
    fields: [...fields.values()],
    values: objects.find(({ values }) => values)?.values,
  };
}

function shapeOfReference(name: string, given: Shape[], scope: TypeScope): Shape {
  const bound = scope.bound.get(name);
  if (bound) return bound;
  const declaration = scope.modules.find(scope.file, name, 'type');
  if (!declaration) return shapeOfBuiltIn(name, given);
  if (scope.depth >= DEEPEST) return OPAQUE;
  const { node } = declaration.path;
  const there = { ...scope, file: declaration.file, bound: new Map(), depth: scope.depth + 1 };
  const inner = withTypeParameters(node, given, there);
  if (node.type === 'TSTypeAliasDeclaration') return shapeOfType(node.typeAnnotation, inner);
  if (node.type !== 'TSInterfaceDeclaration') return OPAQUE;
  return joined([
    ...(node.extends ?? []).map((base) => shapeOfType(base, inner)),
    shapeOfMembers(node.body.body, inner),
  ]);
}

function shapeOfBuiltIn(name: string, [first = OPAQUE, second = OPAQUE]: Shape[]): Shape {
  const keysIn = (shape: Shape): string[] =>
    unionOptions(shape).flatMap((option) => (option.kind === 'literal' ? String(option.value) : []));
  const withFields = (change: (fields: Field[]) => Field[]): Shape =>
    first.kind === 'object' ? { ...first, fields: change(first.fields) } : OPAQUE;
  switch (name) {
    case 'Date':
      return { kind: 'date' };
    case 'Array':
    case 'ReadonlyArray':
    case 'Iterable':
      return { kind: 'array', item: first };
    case 'Readonly':
      return first;
    case 'Record': {
      const fields = keysIn(first).map((key) => ({ name: key, shape: second, optional: false }));
      return { kind: 'object', fields, values: fields.length > 0 ? undefined : second };
    }
    case 'Partial':
    case 'Required':
      return withFields((fields) => fields.map((field) => ({ ...field, optional: name === 'Partial' })));
    case 'Pick':
    case 'Omit':
      return withFields((fields) =>
        fields.filter((field) => keysIn(second).includes(field.name) === (name === 'Pick')),
      );
    default:
      return OPAQUE;
  }
}

const unionOptions = (shape: Shape): Shape[] => (shape.kind === 'union' ? shape.options : [shape]);
