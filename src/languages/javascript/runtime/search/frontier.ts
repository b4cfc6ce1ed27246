import type { Neighbour } from './vary/neighbours.js';

/** One input's neighbours of one kind, the nearest first. */
interface Cursor {
  rank: number;
  neighbours: Neighbour[];
  taken: number;
}

interface Kind {
  cursors: Cursor[];
  best?: Cursor;
  /** Grows while its tries show nothing new. */
  weariness: number;
}

/** What came of a try. */
export type Yield = 'new' | 'dull' | 'astray' | 'repeat';

const MOST_OF_A_KIND = 24;
/** So that one input's many neighbours don't use up the tries. */
const TURN_COST = 0.02;
const WEARINESS: Record<Yield, number> = { new: -0.3, dull: 0.12, astray: 0.3, repeat: 0 };

const priorityOf = ({ rank, neighbours, taken }: Cursor): number =>
  rank + (neighbours[taken]?.cost ?? Infinity) + taken * TURN_COST;

/**
 * The inputs that are still to be tried. The nearest come first, but a kind of change that keeps leading nowhere, such
 * as another value for some option, makes way for the others.
 */
export class Frontier {
  private readonly kinds = new Map<string, Kind>();
  private last?: Kind;

  /** The lower the `rank`, the more is hoped of them. Those of no kind are all kept, in their order. */
  add(neighbours: readonly Neighbour[], rank: number): void {
    const cursors = new Map<string, Cursor>();
    for (const neighbour of neighbours.toSorted((a, b) => a.cost - b.cost)) {
      const cursor = cursors.get(neighbour.kind) ?? { rank, neighbours: [], taken: 0 };
      cursors.set(neighbour.kind, cursor);
      if (neighbour.kind === '' || cursor.neighbours.length < MOST_OF_A_KIND)
        cursor.neighbours.push(neighbour);
    }
    for (const [name, cursor] of cursors) {
      const kind = this.kinds.get(name) ?? { cursors: [], weariness: 0 };
      this.kinds.set(name, kind);
      kind.cursors.push(cursor);
      if (!kind.best || priorityOf(cursor) < priorityOf(kind.best)) kind.best = cursor;
    }
  }

  /** The most promising, if its priority is below the limit. */
  take(limit: number): Neighbour | undefined {
    let chosen: Kind | undefined;
    for (const kind of this.kinds.values()) {
      const priority = kind.best ? priorityOf(kind.best) + kind.weariness : Infinity;
      if (priority < limit) [chosen, limit] = [kind, priority];
    }
    if (!chosen?.best) return undefined;
    const neighbour = chosen.best.neighbours[chosen.best.taken++];
    chosen.best = chosen.cursors.reduce((a, b) => (priorityOf(b) < priorityOf(a) ? b : a));
    this.last = neighbour?.kind === '' ? undefined : chosen;
    return neighbour;
  }

  /** Of the one that was taken last. */
  note(result: Yield): void {
    if (this.last) this.last.weariness = Math.max(0, this.last.weariness + WEARINESS[result]);
  }
}
