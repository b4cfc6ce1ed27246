import { Ref } from '../values/stand-ins.js';
import { follow, isObject, isRecord } from '../values/values.js';

/** A name that a test file imports: its module, the path from there, and a way to read it. */
export type Binding = [module: number, path: string[], read: () => unknown];

const MOST_RECENT = 12;
const MOST_PROPERTIES = 400;

/** Knows how a test came by an object: from an import, or from a call that was recorded. */
export class Provenance {
  private readonly known = new WeakMap<object, Ref>();
  private readonly strangers = new WeakSet<object>();
  private bindings: Binding[] = [];
  private readonly imported: [object, Ref][] = [];
  private readonly recent: [object, Ref][] = [];

  bind(bindings: readonly Binding[]): void {
    this.bindings.push(...bindings);
  }

  /** False if the value was known before, as when a method returns its own object. */
  note(value: unknown, ref: Ref): boolean {
    if (!isObject(value)) return true;
    if (this.known.has(value)) return false;
    this.known.set(value, ref);
    if (this.recent.unshift([value, ref]) > MOST_RECENT) this.recent.pop();
    return true;
  }

  of(value: unknown): Ref | undefined {
    if (!isObject(value)) return undefined;
    if (this.bindings.length > 0) this.readBindings();
    const known = this.known.get(value);
    // A test builds most plain data itself, and a search for each would be slow.
    if (known || this.strangers.has(value) || isRecord(value) || Array.isArray(value)) return known;
    const found = findIn(this.recent, value, 2) ?? findIn(this.imported, value, 1);
    if (found) this.known.set(value, found);
    else this.strangers.add(value);
    return found;
  }

  /** A `require` further down has no value yet. */
  private readBindings(): void {
    this.bindings = this.bindings.filter(([module, path, read]) => {
      try {
        const value = read();
        if (!isObject(value)) return value === undefined;
        const ref = new Ref(module, true, path);
        if (!this.known.has(value)) this.known.set(value, ref);
        this.imported.push([value, ref]);
        return false;
      } catch {
        return true;
      }
    });
  }
}

/** Looks for the value among the properties of the owners, and of theirs. Only a module's getters are run. */
export function findIn(owners: readonly [object, Ref][], value: unknown, depth: number): Ref | undefined {
  const next: [object, Ref][] = [];
  for (const [owner, ref] of owners) {
    if (owner === value) return ref;
    for (const key of Object.keys(owner).slice(0, MOST_PROPERTIES)) {
      if (key.startsWith('_')) continue;
      const part = ref.isModule
        ? follow(owner, [key])
        : (Object.getOwnPropertyDescriptor(owner, key)?.value as unknown);
      if (part === value) return ref.to(key);
      if (depth > 1 && isObject(part) && next.length < MOST_PROPERTIES) next.push([part, ref.to(key)]);
    }
  }
  return depth > 1 ? findIn(next, value, depth - 1) : undefined;
}
