import type { ProbeContext } from '../probe-context.js';
import type { Caller, Observation, Options } from './caller.js';
import type { Importer } from './capture/recording.js';
import type { Setup } from './protocol.js';
import { now } from './realm.js';
import { isCommand, refsOf, type Scenario } from './scenario.js';
import { Ref } from './values/stand-ins.js';
import { follow, isObject, isRecord } from './values/values.js';

/** The modules, evaluated together. */
interface Instance {
  exports: Map<number, unknown>;
  /** The switches that were passed while they loaded. */
  loadHits: Set<number>;
}

const MOST_INSTANCES = 40;

/** The user's modules, as the original and as each mutant. */
export class Program {
  /** How long it took last to evaluate a scenario's modules again. */
  loadMs = 0;
  private original: Instance = { exports: new Map(), loadHits: new Set() };
  private readonly others = new Map<string, Instance>();

  constructor(
    private readonly context: ProbeContext,
    private readonly caller: Caller,
    private readonly importers: ReadonlyMap<number, Importer>,
    readonly modules: Setup['modules'],
  ) {}

  /** Loads the modules together, so that a function that two of them export is seen to be one. */
  async loadOriginal(modules: Iterable<number>): Promise<void> {
    this.original = await this.load(modules, []);
  }

  /** What a part of a module is in the original. */
  valueOf(ref: Ref): unknown {
    return partOf(this.original, ref);
  }

  /** The modules that test files import, each with its exports. */
  get imported(): [object, Ref][] {
    return [...this.importers.keys()].flatMap((module): [object, Ref][] => {
      const exports = this.original.exports.get(module);
      return isObject(exports) ? [[exports, new Ref(module, true, [])]] : [];
    });
  }

  actsWhileLoading(mutant: number): boolean {
    return this.original.loadHits.has(mutant);
  }

  /** With `fresh`, on modules that no earlier call has touched. */
  async run(
    scenario: Scenario,
    on: readonly number[] = [],
    options: Options & { fresh?: boolean } = {},
  ): Promise<Observation> {
    const early = on.filter((mutant) => this.actsWhileLoading(mutant));
    const lasting = scenario
      .filter(isCommand)
      .map(({ name, args = [] }) => `${name} ${args.map(gistOf).join()}`);
    let instance = this.original;
    if (options.fresh || early.length > 0 || lasting.length > 0) {
      const used = scenario.flatMap(refsOf).flatMap((ref) => (ref.isModule ? ref.from : []));
      // Many scenarios share one set of commands, so that is loaded once for all of them.
      const modules = new Set(options.fresh || early.length > 0 ? used : this.original.exports.keys());
      const key = [early, [...new Set(lasting)], [...modules].sort()].join('\n');
      instance = (!options.fresh && this.others.get(key)) || (await this.load(modules, early));
      if (!options.fresh) this.others.set(key, instance);
      if (this.others.size > MOST_INSTANCES) this.others.delete(this.others.keys().next().value ?? '');
    }
    return this.caller.observe(scenario, (ref) => partOf(instance, ref), on, options);
  }

  private async load(modules: Iterable<number>, on: readonly number[]): Promise<Instance> {
    const { context } = this;
    const start = now();
    const exports = new Map<number, unknown>();
    context.forgetModules();
    context.switchboard.arm(on);
    for (const module of modules) {
      const { path = '', isDirect } = this.modules[module] ?? {};
      try {
        exports.set(module, await (isDirect ? context.importModule(path) : this.importers.get(module)?.()));
      } catch {
        // It may need what the sandbox refuses. The other modules can still be searched.
      }
    }
    const loadHits = new Set(Object.keys(context.switchboard.takeHits()).map(Number));
    context.switchboard.arm([]);
    this.loadMs = now() - start;
    return { exports, loadHits };
  }
}

function partOf({ exports }: Instance, { from, path }: Ref): unknown {
  const module = exports.get(from);
  // A CommonJS module is its own default export.
  const isOwnDefault = path[0] === 'default' && follow(module, ['default']) === undefined;
  return follow(module, isOwnDefault ? path.slice(1) : path);
}

/** Commands that differ only in plain values overwrite each other's work, so they can share modules. */
function gistOf(argument: unknown): string {
  if (argument instanceof Ref) return argument.isModule ? argument.key : '';
  return isRecord(argument) ? Object.keys(argument).join() : '';
}
