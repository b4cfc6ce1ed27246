import { isDeepStrictEqual } from 'node:util';
import type { SourceFile } from '../../../../model/source.js';
import type { Field, Setup } from '../../runtime/search/protocol.js';
import { nameOf } from '../../syntax/definition.js';
import { enclosingFunction, isFunction, isMember } from '../../syntax/nodes.js';
import { parseProgram } from '../../syntax/parse.js';
import { is, walk, type Path } from '../../syntax/walk.js';
import { keyText } from './module-outline.js';
import type { Modules } from './modules.js';
import { parametersOf } from './signature.js';
import type { TestFile } from './test-file.js';

const MARKED_PRIVATE = /@(private|internal|protected)\b[^/]*\*\/\s*$/;
/** Every object or function has these, or they belong to the test's own tools. */
const NOT_DATA = /^(constructor|prototype|length|name|then|mock|should|to|not|be)$/;

/** What the sources declare for callers and what they keep from them, and which properties the tests read. */
export function surfaceOf(
  sources: readonly SourceFile[],
  tests: readonly TestFile[],
  modules: Modules,
): Pick<Setup, 'methods' | 'publicNames' | 'privateNames'> {
  const methods = new Map<string, Field[] | undefined>();
  const [publicNames, privateNames] = [new Set<string>(), new Set<string>()];
  for (const source of sources) {
    walk(parseProgram(source).root, (path) => {
      const { node } = path;
      const member =
        node.type === 'TSParameterProperty' ? node.parameter : 'key' in node ? node.key : undefined;
      const name = member && keyText(member.type === 'AssignmentPattern' ? member.left : member);
      if (name !== undefined && isPrivate(path)) privateNames.add(name);
      else if (name !== undefined && isPublicData(path)) publicNames.add(name);
      const called = isFunction(path) ? calledAs(path) : undefined;
      if (called === undefined) return;
      // Two of one name can't be told apart at run time.
      const fields = parametersOf({ file: source.path, path }, modules);
      const differs = methods.has(called) && !isDeepStrictEqual(methods.get(called), fields);
      methods.set(called, differs ? undefined : fields);
    });
  }
  for (const { root } of tests) {
    walk(root, ({ node, parent, key }) => {
      const isTaken = key === 'key' && is(parent?.parent, 'ObjectPattern');
      const name =
        isMember(node) && !node.computed ? keyText(node.property) : isTaken ? keyText(node) : undefined;
      if (name !== undefined && !/^[_$~]/.test(name) && !NOT_DATA.test(name)) publicNames.add(name);
    });
  }
  return {
    methods: Object.fromEntries([...methods].flatMap(([name, fields]) => (fields ? [[name, fields]] : []))),
    publicNames: [...publicNames],
    privateNames: [...privateNames].filter((name) => !publicNames.has(name)),
  };
}

function isPrivate({ node, source }: Path): boolean {
  if ('accessibility' in node && node.accessibility && node.accessibility !== 'public') return true;
  const start = node.start ?? 0;
  return node.type.startsWith('Class') && MARKED_PRIVATE.test(source.slice(Math.max(0, start - 200), start));
}

const isPublicData = (path: Path): boolean =>
  is(path, 'ClassProperty', 'TSParameterProperty') || (is(path, 'ClassMethod') && path.node.kind === 'get');

/** A method by its name; a function that `make` returns as `make()`. */
function calledAs(path: Path): string | undefined {
  if (is(path.parent, 'ReturnStatement', 'ArrowFunctionExpression')) {
    const maker = enclosingFunction(path);
    return maker && `${nameOf(maker)}()`;
  }
  const isTopLevel = is(path, 'FunctionDeclaration') && !enclosingFunction(path);
  const isAccessor = 'kind' in path.node && path.node.kind !== 'method';
  return isTopLevel || isAccessor ? undefined : nameOf(path)?.split('.').at(-1);
}
