import { contains } from '../../../model/source.js';
import { isFunction, LOOPS } from './nodes.js';
import { closest, is, pathTo, spanOf, upFrom, walk, type Path } from './walk.js';

const indexes = new WeakMap<Path, Map<string, Path[]>>();

/** Every place in the file where the name stands for a variable, declarations included. */
function occurrences(from: Path, name: string): Path[] {
  const root = [...upFrom(from)].at(-1) ?? from;
  let index = indexes.get(root);
  if (!index) indexes.set(root, (index = indexNames(root)));
  return index.get(name) ?? [];
}

function indexNames(root: Path): Map<string, Path[]> {
  const index = new Map<string, Path[]>();
  walk(root, (path) => {
    if (!is(path, 'Identifier', 'JSXIdentifier') || isLabel(path)) return;
    const known = index.get(path.node.name);
    if (known) known.push(path);
    else index.set(path.node.name, [path]);
  });
  return index;
}

function isLabel({ key, parent }: Path): boolean {
  if (key === 'label' || key === 'imported' || is(parent, 'JSXAttribute', 'PrivateName')) return true;
  return (key === 'key' || key === 'property') && !(parent?.node as { computed?: boolean }).computed;
}

/** The whole pattern of which the name is a target, or the name itself. */
function patternAround(name: Path): Path {
  const { parent, key } = name;
  const isPart =
    is(parent, 'ArrayPattern', 'ObjectPattern', 'RestElement', 'TSParameterProperty') ||
    (is(parent, 'AssignmentPattern') && key === 'left') ||
    (is(parent, 'ObjectProperty') && key === 'value' && is(parent.parent, 'ObjectPattern'));
  return isPart && parent ? patternAround(parent) : name;
}

/** The code that can see the name, if this occurrence declares it. */
function scopeDeclaredBy(name: Path): Path | undefined {
  const { parent, key } = patternAround(name);
  if (key === 'params' || key === 'param') return parent;
  if (key === 'local' && is(parent?.parent, 'ImportDeclaration')) return parent.parent.parent;
  if (key !== 'id') return undefined;
  if (is(parent, 'FunctionExpression', 'ClassExpression')) return parent;
  const isHoisted = is(parent?.parent, 'VariableDeclaration') && parent.parent.node.kind === 'var';
  return closest(
    parent?.parent,
    (each) =>
      is(each, 'Program', 'StaticBlock', 'TSModuleBlock') ||
      (isHoisted ? isFunction(each) : is(each, 'BlockStatement', 'SwitchStatement', ...LOOPS)),
  );
}

export interface Variable {
  /** Its name, where it is declared. */
  declaration: Path;
  scope: Path;
  /** Every other occurrence. */
  uses: Path[];
}

const variables = new WeakMap<Path, Variable | undefined>();

/** The variable that a name stands for, if the file declares it. */
export function variableOf(name: Path): Variable | undefined {
  if (!is(name, 'Identifier')) return undefined;
  if (!variables.has(name)) resolveAll(occurrences(name, name.node.name));
  return variables.get(name);
}

function resolveAll(names: Path[]): void {
  const byScope = new Map<Path, Variable>();
  for (const declaration of names) {
    const scope = scopeDeclaredBy(declaration);
    if (scope && !byScope.has(scope)) byScope.set(scope, { declaration, scope, uses: [] });
  }
  for (const name of names) {
    const scope = closest(name, (each) => byScope.has(each));
    const variable = scope && byScope.get(scope);
    if (variable && variable.declaration !== name) variable.uses.push(name);
    variables.set(name, variable);
  }
}

/** Whether this occurrence gives the variable a value. */
export function isWrite(name: Path): boolean {
  const { parent, key } = patternAround(name);
  if (key === 'left') return is(parent, 'AssignmentExpression', 'ForInStatement', 'ForOfStatement');
  return key === 'id' || is(parent, 'UpdateExpression');
}

export function initialValueOf({ declaration: { parent, key } }: Variable): Path | undefined {
  const init = key === 'id' && is(parent, 'VariableDeclarator') ? parent.node.init : undefined;
  return init && parent ? pathTo(parent, init) : undefined;
}

/** What the name holds, if it is given a value once only. */
export function constantValueOf(name: Path): Path | undefined {
  const variable = variableOf(name);
  const value = variable && !variable.uses.some(isWrite) ? initialValueOf(variable) : undefined;
  return value && !contains(spanOf(value.node), spanOf(name.node)) ? value : undefined;
}

/** The module from which the name is imported or required. */
export function moduleOf(name: Path): string | undefined {
  const declaration = variableOf(name)?.declaration;
  const owner = declaration && patternAround(declaration).parent;
  if (is(owner?.parent, 'ImportDeclaration')) return owner.parent.node.source.value;
  const init = is(owner, 'VariableDeclarator') ? owner.node.init : undefined;
  if (init?.type !== 'CallExpression' || init.callee.type !== 'Identifier') return undefined;
  const [specifier] = init.arguments;
  return init.callee.name === 'require' && specifier?.type === 'StringLiteral' ? specifier.value : undefined;
}
