import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import { isRecord, keyOf, Opaque, partsOf } from './values.js';
const LOOKS_PER_ENTRY = 3;
export class VolatileParts {
    program;
    entries = new Map();
    constructor(program) {
        this.program = program;
    }
    async learn(use, outcome) {
        const known = this.entries.get(use.entry) ?? { looks: 0, names: new Set() };
        this.entries.set(use.entry, known);
        if (outcome.kind !== 'returned' || !partsOf(outcome.value) || known.looks++ >= LOOKS_PER_ENTRY)
            return;
        const { outcome: other } = await inWorld(OTHER_WORLDS[0], () => this.program.run(use));
        if (other.kind === 'returned')
            for (const name of differing(outcome.value, other.value))
                known.names.add(name);
    }
    hide({ entry }, outcome) {
        const names = this.entries.get(entry)?.names;
        return names?.size && outcome.kind === 'returned'
            ? { ...outcome, value: without(outcome.value, names) }
            : outcome;
    }
}
function differing(value, other) {
    const otherParts = partsOf(other) ?? {};
    return Object.entries(partsOf(value) ?? {}).flatMap(([name, part]) => {
        if (partsOf(part))
            return differing(part, otherParts[name]);
        return keyOf(part) === keyOf(otherParts[name]) ? [] : name;
    });
}
function without(value, names) {
    if (Array.isArray(value))
        return value.map((item) => without(item, names));
    const parts = Object.entries(partsOf(value) ?? {});
    const kept = Object.fromEntries(parts.map(([name, part]) => [name, names.has(name) ? new Opaque() : without(part, names)]));
    if (value instanceof Opaque)
        return new Opaque(kept);
    return isRecord(value) ? kept : value;
}
