import type { Behaviour, Literal } from '../protocol.js';

/** Takes the place of an argument that is no plain data. */
export abstract class StandIn {
  abstract get key(): string;
}

/** A part of a module, or of what an earlier step gave. */
export class Ref extends StandIn {
  constructor(
    readonly from: number,
    readonly isModule: boolean,
    readonly path: readonly string[],
  ) {
    super();
  }

  get key(): string {
    return [`${this.isModule ? 'module' : 'step'}${this.from}`, ...this.path].join('.');
  }

  get owner(): Ref {
    return new Ref(this.from, this.isModule, this.path.slice(0, -1));
  }

  to(...path: string[]): Ref {
    return new Ref(this.from, this.isModule, [...this.path, ...path]);
  }
}

/** A callback that only notes its calls. Those with one `id` are one function. */
export class Spy extends StandIn {
  private static made = 0;

  constructor(
    readonly name: string,
    readonly behaviour: Behaviour = 'returns',
    readonly value: unknown = undefined,
    readonly id = ++Spy.made,
  ) {
    super();
  }

  get key(): string {
    return `spy(${this.behaviour} ${JSON.stringify(this.value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part))})`;
  }
}

/** A value that is passed on as it is, and whose source is known: a callback, a pattern, a symbol. */
export class Verbatim extends StandIn {
  constructor(
    readonly literal: Literal,
    readonly make: () => unknown,
  ) {
    super();
  }

  get key(): string {
    return JSON.stringify(this.literal);
  }
}

/** Stands for what no literal can spell. It keeps the parts that a test can still assert on. */
export class Opaque {
  constructor(
    readonly properties: Record<string, unknown> = {},
    /** The properties that may or may not be meant for callers. */
    readonly doubtful: ReadonlySet<string> = new Set(),
  ) {}
}
