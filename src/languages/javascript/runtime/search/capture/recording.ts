import type { ProbeContext } from '../../probe-context.js';
import { CallMode, HOOKS } from '../protocol.js';
import { defineHook, now } from '../realm.js';
import { newStep, refTo, type Step } from '../scenario.js';
import type { Trace, Tracer } from '../tracer.js';
import { writeDown } from '../values/arguments.js';
import { Ref, Spy, Verbatim } from '../values/stand-ins.js';
import { follow, isObject, isPlain, keyOf, tagOf } from '../values/values.js';
import { Provenance, type Binding } from './provenance.js';

/** A call that an existing test makes. */
export interface RealCall {
  step: Step;
  home: number;
  /** Absent while no test is running. */
  test?: number;
  /** Whether the test makes it for what it does, and not for its value. */
  isAct: boolean;
  threw: boolean;
  /** The switches that it passed, and the way that it went, up to the next call. */
  hits: number[];
  branches: Set<number>;
}

export type Importer = () => Promise<unknown>;

const MOST_CALLS = 4_000;
const MOST_CALLS_PER_SITE = 600;
const LONGEST_ARGUMENTS = 2_000;
/** Calls on these are the test's own work with a result. */
const BUILT_IN = /^(Array|Promise|Map|Set|Date|RegExp|String)$/;

/** Records the calls that test files make to what they import, and to what those calls give. */
export class Recording {
  /** The test files' own imports, resolved as they resolve them. */
  readonly importers = new Map<number, Importer>();
  /** By test file, what its imported names stand for. */
  readonly imports = new Map<number, Ref[]>();
  private readonly callbacks = new WeakMap<object, Verbatim>();
  private readonly spies = new WeakMap<object, Spy>();
  private provenance = new Provenance();
  private calls = new Map<number, RealCall>();
  private readonly callsAt = new Map<number, number>();
  private home?: number;
  private isInCall = false;
  private deadline = 0;
  private last?: { call: RealCall; trace: Trace };

  constructor(
    private readonly context: ProbeContext,
    private readonly tracer: Tracer,
  ) {
    defineHook(HOOKS.imports, (importers: Record<number, Importer>, bindings: Binding[]) => {
      if (this.home === undefined) return;
      for (const [module, importer] of Object.entries(importers)) this.importers.set(+module, importer);
      this.provenance.bind(bindings);
      const names = bindings.map(([module, path]) => new Ref(module, true, path));
      this.imports.set(this.home, [...(this.imports.get(this.home) ?? []), ...names]);
    });
    defineHook(HOOKS.callback, (number: number, callback: object) => {
      this.callbacks.set(callback, new Verbatim({ kind: 'callback', number }, () => callback));
      return callback;
    });
    defineHook(HOOKS.call, (site: number, mode: number, base: unknown, ...path: string[]) => {
      const owner = path.slice(0, -1).reduce((part, key) => (part as Record<string, unknown>)[key], base);
      const [key] = path.slice(-1);
      const callee = (key === undefined ? base : (owner as Record<string, unknown>)[key]) as () => unknown;
      const self = key === undefined ? undefined : owner;
      return (...args: unknown[]): unknown => {
        const make = (): unknown =>
          mode & CallMode.New ? Reflect.construct(callee, args) : Reflect.apply(callee, self, args);
        const isOurs = this.home !== undefined && !this.isInCall && !BUILT_IN.test(tagOf(self));
        const call = isOurs ? this.begin({ site, mode, base, path, args }) : undefined;
        return call ? this.follow(call, make) : make();
      };
    });
  }

  /** Runs the worker's test file. Returns its calls, and the index of each test by its title. */
  async capture(home: number, timeMs: number): Promise<{ calls: RealCall[]; tests: Map<string, number> }> {
    [this.home, this.deadline] = [home, now() + timeMs];
    this.provenance = new Provenance();
    this.calls = new Map();
    const { tests } = await this.context.run({ on: [], bail: false, record: true, timeLimitMs: timeMs });
    this.finishLast();
    this.home = undefined;
    return {
      calls: [...this.calls.values()],
      tests: new Map(tests.map(({ name, index }) => [name.split(' > ').at(-1) ?? '', index])),
    };
  }

  private begin(use: {
    site: number;
    mode: number;
    base: unknown;
    path: string[];
    args: unknown[];
  }): RealCall | undefined {
    const { site, mode, base, path } = use;
    const count = this.callsAt.get(site) ?? 0;
    if (now() > this.deadline) this.context.recorder?.abort('Mutagate has seen enough.');
    if (count >= MOST_CALLS_PER_SITE || this.calls.size >= MOST_CALLS) return void this.finishLast();
    const from = this.provenance.of(base);
    if (!from || path.some((key) => typeof key === 'symbol' || /^_/.test(key))) return undefined;
    this.finishLast();
    const args = writeDown(use.args, this.recognise);
    if (!isPlain(args) || keyOf(args).length > LONGEST_ARGUMENTS) return undefined;
    while (args.length > 1 && args.at(-1) === undefined) args.pop();
    const maker = from.isModule ? undefined : this.calls.get(from.from)?.step;
    const step = newStep(from.to(...path.map(String)), args, Boolean(mode & CallMode.New), maker);
    const call: RealCall = {
      step: { ...step, site },
      home: this.home ?? 0,
      test: this.context.recorder?.runningTest,
      isAct: Boolean(mode & CallMode.Discarded),
      threw: true,
      hits: [],
      branches: new Set(),
    };
    this.callsAt.set(site, count + 1);
    this.calls.set(step.id, call);
    this.context.switchboard.takeHits();
    this.last = { call, trace: this.tracer.start() };
    return call;
  }

  private follow(call: RealCall, make: () => unknown): unknown {
    this.isInCall = true;
    try {
      const result = make();
      const ref = refTo(call.step);
      call.threw = false;
      if (!this.provenance.note(result, ref) || result === undefined) call.isAct = true;
      if (tagOf(result) === 'Promise')
        (result as Promise<unknown>).then(
          (value) => this.provenance.note(value, ref),
          () => (call.threw = true),
        );
      return result;
    } finally {
      this.isInCall = false;
      // The recorder takes the hits when the test ends, which may be before the next call.
      call.hits = Object.keys(this.context.switchboard.takeHits()).map(Number);
    }
  }

  private finishLast(): void {
    if (!this.last) return;
    const { call, trace } = this.last;
    if (call.test === this.context.recorder?.runningTest)
      call.hits.push(...Object.keys(this.context.switchboard.takeHits()).map(Number));
    call.branches = trace.branches;
    this.tracer.stop();
    this.last = undefined;
  }

  private readonly recognise = (value: object, name: string): unknown => {
    const known = this.callbacks.get(value) ?? this.provenance.of(value);
    if (known || typeof value !== 'function') return known;
    const ownName = String(follow(value, ['name']));
    if (follow(this.context.realm, [ownName]) === value)
      return new Verbatim({ kind: 'atom', text: ownName }, () => value);
    if (/^class\b/.test(Function.prototype.toString.call(value))) return undefined;
    if (!this.spies.has(value)) this.spies.set(value, spyLike(value, name));
    return this.spies.get(value);
  };
}

/** What a mock answers can be asked of its implementation, which leaves no trace in the mock. */
function spyLike(callback: object, name: string): Spy {
  const implementation: unknown = (
    callback as { getMockImplementation?(): unknown }
  ).getMockImplementation?.();
  const text = isObject(implementation) ? Function.prototype.toString.call(implementation) : '';
  const isConstant = /^(\(\)\s*=>|function\s*\(\)\s*\{\s*return)[^;]*\bvalue\b/.test(text);
  const isAsync = /^async\b|Promise\b/.test(text) || tagOf(callback) === 'AsyncFunction';
  const answer = isConstant && !isAsync ? (implementation as () => unknown)() : undefined;
  const [value] = writeDown([answer], () => undefined);
  const ownName = String(follow(callback, ['name']));
  const label = name || (/^(|spy|Mock|mockConstructor|proxy)$/.test(ownName) ? '' : ownName);
  return new Spy(label, isAsync ? 'resolves' : 'returns', isPlain(value) ? value : undefined);
}
