import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fromRoot, withSlashes } from '../../../system/paths.js';

const ENVIRONMENT_PRAGMA = /@(?:vitest|jest)-environment.*/g;

const stemOf = (path: string): string => basename(path).split('.')[0] ?? '';

/** A file that is named after a source comes first, and the others by their distance in imports. */
export function nearestFirst(
  distances: Iterable<[file: string, distance: number]>,
  sources: readonly string[],
): string[] {
  const stems = new Set(sources.map(stemOf));
  return [...distances]
    .map(([file, distance]) => ({ file, rank: stems.has(stemOf(file)) ? -1 : distance }))
    .sort((a, b) => a.rank - b.rank || (a.file < b.file ? -1 : 1))
    .map(({ file }) => file);
}

/** The test files of a framework that has projects, by the names that the runner contract gives them. */
export class Specs<Spec extends { project: string | number; path: string }> {
  readonly byName = new Map<string, Spec>();
  private readonly pragmas = new Map<string, string>();

  constructor(
    private readonly root: string,
    specs: readonly Spec[],
  ) {
    for (const spec of specs) {
      const path = fromRoot(root, spec.path);
      this.byName.set(this.byName.has(path) ? `${path}?project=${spec.project}` : path, spec);
    }
  }

  /** A test file that exists only in the overlay belongs to the project of its nearest neighbour. */
  get(file: string): Spec {
    const known = this.byName.get(file);
    if (known) return known;
    const path = withSlashes(join(this.root, file));
    const shared = (spec: Spec): number =>
      [...spec.path].findIndex((character, at) => character !== path[at]);
    const [nearest] = [...this.byName.values()].sort((a, b) => shared(b) - shared(a));
    return { project: '', ...nearest, path } as Spec;
  }

  areSetUpAlike(a: string, b: string): boolean {
    return this.get(a).project === this.get(b).project && this.pragmasOf(a) === this.pragmasOf(b);
  }

  private pragmasOf(file: string): string | undefined {
    if (!this.pragmas.has(file) && this.byName.has(file))
      this.pragmas.set(file, String(readFileSync(this.get(file).path, 'utf8').match(ENVIRONMENT_PRAGMA)));
    return this.pragmas.get(file);
  }
}
