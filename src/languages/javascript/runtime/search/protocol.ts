/** The globals that the search's overlay calls: the first two in the test file, the others in the sources. */
export const HOOKS = {
  call: '__mutagateCall',
  imports: '__mutagateImports',
  left: '__mutagateLeft',
  right: '__mutagateRight',
} as const;

/** What a parameter may be, by its type or by how it is used. */
export type Shape =
  | { kind: 'string' | 'number' | 'boolean' | 'bigint' | 'date' }
  /** `any` takes every value. Of `unknown` nothing is known. `opaque` has a type that can't be built. */
  | { kind: 'any' | 'unknown' | 'opaque' }
  | { kind: 'literal'; value?: string | number | boolean | null }
  | { kind: 'union'; options: Shape[] }
  | { kind: 'array'; item: Shape }
  | { kind: 'tuple'; items: Shape[] }
  | { kind: 'object'; fields: Field[]; values?: Shape };

export interface Field {
  name: string;
  shape: Shape;
  optional: boolean;
  /** The shape comes from how the code uses it, so a real call that differs is not wrong. */
  guessed?: boolean;
}

/** An export by which a test can enter the code. */
export interface Entry {
  /** The index of one of the test file's imports, or an absolute path. */
  module: number | string;
  /** The export's name, then any members. */
  path: string[];
  parameters?: Field[];
}

/** Values that the code under test mentions. */
export interface Clues {
  numbers: number[];
  strings: string[];
  /** Texts that it looks for at the start of a string, at the end, and anywhere. */
  prefixes: string[];
  suffixes: string[];
  infixes: string[];
  /** Regular expressions, each with texts that it or one of its mutants matches. */
  patterns: { source: string; flags: string; samples: string[] }[];
}

/** A worker's first request, which the tasks' numbers for entries refer to. */
export interface Setup {
  entries: Entry[];
}

/** The search for one finding. */
export interface Task {
  /** The entries whose source leads to the finding. */
  leads: number[];
  /** The finding's switches, the shown mutant's first. */
  targets: number[];
  /** The switches of the other survivors in its file. */
  bystanders: number[];
  /** The number by which the finding's file reports its comparisons. */
  source: number;
  /** All switches of that file. */
  switches: number[];
  clues: Clues;
  timeMs: number;
}

/** A value as it is written in source. */
export type Literal =
  | { kind: 'atom'; text: string }
  | { kind: 'string'; value: string }
  | { kind: 'array'; items: Literal[] }
  | { kind: 'object'; entries: [string, Literal][] }
  | { kind: 'new'; name: string; args: Literal[] };

export type Assertion<Value = Literal> =
  | { kind: 'equals'; path: string[]; expected: Value }
  | { kind: 'close-to'; expected: number }
  | { kind: 'throws'; message: string }
  | { kind: 'does-not-throw' };

/** A call and an assertion that tell the original from some mutants. */
export interface Witness {
  entry: number;
  /** One of the test file's imports that also exports the entry. */
  via?: number;
  /** Absent for a constant. */
  args?: Literal[];
  awaited: boolean;
  assertion: Assertion;
  kills: number[];
  /** The offset in the test file of the real call that it was made from. */
  site?: number;
  knownInput: boolean;
  /** What sets it apart from that call, if that is one value. */
  novelty?: { name: string; value: Literal };
}
