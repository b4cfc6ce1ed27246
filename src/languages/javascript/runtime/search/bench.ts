import type { Observation } from './caller.js';
import type { Corpus } from './capture/corpus.js';
import type { Examples, Signatures } from './capture/examples.js';
import type { Program } from './program.js';
import type { Setup } from './protocol.js';
import type { Scenario } from './scenario.js';
import type { Ref } from './values/stand-ins.js';
import type { Variant } from './vary/arguments.js';

/** What all searches in a worker share. */
export interface Bench {
  setup: Setup;
  program: Program;
  corpus: Corpus;
  signatures: Signatures;
  examples: Examples;
  /** By test file, what its imported names stand for. */
  imports: ReadonlyMap<number, Ref[]>;
  /** The original's runs, by scenario. The findings of one function try much the same. */
  observed: Map<string, Observation>;
  /** By mutant, the inputs that other findings' searches saw it act in. */
  findsOfOthers: Map<number, Input[]>;
}

/** A scenario that the search may try. */
export interface Input {
  scenario: Scenario;
  /** How far it is from what a test already does. */
  cost: number;
  /** The test file that it grew from. */
  home?: number;
  /** Whether it only looks at more of what a test already does. */
  isKnown: boolean;
  novelties: Variant['novelty'][];
  /** The ids of the steps that were put in before the last. */
  inserted: number[];
}
