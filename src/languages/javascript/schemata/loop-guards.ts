import { createHash } from 'node:crypto';
import { LOOP } from '../runtime/switchboard.js';
import { is, spanOf, walk, type Path } from '../syntax/walk.js';
import type { Placement } from './placement.js';

const outermostLabel = (path: Path): Path =>
  is(path.parent, 'LabeledStatement') ? outermostLabel(path.parent) : path;

/** Has each loop of the file count its turns. A mutant can make a loop endless without being in it. */
export function loopGuards(root: Path, file: string): Placement[] {
  // A loop keeps its number whatever else has changed. If two meet, each starts the other's count again.
  const firstNumber = 1 + (createHash('sha256').update(file).digest().readUInt32BE() % 1_000_000) * 1_000;
  const placements: Placement[] = [];
  walk(root, (path) => {
    if (!is(path, 'WhileStatement', 'DoWhileStatement', 'ForStatement')) return;
    const number = firstNumber + placements.length / 2;
    const whole = outermostLabel(path);
    // In Svelte, the label `$` makes a statement at the top reactive.
    if (is(whole, 'LabeledStatement') && whole.node.label.name === '$') return;
    const guard = (span: Placement['span'], call: number): Placement => ({
      layer: 'loop',
      span,
      host: path,
      // This needs no closing brace, and takes no `else` that was another's.
      before: ` if (${LOOP}(${call})) {} else `,
      after: '',
    });
    placements.push(guard(spanOf(whole.node), number), guard(spanOf(path.node.body), -number));
  });
  return placements;
}
