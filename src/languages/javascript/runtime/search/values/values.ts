import type { Key, Literal } from '../protocol.js';
import { Opaque, Ref, Spy, StandIn, Verbatim } from './stand-ins.js';

// Tags and not `instanceof`, as the tests may run in another realm.
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || tagOf(value) !== 'Object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A getter may throw, and so does a mocked module that is asked for an export which it lacks. */
export function follow(root: unknown, path: readonly string[]): unknown {
  try {
    return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
  } catch {
    return undefined;
  }
}

/** A view of a value stands among its properties, under a name that no property has. */
export const nameOfView = (view: Exclude<Key, string>): string => `\0${JSON.stringify(view)}`;

export const isView = (name: string): boolean => name.startsWith('\0{');

export const toKey = (name: string): Key => (isView(name) ? (JSON.parse(name.slice(1)) as Key) : name);

/** A snapshot's parts, by the keys that lead to them. */
export function partsOf(value: unknown): Record<string, unknown> | undefined {
  if (value instanceof Opaque) return value.properties;
  if (isList(value)) return { length: value.length, ...Object.fromEntries(value.entries()) };
  return isRecord(value) ? value : undefined;
}

/** All values in a snapshot that have no parts. */
export function leavesOf(value: unknown): unknown[] {
  if (typeof value !== 'object') return [value];
  if (isList(value) || value instanceof Set || value instanceof Map) return [...value].flatMap(leavesOf);
  return isRecord(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (isList(value)) return value.map((item) => mapLeaves(item, change));
  if (!isRecord(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapLeaves(part, change)]));
}

export const isPlain = (value: unknown): boolean => !leavesOf(value).some((leaf) => leaf instanceof Opaque);

/** The same for snapshots that `toEqual` takes as equal, and about as long as their source. */
export function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? `${value}n` : String(value);
  if (value instanceof StandIn) return value.key;
  if (isList(value)) return `[${value.map(keyOf).join(', ')}]`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (value instanceof Set || value instanceof Map)
    return `new ${tagOf(value)}(${[...value].map(keyOf).sort().join()})`;
  const entries = Object.entries(partsOf(value) ?? {}).filter(([, part]) => part !== undefined);
  const inside = entries.map(([key, part]) => `${key}: ${keyOf(part)}`).sort();
  return `${value instanceof Opaque ? 'instance' : ''}{ ${inside.join(', ')} }`;
}

export const refLiteral = ({ from, isModule, path }: Ref): Literal & { kind: 'ref' } => ({
  kind: 'ref',
  from,
  isModule,
  path: [...path],
});

export function toLiteral(value: unknown): Literal {
  if (typeof value === 'string') return { kind: 'string', value };
  if (value instanceof Ref) return refLiteral(value);
  if (value instanceof Verbatim) return value.literal;
  if (value instanceof Spy) {
    const { id, name, behaviour } = value;
    const given = value.value === undefined ? undefined : toLiteral(value.value);
    return { kind: 'spy', id, name, behaviour, value: given };
  }
  if (isList(value)) return { kind: 'array', items: value.map(toLiteral) };
  if (isDate(value)) return { kind: 'built', by: 'new Date', args: [toLiteral(value.toJSON() ?? NaN)] };
  if (value instanceof Set || value instanceof Map) {
    return { kind: 'built', by: `new ${tagOf(value)}`, args: value.size > 0 ? [toLiteral([...value])] : [] };
  }
  if (!isRecord(value)) return { kind: 'atom', text: Object.is(value, -0) ? '-0' : keyOf(value) };
  return { kind: 'object', entries: Object.entries(value).map(([key, part]) => [key, toLiteral(part)]) };
}
