import { Opaque } from './stand-ins.js';
import { follow, isDate, isList, isObject, isRecord, nameOfView, tagOf } from './values.js';
import { Partly, viewsOf } from './views.js';

const DEEPEST = 8;
const DEEPEST_INSTANCE = 3;
const MOST_PARTS = 1_500;
/** Methods that only read, where tests are seen to call them. */
const READERS = ['text', 'emitted', 'getState'];

const isHuge = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.length > 20_000
    : typeof value === 'bigint' && BigInt.asIntN(256, value) !== value;

export const looksPrivate = (name: string): boolean => /^[_$#~]/.test(name);

/** The names by which an instance's public surface is told from its internals. */
export const surface = { publicNames: new Set<string>(), privateNames: new Set<string>() };

/** A deep copy of what a test could see of the value, which later calls can't change. */
export function snapshot(root: unknown): unknown {
  let parts = 0;
  const copy = (value: unknown, depth: number, instances: number): unknown => {
    if (!isObject(value)) return typeof value === 'symbol' || isHuge(value) ? new Opaque() : value;
    if (depth > DEEPEST || (parts += isList(value) ? value.length : 1) > MOST_PARTS) return new Opaque();
    const inner = (part: unknown): unknown => copy(part, depth + 1, instances);
    const all = (entries: [string, unknown][], each = inner): Record<string, unknown> =>
      Object.fromEntries(entries.map(([key, part]) => [key, each(part)]));
    if (isList(value)) {
      const items = Array.from(value, inner);
      // No literal has holes, or a match's extra properties.
      const isSimple = Object.keys(value).length === value.length;
      return isSimple ? items : new Opaque({ length: items.length, ...Object.fromEntries(items.entries()) });
    }
    if (isRecord(value)) {
      const properties = all(Object.keys(value).map((key) => [key, follow(value, [key])]));
      return Object.getPrototypeOf(value) === null ? new Opaque(properties) : properties;
    }
    if (isDate(value)) return new Date(Number(value));
    if (tagOf(value) === 'Set') return new Set([...(value as Set<unknown>)].map(inner));
    if (tagOf(value) === 'Map')
      return new Map([...(value as Map<unknown, unknown>)].map(([key, part]) => [inner(key), inner(part)]));
    const views = (value as unknown) instanceof Partly ? (value as Partly).parts : viewsOf(value);
    if (views) return new Opaque(all(Object.entries(views)));
    if (instances >= DEEPEST_INSTANCE) return new Opaque();
    const { known, doubtful } = partsOfInstance(value);
    const properties = all([...known, ...doubtful], (part) => copy(part, depth + 1, instances + 1));
    return new Opaque(properties, new Set(doubtful.map(([name]) => name)));
  };
  return copy(root, 0, 0);
}

function partsOfInstance(value: object): Record<'known' | 'doubtful', [string, unknown][]> {
  const read = (name: string): [string, unknown] => [name, follow(value, [name])];
  const { publicNames, privateNames } = surface;
  const own = Object.keys(value).filter((name) => !looksPrivate(name) && !privateNames.has(name));
  const isError = 'stack' in value && 'message' in value;
  const isData = isError || Object.getOwnPropertyNames(Object.getPrototypeOf(value)).length === 1;
  const named = [...publicNames].filter((name) => name in value && name !== 'stack').map(read);
  const readers = READERS.filter((name) => publicNames.has(name) && typeof read(name)[1] === 'function');
  const isValue = ([, part]: [string, unknown]): boolean => typeof part !== 'function';
  const others = own.filter((name) => !publicNames.has(name) && name !== 'stack').map(read);
  // A class with no prototype methods may hold them itself.
  const isOpen = isData && (isError || others.every(isValue));
  return {
    known: [
      ...named.filter(isValue),
      ...(isOpen ? others.filter(isValue) : []),
      ...(isError ? [read('message'), read('name')] : []),
      ...readers.map((name): [string, unknown] => [
        nameOfView({ view: 'method', name, args: [] }),
        attempt(() => (value as Record<string, () => unknown>)[name]?.()),
      ]),
    ],
    doubtful: isOpen ? [] : others.filter(([, part]) => !isObject(part)),
  };
}

function attempt(act: () => unknown): unknown {
  try {
    return act();
  } catch {
    return undefined;
  }
}

/** All that the values hold, internals too. No test asserts on it, but a mutant that changes it is not harmless. */
export function fingerprintOf(roots: readonly unknown[]): string {
  const seen = new Set<unknown>(roots);
  let text = '';
  for (const value of seen) {
    if (!isObject(value)) continue;
    const isCollection = /^(Map|Set)$/.test(tagOf(value));
    const descriptors = Object.getOwnPropertyDescriptors(isCollection ? [...(value as never as [])] : value);
    for (const [key, descriptor] of Object.entries(descriptors)) {
      const part: unknown = descriptor.value;
      if (key === 'stack' || (typeof value === 'function' && key === 'prototype')) continue;
      text += `${key}:${isObject(part) || isHuge(part) ? '' : String(part)},`;
      if (isObject(part) && seen.size < MOST_PARTS) seen.add(part);
    }
  }
  return text;
}
