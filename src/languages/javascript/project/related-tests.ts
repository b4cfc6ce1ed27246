import { join } from 'node:path';
import { ImportGraph } from './import-graph.js';

export function guessRelatedTests(
  root: string,
  sources: readonly string[],
  tests: readonly string[],
): string[][] {
  const graph = new ImportGraph(root, { aliasesAreOpaque: false });
  const related = new Map(sources.map((path): [string, string[]] => [join(root, path), []]));
  for (const test of tests) {
    for (const path of graph.reachableFrom([join(root, test)])) related.get(path)?.push(test);
  }
  return [...related.values()];
}
