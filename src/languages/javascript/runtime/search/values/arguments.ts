import type { Literal } from '../protocol.js';
import { tested } from '../realm.js';
import { Opaque, Ref, Spy, Verbatim } from './stand-ins.js';
import { isDate, isList, isObject, isRecord, tagOf, toLiteral } from './values.js';

const DEEPEST = 10;
const MOST_PARTS = 300;
const BUILT_IN_ERROR = /^(Type|Range|Syntax)?Error$/;

/** Says what stands for an object, if it is more than its data. `name` is that of the property which holds it. */
export type Recogniser = (value: object, name: string) => unknown;

/** Arguments as a test could write them, which later calls can't change. It runs no getter. */
export function writeDown(args: readonly unknown[], recognise: Recogniser): unknown[] {
  let parts = 0;
  const copy = (value: unknown, name: string, depth: number): unknown => {
    if (++parts > MOST_PARTS || depth > DEEPEST) return new Opaque();
    if (!isObject(value)) return typeof value === 'symbol' ? symbolStandIn(value) : value;
    const known = recognise(value, name);
    if (known !== undefined) return known;
    const inner = (part: unknown): unknown => copy(part, name, depth + 1);
    if (isList(value)) return value.length > MOST_PARTS ? new Opaque() : Array.from(value, inner);
    if (!isRecord(value)) return builtIn(value, inner);
    return Object.fromEntries(
      Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, part]) => [
        key,
        'value' in part && part.enumerable ? copy(part.value, key, depth + 1) : new Opaque(),
      ]),
    );
  };
  return args.map((value) => copy(value, '', 0));
}

const built = (by: string, ...args: unknown[]): Literal => ({ kind: 'built', by, args: args.map(toLiteral) });

function symbolStandIn(symbol: symbol): Verbatim {
  const { description } = symbol;
  return new Verbatim(built('Symbol', ...(description ? [description] : [])), () => symbol);
}

function builtIn(value: object, inner: (part: unknown) => unknown): unknown {
  const tag = tagOf(value);
  if (isDate(value)) return new Date(value.getTime());
  if (tag === 'Set') return new Set([...(value as Set<unknown>)].map(inner));
  if (tag === 'Map')
    return new Map([...(value as Map<unknown, unknown>)].map(([key, part]) => [inner(key), inner(part)]));
  if (tag === 'RegExp') {
    const { source, flags } = value as RegExp;
    return new Verbatim({ kind: 'atom', text: `/${source}/${flags}` }, () =>
      tested.realm.RegExp(source, flags),
    );
  }
  if (Buffer.isBuffer(value) && /^[ -~]{0,80}$/.test(value.toString('latin1'))) {
    const text = value.toString();
    return new Verbatim(built('Buffer.from', text), () => Buffer.from(text));
  }
  const name = value.constructor?.name;
  const isSimple =
    tag === 'URL' || (tag === 'Error' && BUILT_IN_ERROR.test(name) && !Object.keys(value).length);
  if (!isSimple) return new Opaque();
  const text = tag === 'URL' ? (value as URL).href : (value as Error).message;
  const maker = value.constructor as new (text: string) => unknown;
  return new Verbatim(built(`new ${name}`, text), () => new maker(text));
}

/** Makes the values that written arguments stand for, in the tests' realm. One serves one run of a scenario. */
export class Reviver {
  readonly spies = new Map<number, unknown>();

  /** `wrap` may put something in the place of each object that is made, with what it was made from. */
  constructor(
    private readonly resolve: (ref: Ref) => unknown,
    private readonly wrap?: (made: object, written: object) => object,
  ) {}

  readonly revive = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const { realm } = tested;
    if (isList(value)) return realm.Array.from(value, this.revive);
    if (value instanceof Ref) return this.resolve(value);
    if (value instanceof Verbatim) return value.make();
    if (value instanceof Spy) return this.spyFor(value);
    if (value instanceof Date) return new realm.Date(value.getTime());
    if (value instanceof Set) return new realm.Set([...value].map(this.revive));
    if (value instanceof Map) return new realm.Map([...value].map(this.revive) as [unknown, unknown][]);
    const made = realm.Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, this.revive(part)]),
    );
    return this.wrap?.(made, value) ?? made;
  };

  private spyFor({ id, behaviour, value }: Spy): unknown {
    if (this.spies.has(id)) return this.spies.get(id);
    const { Error, Promise } = tested.realm;
    const calls: unknown[][] = [];
    const spy = (...args: unknown[]): unknown => {
      calls.push(args);
      if (behaviour === 'throws') throw new Error(String(value));
      if (behaviour === 'rejects') return Promise.reject(new Error(String(value)));
      return behaviour === 'resolves' ? Promise.resolve(this.revive(value)) : this.revive(value);
    };
    this.spies.set(id, Object.defineProperty(spy, 'mock', { value: { calls } }));
    return spy;
  }
}
