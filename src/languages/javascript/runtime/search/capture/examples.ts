import type { Field, Setup } from '../protocol.js';
import type { Program } from '../program.js';
import type { Step } from '../scenario.js';
import { Ref } from '../values/stand-ins.js';
import { isList, isObject, isRecord, keyOf } from '../values/values.js';
import { itemName, UNKNOWN } from '../vary/shapes.js';
import type { Corpus } from './corpus.js';

const MOST_VALUES_PER_NAME = 12;
const LONGEST_EXAMPLE = 200;

/** Knows the parameters of what a step calls: by its signature, or else by what the tests pass. */
export class Signatures {
  private readonly declared = new Map<unknown, Field[]>();
  private readonly inferred = new Map<string, Field[]>();

  constructor(
    private readonly setup: Setup,
    private readonly program: Program,
    private readonly corpus: Corpus,
  ) {
    for (const { module, path, parameters } of setup.entries) {
      const value = program.valueOf(new Ref(module, true, path));
      if (parameters && isObject(value)) this.declared.set(value, parameters);
    }
  }

  isDeclared(name: string): boolean {
    return Object.hasOwn(this.setup.methods, name);
  }

  parametersOf({ callee, name, args = [] }: Step): Field[] {
    const method = !callee.isModule && this.isDeclared(name) ? this.setup.methods[name] : undefined;
    const declared = callee.isModule ? this.declared.get(this.program.valueOf(callee)) : method;
    const inferred = this.infer(name, args.length);
    if (!declared) return inferred;
    // A function may read `arguments`, and tests may leave out what it only looks as if it needs.
    const eased = declared.map((field, index) =>
      field.guessed && inferred[index]?.optional ? { ...field, optional: true } : field,
    );
    return [...eased, ...inferred.slice(declared.length)];
  }

  private infer(name: string, given: number): Field[] {
    const key = `${name} ${given}`;
    let fields = this.inferred.get(key);
    if (!fields) {
      const real = (this.corpus.byName.get(name) ?? []).map(({ step }) => step.args?.length ?? 0);
      const fewest = real.length > 0 ? Math.min(...real) : given;
      fields = Array.from({ length: Math.max(given, ...real) }, (_, index) => ({
        name: `#${name}.${index}`,
        shape: UNKNOWN,
        optional: index >= fewest,
        guessed: true,
      }));
      this.inferred.set(key, fields);
    }
    return fields;
  }
}

/** What steps pass, by the name of the parameter or property. */
export class Examples {
  private readonly values = new Map<string, Map<string, unknown>>();
  private readonly lists = new Map<string, unknown[]>();

  /** Those of `others` come after its own. */
  constructor(
    steps: Iterable<Step>,
    signatures: Signatures,
    private readonly others?: Examples,
  ) {
    for (const step of steps)
      signatures.parametersOf(step).forEach(({ name }, index) => this.remember(name, step.args?.[index]));
  }

  readonly of = (name: string): unknown[] => {
    if (!this.lists.has(name)) {
      const all = new Map([...(this.values.get(name) ?? []), ...(this.others?.values.get(name) ?? [])]);
      this.lists.set(name, [...all.values()]);
    }
    return this.lists.get(name) ?? [];
  };

  private remember(name: string, value: unknown): void {
    if (value === undefined) return;
    const values = this.values.get(name) ?? new Map<string, unknown>();
    this.values.set(name, values);
    // Once there are enough, only another kind of value adds anything.
    const kindOf = (each: unknown): unknown => (each === null ? null : Object.getPrototypeOf(each));
    const isWanted =
      values.size < MOST_VALUES_PER_NAME || ![...values.values()].map(kindOf).includes(kindOf(value));
    const key = isWanted ? keyOf(value) : undefined;
    if (key !== undefined && key.length <= LONGEST_EXAMPLE) values.set(key, value);
    if (isRecord(value)) for (const [field, part] of Object.entries(value)) this.remember(field, part);
    if (!isList(value)) return;
    for (const [index, item] of value.slice(0, MOST_VALUES_PER_NAME).entries()) {
      this.remember(itemName(name), item);
      if (value.length <= 4 && !isObject(item)) this.remember(`${name}[${index}]`, item);
    }
  }
}
