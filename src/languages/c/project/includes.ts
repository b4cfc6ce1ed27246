import { join, posix } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { fromRoot } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';
import { DIALECTS } from '../source/read.js';
import { CACHE, entriesOf } from './build-folders.js';

/** The C and C++ files outside build folders, from the root. */
export function sourcesUnder(root: string, folder = root): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory())
      return entry.isFile() && Object.hasOwn(DIALECTS, posix.extname(entry.name))
        ? [fromRoot(root, path)]
        : [];
    return hasAny(path, CACHE) && !hasAny(path, 'CMakeLists.txt') ? [] : sourcesUnder(root, path);
  });
}

const graphs = new WeakMap<object, Map<string, string[]>>();

/** By the last name of what is included, the files that do so. */
function graphOf(project: Copy['project']): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  for (const path of sourcesUnder(project.root))
    for (const [, name = ''] of textOf(project.root, path).matchAll(
      /^[ \t]*#[ \t]*include[ \t]*["<](?:[^">\n]*\/)?([^">\n]+)/gm,
    ))
      graph.set(name, [...(graph.get(name) ?? []), path]);
  graphs.set(project, graph);
  return graph;
}

/** The files that include this one, however indirectly, or another of its name. */
export function includersOf(path: string, { project }: Pick<Copy, 'project'>): string[] {
  const graph = graphs.get(project) ?? graphOf(project);
  const found = new Set([path]);
  for (const each of found) for (const includer of graph.get(posix.basename(each)) ?? []) found.add(includer);
  return [...found].slice(1).filter((each) => hasAny(project.root, each));
}
