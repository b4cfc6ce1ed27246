import { changedKeys, describe, type Descriptors } from './descriptors.js';

const BUILT_INS = [
  ...(['Array', 'Date', 'Error', 'Function', 'Map', 'Number'] as const),
  ...(['Object', 'Promise', 'RegExp', 'Set', 'String', 'Symbol'] as const),
];

type Realm = typeof globalThis & { document?: { body?: { innerHTML: string } | null } };

/** Puts back what a run left on the global object and `process`, so that the next run starts as the first did. */
export class GlobalState {
  private leaked = false;
  private readonly process: NodeJS.Process;
  private globals: Descriptors;
  private env: NodeJS.ProcessEnv;
  /** Without what dependencies have set up. */
  private readonly first: { globals: Descriptors; env: NodeJS.ProcessEnv };
  private readonly directory = process.cwd();
  private readonly markup?: string;
  private readonly shared: Map<object, Descriptors>;
  private readonly listeners: Map<string | symbol, number>;

  /** `frameworkState` is objects of the test framework's that tests can add to. */
  constructor(
    private readonly realm: Realm,
    frameworkState: readonly object[],
  ) {
    const types = BUILT_INS.map((name) => realm[name]);
    const prototypes = types.map((type) => type.prototype as object);
    const owners = [...types, ...prototypes, realm.JSON, realm.Math, ...frameworkState];
    this.shared = new Map(owners.map((owner) => [owner, describe(owner)]));
    this.process = realm.process;
    this.markup = realm.document?.body?.innerHTML;
    this.globals = describe(realm);
    this.env = { ...this.process.env };
    this.first = { globals: new Map(this.globals), env: this.env };
    this.listeners = new Map(
      this.process.eventNames().map((name) => [name, this.process.listenerCount(name)]),
    );
  }

  /**
   * A dependency is evaluated only once, so what it sets up while it loads has to stay. Call this before it loads,
   * and the returned function after.
   */
  expectLastingEffects(): () => void {
    const globalsBefore = describe(this.realm);
    const envBefore = { ...this.process.env };
    return () => {
      const after = describe(this.realm);
      for (const key of changedKeys(globalsBefore, after)) this.globals.set(key, after.get(key));
      const changed = Object.entries(this.process.env).filter(([name, value]) => envBefore[name] !== value);
      this.env = { ...this.env, ...Object.fromEntries(changed) };
    };
  }

  /** Whether a run has changed something that can't be put back. */
  isLeaky(): boolean {
    const { process, listeners } = this;
    return (this.leaked ||=
      [...this.shared].some(([owner, before]) => changedKeys(before, describe(owner)).length > 0) ||
      // The agent listens for `beforeExit` itself.
      process
        .eventNames()
        .some((name) => name !== 'beforeExit' && process.listenerCount(name) > (listeners.get(name) ?? 0)));
  }

  /** `entirely` is for when the dependencies are forgotten too. */
  restore(entirely: boolean): void {
    const { realm } = this;
    if (entirely) [this.globals, this.env] = [new Map(this.first.globals), this.first.env];
    for (const key of changedKeys(this.globals, describe(realm))) {
      const original = this.globals.get(key);
      // Node's own `fetch` leaves its dispatcher there for good.
      if (original === undefined && (Reflect.deleteProperty(realm, key) || String(key).includes('undici')))
        continue;
      if (original === undefined || !Reflect.defineProperty(realm, key, original)) this.leaked = true;
    }
    const { env } = this.process;
    const current = { ...env };
    for (const name of Object.keys(current)) if (!(name in this.env)) delete env[name];
    for (const [name, value] of Object.entries(this.env)) if (current[name] !== value) env[name] = value;
    if (this.markup !== undefined && realm.document?.body) realm.document.body.innerHTML = this.markup;
    if (process.cwd() !== this.directory) process.chdir(this.directory);
    process.exitCode = undefined;
  }
}
