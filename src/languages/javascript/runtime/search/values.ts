import type { Literal } from './protocol.js';

const DEEPEST = 8;
const MOST_PARTS = 2_000;

/** Stands for what no literal can spell. It keeps the public properties, which a test can still assert on. */
export class Opaque {
  constructor(readonly properties: Record<string, unknown> = {}) {}
}

// Tags and not `instanceof`, as the tests may run in another realm.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (tagOf(value) !== 'Object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A deep copy that runs no getter, and that later calls can't change. */
export function snapshot<T>(value: T): T;
export function snapshot(root: unknown): unknown {
  let parts = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (typeof value === 'function' || typeof value === 'symbol') return new Opaque();
    if (typeof value !== 'object' || value === null) return value;
    const size = isList(value) ? value.length : 1;
    if (depth > DEEPEST || (parts += size) > MOST_PARTS) return new Opaque();
    const inner = (part: unknown): unknown => copy(part, depth + 1);
    if (isList(value)) return Array.from(value, inner);
    if (isDate(value)) return new Date(value.getTime());
    if (tagOf(value) === 'Set') return new Set([...(value as Set<unknown>)].map(inner));
    if (tagOf(value) === 'Map') {
      return new Map([...(value as Map<unknown, unknown>)].map(([key, part]) => [inner(key), inner(part)]));
    }
    if (ArrayBuffer.isView(value)) return new Opaque();
    const properties = Object.entries(Object.getOwnPropertyDescriptors(value))
      .filter(([, { enumerable }]) => enumerable)
      .map(([key, part]): [string, unknown] => [key, 'value' in part ? inner(part.value) : new Opaque()]);
    if (isRecord(value)) return Object.fromEntries(properties);
    return new Opaque(Object.fromEntries(properties.filter(([key]) => /^[a-z]/i.test(key))));
  };
  return copy(root, 0);
}

/** A snapshot's parts, by the keys that lead to them. */
export function partsOf(value: unknown): Record<string, unknown> | undefined {
  if (value instanceof Opaque) return value.properties;
  if (isList(value)) return { length: value.length, ...Object.fromEntries(value.entries()) };
  return isRecord(value) ? value : undefined;
}

/** All values in a snapshot that have no parts. */
export function leavesOf(value: unknown): unknown[] {
  if (isList(value) || value instanceof Set || value instanceof Map) return [...value].flatMap(leavesOf);
  return isRecord(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

export const isPlain = (value: unknown): boolean => !leavesOf(value).some((leaf) => leaf instanceof Opaque);

/** The same for snapshots that `toEqual` takes as equal, and about as long as their source. */
export function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isList(value)) return `[${value.map(keyOf).join(', ')}]`;
  if (isDate(value)) return `new Date(${value.getTime()})`;
  if (value instanceof Set || value instanceof Map)
    return `new ${tagOf(value)}(${[...value].map(keyOf).sort().join()})`;
  const parts = partsOf(value);
  if (!parts) return typeof value === 'bigint' ? `${value}n` : String(value);
  const entries = Object.entries(parts).filter(([, part]) => part !== undefined);
  const inside = entries.map(([key, part]) => `${key}: ${keyOf(part)}`).sort();
  return `${value instanceof Opaque ? 'instance' : ''}{ ${inside.join(', ')} }`;
}

export function toLiteral(value: unknown): Literal {
  if (typeof value === 'string') return { kind: 'string', value };
  if (isList(value)) return { kind: 'array', items: value.map(toLiteral) };
  if (isDate(value)) return { kind: 'new', name: 'Date', args: [toLiteral(value.toJSON() ?? NaN)] };
  if (value instanceof Set || value instanceof Map) {
    return { kind: 'new', name: tagOf(value), args: value.size > 0 ? [toLiteral([...value])] : [] };
  }
  if (!isRecord(value)) return { kind: 'atom', text: Object.is(value, -0) ? '-0' : keyOf(value) };
  return { kind: 'object', entries: Object.entries(value).map(([key, part]) => [key, toLiteral(part)]) };
}
