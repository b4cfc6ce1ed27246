/** The globals that the search's overlay calls. */
export const HOOKS = {
  // In test files.
  imports: '__mutagateImports',
  call: '__mutagateCall',
  callback: '__mutagateCallback',
  // In copies of tests.
  copy: '__mutagateCopy',
  knob: '__mutagateKnob',
  observe: '__mutagateObserve',
  // In sources.
  left: '__mutagateLeft',
  right: '__mutagateRight',
  branch: '__mutagateBranch',
  returns: '__mutagateReturns',
  cases: '__mutagateCases',
  enter: '__mutagateEnter',
} as const;

/** What a test file does with a call, as bits. */
export const CallMode = { New: 1, Discarded: 2 } as const;

/** A place in a source is one number, of which the last digit in this base tells apart those on a line. */
export const SITES_PER_LINE = 32;

/** One number for a line of one of the changed files. */
export const lineNumber = (source: number, line: number): number => source * 1_000_000 + line;

/** What a parameter may be, by its type or by how it is used. */
export type Shape =
  | { kind: 'string' | 'number' | 'boolean' | 'bigint' | 'date' }
  /** `any` takes every value. Of `unknown` nothing is known. `opaque` has a type that can't be built. */
  | { kind: 'any' | 'unknown' | 'opaque' }
  | { kind: 'literal'; value?: string | number | boolean | null }
  | { kind: 'union'; options: Shape[] }
  | { kind: 'array'; item: Shape }
  | { kind: 'tuple'; items: Shape[] }
  | { kind: 'object'; fields: Field[]; values?: Shape }
  | { kind: 'function'; returns: Shape; isAsync: boolean };

export interface Field {
  name: string;
  shape: Shape;
  optional: boolean;
  /** The shape comes from how the code uses it, so a real call that differs is not wrong. */
  guessed?: boolean;
}

/** An export by which a test can enter the code. */
export interface Entry {
  module: number;
  /** The export's name, then any members. */
  path: string[];
  isClass?: boolean;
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
  /** Of the functions that lead to it, and of the properties that it reads. */
  names: string[];
  /** Regular expressions, each with its mutants' sources, and texts that any of them matches. */
  patterns: { source: string; flags: string; mutants: string[]; samples: string[] }[];
}

/** A worker's first request. */
export interface Setup {
  kind: 'set-up';
  /** `path` is absolute. Without `isDirect`, a test file says how to import it. */
  modules: { path?: string; isDirect: boolean }[];
  entries: Entry[];
  /** The parameters of methods and closures, by name. */
  methods: Record<string, Field[]>;
  /** The properties that tests read or classes declare as public, and those that they declare as private. */
  publicNames: string[];
  privateNames: string[];
  /** The methods of `console` whose calls a test can assert on. */
  printers: string[];
  /** Whether every call needs a time limit, as one has hung another worker. */
  isWary: boolean;
}

/** Runs the worker's test file, and records what it calls. Comes before any search. */
export interface Capture {
  kind: 'capture';
  home: number;
  timeMs: number;
}

/** The search for one finding. */
export interface Task {
  number: number;
  /** The entries whose source leads to the finding. */
  leads: number[];
  /** The test file where its test belongs, if that exists. */
  home?: number;
  /** The finding's switches, the shown mutant's first. */
  targets: number[];
  /** The switches of the other survivors in its file. */
  bystanders: number[];
  line: number;
  /** Whether any test runs its function. */
  isRun: boolean;
  /** The first and last lines of its function, then of the code that leads there. */
  surroundings: [number, number][];
  clues: Clues;
}

/** Searches by calls, or goes on where the last search for the task stopped. */
export interface Explore {
  kind: 'explore';
  task: Task;
  /** In all, so that a rerun finds the same test. */
  tries: number;
  timeMs: number;
}

/** A copy of a test in the overlay, in which some literals can be changed and some statements repeated. */
export interface Copy {
  number: number;
  title: string;
  knobs: { value: string | number | boolean; isRepeat?: boolean }[];
}

/** Searches by running a copy of a test of the worker's file. */
export interface Strengthen {
  kind: 'strengthen';
  task: Task;
  copy: Copy;
  timeMs: number;
}

/** Ends the captures: shuts the worker in, and loads the modules. */
export interface Prepare {
  kind: 'prepare';
}

export type Request = Setup | Capture | Prepare | Explore | Strengthen;

export type Behaviour = 'returns' | 'resolves' | 'throws' | 'rejects';

/** A value as it is written in source. */
export type Literal =
  | { kind: 'atom'; text: string }
  | { kind: 'string'; value: string }
  | { kind: 'array'; items: Literal[] }
  | { kind: 'object'; entries: [string, Literal][] }
  | { kind: 'built'; by: string; args: Literal[] }
  /** A part of a module, or of what an earlier step gave. */
  | { kind: 'ref'; from: number; isModule: boolean; path: string[] }
  | { kind: 'spy'; id: number; name: string; behaviour: Behaviour; value?: Literal }
  /** A function that a test file spells out. */
  | { kind: 'callback'; number: number };

export type MockKind = 'jest' | 'node' | 'sinon';

/** One step into a value. */
export type Key =
  | string
  | { view: 'method'; name: string; args: string[]; awaited?: boolean }
  | { view: 'spread' }
  | { view: 'calls'; of: MockKind };

export type Assertion<Value = Literal, Path = Key[]> =
  /** `isAbsent` tells a missing property from one that is `undefined`. */
  | { kind: 'equals'; path: Path; expected: Value; isAbsent?: boolean }
  | { kind: 'close-to'; path: Path; expected: number }
  | { kind: 'contains'; path: Path; text: string }
  | { kind: 'throws'; message: string; isPart?: boolean }
  | { kind: 'does-not-throw' };

export interface WrittenStep {
  id: number;
  callee: Literal & { kind: 'ref' };
  isNew: boolean;
  /** Absent for a look at a constant. */
  args?: Literal[];
  /** The names of the parameters; those that are not known start with `#`. */
  parameters: string[];
  awaited: boolean;
  /** The call in a test file that it comes from. */
  site?: number;
}

interface Proof {
  /** `result`, `argument N`, `step N`, `spy N` or `console METHOD`; in a copy, the point that is observed. */
  subject: string;
  assertion: Assertion;
  kills: number[];
  /** Whether a test already does this, and lacks only the look at what came of it. */
  knownInput: boolean;
  /** Whether it takes a call that the test does not make, before the one that shows the difference. */
  needsSequence: boolean;
}

/** Calls, and an assertion on them, that tell the original from some mutants. */
export interface CallWitness extends Proof {
  steps: WrittenStep[];
  /** The test file that it grew from. */
  home?: number;
  /** What sets it apart from the calls there, if that is one value. */
  novelty?: { name: string; value: Literal };
}

export interface CopyWitness extends Proof {
  copy: number;
  change?: { knob: number; value: string | number | boolean };
}

export type Witness = CallWitness | CopyWitness;

export interface Answer {
  witnesses: Witness[];
  /** Whether the shown mutant often sent the code another way, and no mutant ever changed anything. */
  isHarmless: boolean;
  /** Whether a call that it can make runs one of the mutants. */
  reached: boolean;
  /** Whether more tries would find nothing new. */
  isExhausted: boolean;
}
