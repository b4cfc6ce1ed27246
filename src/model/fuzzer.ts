import type { CommandResult, Copy } from './harness.js';
import type { Mutant } from './mutant.js';
import type { Project, TestCommand } from './runner.js';
import type { FuzzSettings } from './settings.js';
import type { SourceFile } from './source.js';

export interface FuzzInput {
  name: string;
  /** As a file of the corpus holds it. Absent for a seed that stands in the target's code. */
  bytes?: Uint8Array;
}

export interface Crash {
  /** Completes "it ends in …". */
  what: string;
  isHang: boolean;
  /** Absent if the output does not say. */
  input?: FuzzInput;
  output: string;
}

/** A copy in which what is built stays. */
export interface FuzzBench extends Pick<Copy, 'project' | 'scratch'> {
  shell(command: TestCommand, timeMs: number): Promise<Omit<CommandResult, 'durationMs'>>;
}

/** One fuzz target. Each call is about the program that was last built in that bench. */
export interface FuzzTarget {
  /** The folder of its inputs, from the repository's root. */
  corpus: string;
  /** Whether a campaign shortens the crashing input by itself. */
  minimises: boolean;
  build(bench: FuzzBench, timeMs: number): Promise<Omit<CommandResult, 'durationMs'>>;
  /** The inputs that stand in its code. */
  seeds?(bench: FuzzBench, timeMs: number): Promise<FuzzInput[]>;
  /** Up to the first that fails. Overrunning the time is a hang. */
  replay(bench: FuzzBench, inputs: readonly FuzzInput[], timeMs: number): Promise<Crash | undefined>;
  /** Fuzzes from these inputs up to the first crash. `found` are the new ones that reached new code. */
  campaign(
    bench: FuzzBench,
    inputs: readonly FuzzInput[],
    terms: { seconds: number; hangSeconds: number; seed: number },
  ): Promise<{ crash?: Crash; found: FuzzInput[] }>;
  /** The files, so that running a mutant's place makes a folder in `marks`. `sites` has its name, if the place can be watched. */
  withProbes(
    files: readonly SourceFile[],
    mutants: readonly Mutant[],
    marks: string,
  ): Promise<{ files: SourceFile[]; sites: Map<Mutant, string> }>;
  /** For a comment: the input, or a way to write it to `path`. */
  show(bytes: Uint8Array, path: string): string;
}

/** Gives nothing if the target is in another language. */
export type Fuzzer = (settings: FuzzSettings, project: Project) => Promise<FuzzTarget | undefined>;
