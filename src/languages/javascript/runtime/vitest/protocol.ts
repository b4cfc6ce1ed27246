/** The environment variable in which the host tells its workers where Vitest is installed. */
export const VITEST_FOLDER = 'MUTAGATE_VITEST';

export const workerRole = (project: string | undefined, path: string): string => `${project ?? ''}:${path}`;

/** A test file in one of Vitest's projects. Paths in this protocol are absolute, with `/`. */
export interface Spec {
  project: string;
  path: string;
}

export interface Opened {
  specs: Spec[];
  /** The arguments that choose test files. */
  filter: string[];
  /** The arguments that are options, or their values. */
  options: string[];
  maxParallel: number | null;
  /** Whether a plain run starts a worker for each file. */
  isolates: boolean;
  /** Whether a file's path or tags decide how its worker is set up. */
  pathsMatter: boolean;
  hasGlobalSetup: boolean;
  /** Why the project needs another runner, if it does. */
  unfit?: string;
}

export interface Related {
  /** For each spec that may load a source, the fewest imports that lead there. */
  distances: (Spec & { distance: number })[];
  /** What loads a source outside the workers, where no switch can be turned on. */
  loadedByHost?: string;
}

/** What the process that holds Vitest's server offers. */
export interface HostCalls {
  /** `args` are those of the project's own `vitest` command. */
  open(request: { args: string[] }): Promise<Opened>;
  /** For each path, the temporary file that holds its text. */
  overlay(files: Record<string, string>): void;
  related(sources: string[]): Promise<Related>;
  configFiles(nothing: null): Promise<string[]>;
  /** Starts a worker, and returns when that has ended; with the reason, if it failed. */
  startWorker(spec: Spec): Promise<string | undefined>;
  stopThread(threadId: number): Promise<void>;
  close(nothing: null): Promise<void>;
}
