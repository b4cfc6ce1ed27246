import type { Outcome } from './caller.js';
import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import type { Program, Use } from './program.js';
import { isRecord, keyOf, Opaque, partsOf } from './values.js';

const LOOKS_PER_ENTRY = 3;

/** Learns which properties of an entry's results are a time or a random id, so that the others can be asserted on. */
export class VolatileParts {
  private readonly entries = new Map<number, { looks: number; names: Set<string> }>();

  constructor(private readonly program: Program) {}

  async learn(use: Use, outcome: Outcome): Promise<void> {
    const known = this.entries.get(use.entry) ?? { looks: 0, names: new Set<string>() };
    this.entries.set(use.entry, known);
    if (outcome.kind !== 'returned' || !partsOf(outcome.value) || known.looks++ >= LOOKS_PER_ENTRY) return;
    const { outcome: other } = await inWorld(OTHER_WORLDS[0], () => this.program.run(use));
    if (other.kind === 'returned')
      for (const name of differing(outcome.value, other.value)) known.names.add(name);
  }

  hide({ entry }: Use, outcome: Outcome): Outcome {
    const names = this.entries.get(entry)?.names;
    return names?.size && outcome.kind === 'returned'
      ? { ...outcome, value: without(outcome.value, names) }
      : outcome;
  }
}

function differing(value: unknown, other: unknown): string[] {
  const otherParts = partsOf(other) ?? {};
  return Object.entries(partsOf(value) ?? {}).flatMap(([name, part]) => {
    if (partsOf(part)) return differing(part, otherParts[name]);
    return keyOf(part) === keyOf(otherParts[name]) ? [] : name;
  });
}

function without(value: unknown, names: ReadonlySet<string>): unknown {
  if (Array.isArray(value)) return value.map((item) => without(item, names));
  const parts = Object.entries(partsOf(value) ?? {});
  const kept = Object.fromEntries(
    parts.map(([name, part]) => [name, names.has(name) ? new Opaque() : without(part, names)]),
  );
  if (value instanceof Opaque) return new Opaque(kept);
  return isRecord(value) ? kept : value;
}
