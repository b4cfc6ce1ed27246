import type { ParsedProgram } from '../syntax/parse.js';
import type { Placement, Request } from './placement.js';
import { misleadsSvelte } from './svelte-limits.js';
import { misleadsVue } from './vue-limits.js';

/** Whether the switch still means the same once the file has been through its framework's compiler. */
export function suitsFramework(placement: Placement, request: Request, parsed: ParsedProgram): boolean {
  const { framework, root } = parsed;
  if (!framework) return true;
  const { host, layer } = placement;
  // The template may use any name of the top level, which a switch's braces would hide.
  if (layer !== 'insertion' && host.parent === root && host.node.type.endsWith('Declaration')) return false;
  return framework === 'vue'
    ? !misleadsVue(placement, request, root)
    : !misleadsSvelte(placement, request, parsed);
}
