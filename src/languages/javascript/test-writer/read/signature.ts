import type { Function as FunctionNode, Node } from '@babel/types';
import type { Field } from '../../runtime/search/protocol.js';
import { isFunction, isTypeWrapper } from '../../syntax/nodes.js';
import { childrenOf, is, type Path } from '../../syntax/walk.js';
import { keyText } from './module-outline.js';
import type { Declaration, Modules } from './modules.js';
import { shapeOfType, withTypeParameters, type TypeScope } from './type-shapes.js';
import { guessParameter } from './usage-shapes.js';

const REST_ARGUMENTS = 3;

/** What a declaration or property holds, without its casts. */
export function valueOf(path: Path): Path {
  const holds = is(path, 'VariableDeclarator', 'ObjectProperty', 'ClassProperty') || isTypeWrapper(path.node);
  const inner = holds && childrenOf(path).find(({ key }) => ['init', 'value', 'expression'].includes(key));
  return inner ? valueOf(inner) : path;
}

export const isClass = (path: Path): boolean => is(path, 'ClassDeclaration', 'ClassExpression');

function membersOf(value: Path): Path[] {
  const body = isClass(value) ? childrenOf(value).find(({ key }) => key === 'body') : value;
  return is(body, 'ClassBody', 'ObjectExpression') ? childrenOf(body) : [];
}

/** The functions that an object holds, or a class as its statics. */
export function methodsOf(declaration: Path): Map<string, Path> {
  return new Map(
    membersOf(valueOf(declaration)).flatMap((member): [string, Path][] => {
      const { node } = member;
      const name = 'key' in node ? keyText(node.key) : undefined;
      const isHidden =
        'static' in node && (!node.static || ('accessibility' in node && node.accessibility === 'private'));
      return name !== undefined && !isHidden && isFunction(valueOf(member)) ? [[name, member]] : [];
    }),
  );
}

/** Absent if the declaration is not a function, a class with a constructor, or a function wrapped in a call such as `memoize`. */
export function parametersOf({ file, path }: Declaration, modules: Modules): Field[] | undefined {
  const value = valueOf(path);
  const isConstructor = ({ node }: Path): boolean =>
    node.type === 'ClassMethod' && node.kind === 'constructor';
  const candidates = isClass(value) ? membersOf(value).filter(isConstructor) : [value];
  const owner = (is(value, 'CallExpression') ? childrenOf(value) : candidates).find(isFunction);
  if (!owner) return undefined;
  const scope = withTypeParameters(owner.node, [], { modules, file, bound: new Map(), depth: 0 });
  return owner.node.params
    .filter((parameter) => keyText(parameter) !== 'this')
    .map((parameter) => (parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter))
    .flatMap((parameter, index) => describe(parameter, index, owner, scope));
}

function describe(parameter: Node, index: number, owner: Path<FunctionNode>, scope: TypeScope): Field[] {
  const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  const name = keyText(pattern.type === 'RestElement' ? pattern.argument : pattern) ?? `#${index}`;
  const type = 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
  const isTyped = type?.type === 'TSTypeAnnotation';
  if (pattern.type === 'RestElement') {
    const list = isTyped ? shapeOfType(type, scope) : guessParameter(pattern.argument, owner).shape;
    const shape = list.kind === 'array' ? list.item : ({ kind: 'unknown' } as const);
    return Array.from({ length: REST_ARGUMENTS }, () => ({ name, shape, optional: true, guessed: !isTyped }));
  }
  if (!isTyped) return [{ name, ...guessParameter(parameter, owner), guessed: true }];
  const optional = pattern !== parameter || ('optional' in pattern && pattern.optional === true);
  return [{ name, shape: shapeOfType(type, scope), optional }];
}
