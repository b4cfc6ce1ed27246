import type { Outcome } from './outcome.js';
import { Opaque } from './values/stand-ins.js';
import { isRecord, keyOf, partsOf } from './values/values.js';

/** Learns which properties of results are a time or a random id, so that the others can be asserted on. */
export class VolatileParts {
  private readonly names = new Set<string>();

  /** From two runs of the same scenario, in different worlds. */
  learn(outcome: Outcome, other: Outcome): void {
    if (outcome.kind !== 'returned' || other.kind !== 'returned') return;
    for (const [subject, value] of Object.entries(outcome.subjects))
      for (const name of differing(value, other.subjects[subject])) this.names.add(name);
  }

  hide(outcome: Outcome): Outcome {
    if (this.names.size === 0 || outcome.kind !== 'returned') return outcome;
    const entries = Object.entries(outcome.subjects).map(([name, value]) => [
      name,
      without(value, this.names),
    ]);
    return { ...outcome, subjects: Object.fromEntries(entries) as Record<string, unknown> };
  }
}

function differing(value: unknown, other: unknown): string[] {
  const otherParts = partsOf(other);
  if (!otherParts) return [];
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
  if (value instanceof Opaque) return new Opaque(kept, value.doubtful);
  return isRecord(value) ? kept : value;
}
