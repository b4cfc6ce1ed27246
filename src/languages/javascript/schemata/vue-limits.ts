import { withoutTypes } from '../syntax/nodes.js';
import { isHoistingMacro } from '../syntax/vue-macros.js';
import { closest, is, pathAround, walk, type Path } from '../syntax/walk.js';
import { isVariable } from './declarations.js';
import type { Placement, Request } from './placement.js';

/** What a constant may consist of for Vue to move it out of `setup`. */
const CONSTANT = /Literal$|^(?:Unary|Binary|Logical|Conditional|Sequence)Expression$/;

/** Whether the switch would be in code that Vue reads at compile time, rewrites, or moves out of `setup`. */
export function misleadsVue({ host, layer }: Placement, { span }: Request, root: Path): boolean {
  // Vue overwrites all from `export default` up to the value, a switch's opening parenthesis included.
  if (layer === 'expression' && is(host.parent, 'ExportDefaultDeclaration')) return true;
  const isRead = (path: Path): boolean => isHoistingMacro(path.node) || feedsMacro(path, root);
  return closest(pathAround(root, span), isRead) !== undefined;
}

/** The defaults in `const { size = 1 } = defineProps()`, or a constant that a macro names. */
function feedsMacro(path: Path, root: Path): boolean {
  if (!is(path, 'VariableDeclarator') || !path.node.init) return false;
  const { id, init } = path.node;
  if (isHoistingMacro(init)) return true;
  const isConstant = path.parent?.parent === root && CONSTANT.test(withoutTypes(init).type);
  return isConstant && id.type === 'Identifier' && namesInMacros(root).has(id.name);
}

function namesInMacros(root: Path): Set<string> {
  const names = new Set<string>();
  walk(root, (path) => {
    const value = is(path, 'VariableDeclarator') ? path.node.init : path.node;
    if (!value || !isHoistingMacro(value)) return path === root || path.parent === root;
    walk(path, (inner) => void (is(inner, 'Identifier') && isVariable(inner) && names.add(inner.node.name)));
    return false;
  });
  return names;
}
