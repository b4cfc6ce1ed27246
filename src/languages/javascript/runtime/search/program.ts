import type { ProbeContext } from '../probe-context.js';
import type { Caller, Observation } from './caller.js';
import type { Importer } from './capture.js';
import type { Entry } from './protocol.js';
import { snapshot } from './values.js';

/** A use of an entry: a call, or with no `args` a look at its value. */
export interface Use {
  entry: number;
  args?: unknown[];
}

interface Instance {
  exports: Record<string, unknown>;
  /** The switches that were passed while it loaded. */
  loadHits: Set<number>;
}

/** The user's modules, as the original and as each mutant. */
export class Program {
  private readonly instances = new Map<string, Instance | undefined>();

  constructor(
    private readonly context: ProbeContext,
    private readonly caller: Caller,
    private readonly importers: readonly Importer[],
    readonly entries: readonly Entry[],
  ) {}

  /** Loads the modules together, so that a function that two of them export is seen to be one. */
  async loadOriginal(): Promise<void> {
    const modules = new Set([...this.importers.keys(), ...this.entries.map(({ module }) => module)]);
    this.context.forgetModules();
    const loadHits = new Set<number>();
    for (const module of modules) this.instances.set(`${module}`, await this.load(module, [], loadHits));
  }

  /** What the entry is in the original; or what another module exports under its name. */
  valueOf(entry: number, module = this.entries[entry]?.module): unknown {
    return follow(this.instances.get(`${module}`)?.exports, this.entries[entry]?.path ?? []);
  }

  /** Which of the test file's imports export the entry too. */
  importOf(entry: number): number | undefined {
    return [...this.importers.keys()].find((module) => this.valueOf(entry, module) === this.valueOf(entry));
  }

  actsWhileLoading({ entry }: Use, mutant: number): boolean {
    return this.instances.get(`${this.entries[entry]?.module}`)?.loadHits.has(mutant) ?? false;
  }

  /** With `fresh`, on modules that no earlier call has touched. */
  async run(use: Use, mutant?: number, fresh = false): Promise<Observation> {
    const { module = '', path = [] } = this.entries[use.entry] ?? {};
    const on = mutant === undefined ? [] : [mutant];
    const key =
      mutant !== undefined && this.actsWhileLoading(use, mutant) ? `${mutant} ${module}` : `${module}`;
    let instance = this.instances.get(key);
    if (fresh || !this.instances.has(key)) {
      this.context.forgetModules();
      instance = await this.load(module, on, new Set());
      if (!fresh) this.instances.set(key, instance);
    }
    const args = snapshot(use.args);
    const observation = await this.caller.observe(() => {
      const target = follow(instance?.exports, path);
      const self = path.length > 1 ? follow(instance?.exports, path.slice(0, -1)) : undefined;
      return args ? (Reflect.apply(target as () => unknown, self, args) as unknown) : target;
    }, on);
    return instance ? observation : { ...observation, outcome: { kind: 'unusable', slow: false } };
  }

  private async load(
    module: Entry['module'],
    on: number[],
    loadHits: Set<number>,
  ): Promise<Instance | undefined> {
    const { switchboard } = this.context;
    switchboard.arm(on);
    try {
      const exports = await (typeof module === 'string'
        ? this.context.importModule(module)
        : this.importers[module]?.());
      for (const number of Object.keys(switchboard.takeHits())) loadHits.add(Number(number));
      return exports && { exports, loadHits };
    } catch {
      // It may need what the sandbox refuses. The other modules can still be searched.
      return undefined;
    } finally {
      switchboard.arm([]);
    }
  }
}

function follow(root: unknown, path: readonly string[]): unknown {
  try {
    return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
  } catch {
    // A mocked module throws when it is asked for an export that it lacks.
    return undefined;
  }
}
