import type { Bench, Input } from './bench.js';
import { refsOf, type Scenario } from './scenario.js';
import { Ref } from './values/stand-ins.js';
import { mapLeaves } from './values/values.js';

/**
 * The scenario in the names of its own test file. Steps that were borrowed from another would bring that file's imports
 * along, and may even be of another flavour of the library.
 */
export function localised({ scenario, home = -1 }: Input, { imports, program }: Bench): Scenario {
  const own = imports.get(home) ?? [];
  const isForeign = (ref: Ref): boolean => ref.isModule && !own.some(({ from }) => from === ref.from);
  if (!scenario.flatMap(refsOf).some(isForeign)) return scenario;
  const localise = <Leaf>(leaf: Leaf): Leaf | Ref => {
    if (!(leaf instanceof Ref) || !isForeign(leaf)) return leaf;
    const namesakes = own
      .flatMap((name) => [name.to(...leaf.path), name.to(...leaf.path.slice(1))])
      .filter((ref) => ref.path.at(-1) === leaf.path.at(-1) && program.valueOf(ref) !== undefined);
    const same = namesakes.find((ref) => program.valueOf(ref) === program.valueOf(leaf));
    return same ?? (leaf.path.at(-1) === 'default' ? undefined : namesakes[0]) ?? leaf;
  };
  return scenario.map((step) => ({
    ...step,
    callee: localise(step.callee),
    args: mapLeaves(step.args, localise) as typeof step.args,
  }));
}
