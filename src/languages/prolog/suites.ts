import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hasAny, likeliestFirst, textOf } from '../common/projects.js';
import { isInTestFolder } from '../common/source-files.js';
import { claims } from './claims.js';
import { isTest } from './mutator.js';

/** What one process loads and tests. Paths are from the project's directory. */
export interface Suite {
  /** The file with the tests. */
  file: string;
  /** In order. */
  loads: string[];
}

const EXTENSION = /\.(?:pl|plt|pro|prolog)$/;
const ASIDE = /^(?:\..*|node_modules|vendor|target|site-packages|blib|fixtures|examples?)$/;
const UNIT = /^\s*:-\s*begin_tests\(/m;
const LOADING = /^[ \t]*:-\s*(?:\[|use_module|ensure_loaded|consult|include|load_files|reexport|autoload)[^]*?\.(?=\s|$)/gm;
const LOADERS = ['load.pl', 'src/load.pl', 'prolog/load.pl'];

/** The Prolog files with their texts, but for those of packs inside this project. */
function sourcesIn(directory: string, folder = ''): [path: string, text: string][] {
  let entries;
  try {
    entries = readdirSync(join(directory, folder), { withFileTypes: true });
  } catch {
    return [];
  }
  if (folder !== '' && entries.some(({ name }) => name === 'pack.pl')) return [];
  return entries.flatMap((entry): [string, string][] => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return ASIDE.test(entry.name) ? [] : sourcesIn(directory, path);
    const text = EXTENSION.test(path) && path !== 'pack.pl' ? textOf(directory, path) : '';
    return text !== '' && claims({ path, text, encoding: 'utf8' }) ? [[path, text]] : [];
  });
}

const stemOf = (path: string): string => posix.basename(path).replace(EXTENSION, '');

/** The last words of what its directives load: `cart` for `library(shop/cart)`. */
const namesLoadedBy = (text: string): string[] =>
  (text.match(LOADING) ?? []).flatMap((directive) => directive.match(/[\w-]+(?=(?:\.\w+)?['"]?\s*[,)\]])/g) ?? []);

export function findSuites(directory: string): Suite[] {
  const texts = new Map(sourcesIn(directory).sort(([a], [b]) => (a < b ? -1 : 1)));
  const paths = [...texts.keys()];
  const sources = paths.filter((path) => !isTest(path) && !isInTestFolder(path));
  const names = new Map([...texts].map(([path, text]) => [path, namesLoadedBy(text)]));
  const loads = (user: string, used: string): boolean => user !== used && !!names.get(user)?.includes(stemOf(used));

  const loadsOf = (file: string): string[] => {
    const sibling = sources.find((path) => path.replace(EXTENSION, '.plt') === file);
    if (sibling) return loads(file, sibling) ? [file] : [sibling, file];
    if (sources.includes(file) || paths.some((path) => loads(file, path))) return [file];
    // These tests count on something else to load the code.
    const loader = paths.find((path) => loads(path, file)) ?? LOADERS.find((path) => hasAny(directory, path));
    if (loader) return loads(loader, file) ? [loader] : [loader, file];
    const { likely } = likeliestFirst(file, sources, () => false);
    return [...(likely.length > 0 ? likely : sources), file];
  };
  const suites = paths.filter((path) => UNIT.test(texts.get(path) ?? '')).map((file) => ({ file, loads: loadsOf(file) }));
  return [...new Map(suites.map((suite) => [suite.loads.join('\n'), suite])).values()];
}

/** The nearest pack; else the nearest folder with tests, from which the sources' own folders are stepped out of. */
export function rootAmong(around: string[]): string | undefined {
  const isInner = (folder: string): boolean => /[\\/](?:src|prolog|lib)$/.test(folder) && folder !== around.at(-1) && hasAny(join(folder, '..'), 'test', 'tests', 't');
  const pack = around.find((folder) => hasAny(folder, 'pack.pl'));
  const outside = around.slice(around.findLastIndex(isInner) + 1);
  return pack ?? outside.find((folder) => findSuites(folder).length > 0);
}
