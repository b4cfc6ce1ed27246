type Descriptors = Map<PropertyKey, PropertyDescriptor | undefined>;

const BUILT_INS = [Array, Date, Error, Function, Map, Number, Object, Promise, RegExp, Set, String, Symbol];

const describe = (owner: object): Descriptors =>
  new Map(Reflect.ownKeys(owner).map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)]));

const isSame = (a?: PropertyDescriptor, b?: PropertyDescriptor): boolean =>
  a === undefined || b === undefined ? a === b : Object.is(a.value, b.value) && a.get === b.get;

function changedKeys(before: Descriptors, after: Descriptors): PropertyKey[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => !isSame(before.get(key), after.get(key)),
  );
}

/** Puts back what a run left on `globalThis` and `process`, so that the next run starts as the first did. */
export class GlobalState {
  private leaked = false;
  private readonly globals = describe(globalThis);
  private env = { ...process.env };
  private readonly directory = process.cwd();
  private readonly shared: Map<object, Descriptors>;
  private readonly listeners = new Map(
    process.eventNames().map((name) => [name, process.listenerCount(name)]),
  );

  /** `frameworkState` is objects of the test framework's that tests can add to. */
  constructor(frameworkState: readonly object[]) {
    const owners = [
      ...BUILT_INS.flatMap((type) => [type, type.prototype as object]),
      JSON,
      Math,
      ...frameworkState,
    ];
    this.shared = new Map(owners.map((owner) => [owner, describe(owner)]));
  }

  /** A dependency is evaluated only once, so what it sets up while it loads has to stay. */
  async keepEffectsOf<Result>(load: () => Promise<Result>): Promise<Result> {
    const globalsBefore = describe(globalThis);
    const envBefore = { ...process.env };
    try {
      return await load();
    } finally {
      const after = describe(globalThis);
      for (const key of changedKeys(globalsBefore, after)) this.globals.set(key, after.get(key));
      const changed = Object.entries(process.env).filter(([name, value]) => envBefore[name] !== value);
      this.env = { ...this.env, ...Object.fromEntries(changed) };
    }
  }

  /** Whether a run has changed something that can't be put back. */
  isLeaky(): boolean {
    return (this.leaked ||=
      [...this.shared].some(([owner, before]) => changedKeys(before, describe(owner)).length > 0) ||
      process.eventNames().some((name) => process.listenerCount(name) > (this.listeners.get(name) ?? 0)));
  }

  restore(): void {
    for (const key of changedKeys(this.globals, describe(globalThis))) {
      const original = this.globals.get(key);
      if (original === undefined && Reflect.deleteProperty(globalThis, key)) continue;
      if (original === undefined || !Reflect.defineProperty(globalThis, key, original)) this.leaked = true;
    }
    for (const name of Object.keys(process.env)) if (!(name in this.env)) delete process.env[name];
    for (const [name, value] of Object.entries(this.env))
      if (process.env[name] !== value) process.env[name] = value;
    if (process.cwd() !== this.directory) process.chdir(this.directory);
    process.exitCode = undefined;
  }
}
