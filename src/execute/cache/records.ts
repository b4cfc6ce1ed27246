import type { Verdict } from '../../model/mutant.js';
import type { RunResult } from '../../model/runner.js';
import type { Kill, Task } from '../warm/test-file.js';

/** What one test file said, and what that rested on. Switch numbers are places in the project's `mutants`. */
export interface FileRecord {
  name: string;
  /** Places in the project's `stamps`. */
  inputs: number[];
  variables: { names: string[]; digest: string };
  /** It read more than `inputs` shows, so it holds only while nothing at all has changed. */
  escaped: boolean;
  baseline: RunResult;
  settled: [number, Task][];
  kills: [number, Omit<Kill, 'file'>][];
}

export interface Records {
  projects: Record<string, ProjectRecord>;
  /** `asked` is the digest of the whole tree and of the survivors. */
  typeErrors?: { asked: string; found: [id: string, reason: string][] };
}

export interface ProjectRecord {
  /** Those that the runner named, from the repository's root. */
  configFiles: string[];
  /** The digest of the toolchain, the config and the installed packages. */
  setUp: string;
  mutants: string[];
  /** Paths from the repository's root, a listed folder's with a closing `/`, each with its digest. */
  stamps: [path: string, digest: string][];
  files: FileRecord[];
  /** Present if the run was complete. */
  whole?: {
    /** The digest of every file that git sees. */
    tree: string;
    /** If tests ran unwatched: the digest of the variables and of the files that git ignores, but for those that they write. */
    unseen?: { digest: string; written: string[] };
    related: string[];
    testFiles: string[];
    handedOver: [number, Verdict][];
    baselineMs: number;
  };
}
