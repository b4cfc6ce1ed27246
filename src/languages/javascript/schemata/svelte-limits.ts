import { isMember, isUndefined, withTypes } from '../syntax/nodes.js';
import { parseStatementsFragment, type ParsedProgram } from '../syntax/parse.js';
import {
  declaresImplicitly,
  declaresStateField,
  isInspection,
  isReactiveStatement,
} from '../syntax/svelte-forms.js';
import { closest, is, spanOf, walk, type Path } from '../syntax/walk.js';
import { isVariable } from './declarations.js';
import { editedText, type Placement, type Request } from './placement.js';

/** Whether Svelte would reject the switch, or compile it to something other than the edit. */
export function misleadsSvelte({ host, layer }: Placement, request: Request, parsed: ParsedProgram): boolean {
  if (layer === 'insertion' && is(host, 'BlockStatement')) {
    const { body } = host.node;
    // `$inspect.trace()` has to come first, and a field is declared even if the constructor returns before it.
    if (body.slice(0, 1).some(isInspection) || body.some(declaresStateField)) return true;
  }
  const reactive = closest(host, isReactiveStatement);
  if (!reactive) return false;
  // Inside an `if`, `$:` is a plain label; inside `? :`, its assignment declares nothing.
  if (host === reactive || (host.parent && declaresImplicitly(host.parent))) return true;
  return changesDependencies(reactive, request, parsed);
}

/** The variables in its text decide when a `$:` runs, and beside a switch the original's are all still there. */
function changesDependencies(reactive: Path, request: Request, parsed: ParsedProgram): boolean {
  const edited = parseStatementsFragment(editedText(reactive.source, spanOf(reactive.node), request), parsed);
  return !edited || usesIn(edited.root) !== usesIn(reactive);
}

/** Equal for code that reads the same variables and writes the same variables. */
function usesIn(code: Path): string {
  const uses = new Set<string>();
  walk(code, (path) => {
    if (is(path, 'Identifier') && isVariable(path) && !isUndefined(path.node))
      uses.add(`${isWritten(path) ? 'write' : 'read'} ${path.node.name}`);
  });
  return [...uses].sort().join();
}

/** To Svelte, `a.b = 1` writes `a`. */
function isWritten(path: Path): boolean {
  const { parent, key } = withTypes(path);
  if (!parent) return false;
  if (isMember(parent.node)) return key === 'object' && isWritten(parent);
  if (is(parent, 'AssignmentExpression', 'AssignmentPattern')) return key === 'left';
  if (is(parent, 'ObjectProperty')) return key === 'value' && is(parent.parent, 'ObjectPattern');
  return is(parent, 'UpdateExpression', 'ArrayPattern', 'RestElement');
}
