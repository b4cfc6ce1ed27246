"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Frontier = void 0;
const MOST_OF_A_KIND = 24;
const TURN_COST = 0.02;
const WEARINESS = { new: -0.3, dull: 0.12, astray: 0.3, repeat: 0 };
const priorityOf = ({ rank, neighbours, taken }) => rank + (neighbours[taken]?.cost ?? Infinity) + taken * TURN_COST;
class Frontier {
    kinds = new Map();
    last;
    add(neighbours, rank) {
        const cursors = new Map();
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
            if (!kind.best || priorityOf(cursor) < priorityOf(kind.best))
                kind.best = cursor;
        }
    }
    take(limit) {
        let chosen;
        for (const kind of this.kinds.values()) {
            const priority = kind.best ? priorityOf(kind.best) + kind.weariness : Infinity;
            if (priority < limit)
                [chosen, limit] = [kind, priority];
        }
        if (!chosen?.best)
            return undefined;
        const neighbour = chosen.best.neighbours[chosen.best.taken++];
        chosen.best = chosen.cursors.reduce((a, b) => (priorityOf(b) < priorityOf(a) ? b : a));
        this.last = neighbour?.kind === '' ? undefined : chosen;
        return neighbour;
    }
    note(result) {
        if (this.last)
            this.last.weariness = Math.max(0, this.last.weariness + WEARINESS[result]);
    }
}
exports.Frontier = Frontier;
