type Register = (...args: unknown[]) => unknown;

const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'];

/**
 * A package is evaluated only once, but the hooks that it adds as it loads, such as Testing Library's clean-up, belong
 * to each run that imports it.
 */
export class PackageHooks {
  private readonly added = new Map<string, (() => unknown)[]>();

  async around(id: string, load: () => Promise<unknown>): Promise<unknown> {
    const known = this.added.get(id);
    if (known) return (known.forEach((addAgain) => addAgain()), load());
    const calls: (() => unknown)[] = [];
    this.added.set(id, calls);
    const globals = globalThis as unknown as Record<string, Register | undefined>;
    const originals = HOOKS.flatMap((name) => (globals[name] ? [[name, globals[name]] as const] : []));
    for (const [name, register] of originals)
      globals[name] = (...args) => (calls.push(() => register(...args)), register(...args));
    try {
      return await load();
    } finally {
      Object.assign(globals, Object.fromEntries(originals));
    }
  }
}
