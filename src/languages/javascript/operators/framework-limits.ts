import type { Node } from '@babel/types';
import type { Framework } from '../syntax/dialect.js';
import { calleeName, dottedName, isFunction, withTypes } from '../syntax/nodes.js';
import { declaresImplicitly, declaresStateField, isFixedRune, isInspection } from '../syntax/svelte-forms.js';
import { isHoistingMacro, isMacro } from '../syntax/vue-macros.js';
import { closest, is, type Path } from '../syntax/walk.js';

/** Whether the node must stay as it is for the framework's compiler. What it holds may still be mutated. */
export function belongsToCompiler(path: Path, framework: Framework | undefined): boolean {
  const { node } = path;
  if (framework === 'vue') return isMacro(expressionOf(node)) || describesComponent(path);
  if (framework !== 'svelte') return false;
  if (isFixedRune(expressionOf(node)) || declaresStateField(node) || declaresImplicitly(path)) return true;
  // A production build drops it.
  return closest(path, (each) => isInspection(each.node)) !== undefined;
}

const expressionOf = (node: Node): Node => (node.type === 'ExpressionStatement' ? node.expression : node);

/** A macro's arguments name and type things. Only the functions and default values among them are behaviour. */
function describesComponent(path: Path): boolean {
  const nearest = closest(
    path,
    (each) => isFunction(each) || isDefaultValue(each) || isHoistingMacro(each.node),
  );
  return nearest !== undefined && isHoistingMacro(nearest.node);
}

function isDefaultValue({ key, parent }: Path): boolean {
  if (key !== 'value' || !is(parent, 'ObjectProperty') || !parent.parent) return false;
  const call = withTypes(parent.parent).parent;
  return (
    dottedName(parent.node.key) === 'default' ||
    (call !== undefined && calleeName(call.node) === 'withDefaults')
  );
}
