import type { Project } from './runner.js';

/** A step of a GitHub workflow. GitHub evaluates `${{ }}` in its values, so paths go through `asPath` or `asGlob`. */
export interface WorkflowStep {
  if?: string;
  id?: string;
  uses?: string;
  /** An input that is undefined is left out. */
  with?: Record<string, string | number | boolean | undefined>;
  run?: string;
  'working-directory'?: string;
}

/** What a fresh checkout needs before the project's tests can run. */
export interface CiPlan {
  /** What was detected, such as "pnpm, Node from `.nvmrc`". */
  summary: string;
  steps: WorkflowStep[];
  /** The files that the steps read, from the repository's root. */
  reads: string[];
  hasTests: boolean;
  /** Sentences about what had to be guessed, and how to settle it. */
  advice: string[];
}

/** How a language takes part in `mutagate init`. */
export interface CiPlanner {
  /** The names of the files that make a folder a project. */
  manifests: readonly string[];
  /** Whether a folder with a manifest is this language's, as not every one with a Makefile is. The root is ''. */
  isProject?(folder: string, files: ReadonlySet<string>): boolean;
  /** `files` are those that a checkout will have, from the repository's root. */
  plan(project: Project, files: ReadonlySet<string>): Promise<CiPlan>;
}

export const asText = (text: string): string => text.replaceAll('${{', () => "${{ '${{' }}");

/** A path from the repository's root. Actions trim their inputs, so no space may stand at either end. */
export const asPath = (path: string): string => asText(path.replace(/^\s/, './$&').replace(/\s$/, '$&/'));

/** A pattern that matches only this path, in the glob syntax of GitHub's own actions. */
export const asGlob = (path: string): string =>
  asPath(
    path
      .replaceAll('\\', '\\\\')
      .replace(/[[*?]/g, '[$&]')
      .replace(/^[!#~]/, './$&'),
  );
