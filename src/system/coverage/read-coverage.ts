import { posix } from 'node:path';
import type { LineCoverage } from '../../model/harness.js';
import { groupBy } from '../group-by.js';

const stepsOf = (path: string): string[] => posix.normalize(path.replaceAll('\\', '/')).split('/').reverse();

/** How many names two paths share at their ends. */
function sharedTail(name: string, path: string): number {
  const [theirs, ours] = [stepsOf(name), stepsOf(path)];
  const differs = theirs.findIndex((step, at) => step !== ours[at]);
  return differs === -1 ? theirs.length : differs;
}

/**
 * Adds a coverage report to what is known. A report names files by absolute, relative or import paths, so each goes to the
 * one of `paths` that ends most like it. False if the text is no whole report.
 */
export async function addCoverage(
  known: LineCoverage,
  text: string,
  paths: readonly string[],
): Promise<boolean> {
  const files = (await import('./formats.js')).readFormat(text);
  const byName = groupBy(paths, (path) => posix.basename(path));
  for (const { names, lines } of files ?? []) {
    const [best, second] = (byName.get(stepsOf(names[0] ?? '')[0] ?? '') ?? [])
      .map((path) => {
        const tail = Math.max(...names.map((name) => sharedTail(name, path)));
        return { path, fit: tail + (tail === stepsOf(path).length ? 0.5 : 0) };
      })
      .sort((a, b) => b.fit - a.fit);
    if (!best || best.fit === second?.fit) continue;
    const own = known.get(best.path) ?? new Map<number, boolean>();
    known.set(best.path, own);
    for (const [line, hasRun] of lines) own.set(line, hasRun || own.get(line) === true);
  }
  return files !== undefined;
}
