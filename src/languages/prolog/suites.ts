import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hasAny, likeliestFirst, textOf } from '../common/projects.js';
import { isInTestFolder } from '../common/source-files.js';
import { claims } from './claims.js';
import { isTest } from './mutator.js';

/** What one process loads and tests. Paths are from the project's directory. */
export interface Suite {
  /** The file that has the tests, or that gathers them from others. */
  file: string;
  /** In order. */
  loads: string[];
}

const EXTENSION = /\.(?:pl|plt|pro|prolog)$/;
const ASIDE = /^(?:\..*|node_modules|vendor|target|site-packages|blib|fixtures|examples?)$/;
const UNIT = /^\s*:-\s*begin_tests\(/m;
const LOADING =
  /^[ \t]*:-\s*(?:\[|use_module|ensure_loaded|consult|include|load_files|reexport|autoload)[^]*?\.(?=\s|$)/gm;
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

/** What its directives load, as they write it but with no extension: `shop/cart` for `library(shop/cart)`. */
const specsIn = (text: string): string[] =>
  (text.match(LOADING) ?? [])
    .flatMap((directive) => directive.replace(/%.*/g, '').match(/[\w./-]+(?=['"]?\s*[,)\]])/g) ?? [])
    .map((spec) => spec.replace(EXTENSION, ''));

export function findSuites(directory: string): Suite[] {
  const texts = new Map(sourcesIn(directory).sort(([a], [b]) => (a < b ? -1 : 1)));
  const paths = [...texts.keys()];
  const sources = paths.filter((path) => !isTest(path) && !isInTestFolder(path));
  const withUnits = paths.filter((path) => UNIT.test(texts.get(path) ?? ''));
  const specs = new Map([...texts].map(([path, text]) => [path, specsIn(text)]));
  const loads = (user: string, used: string): boolean =>
    user !== used &&
    (specs.get(user) ?? []).some((spec) =>
      [posix.join(posix.dirname(user), spec), posix.normalize(spec)].includes(used.replace(EXTENSION, '')),
    ) &&
    // A bare name means the source, not the `.plt` file of that name.
    (!used.endsWith('.plt') || texts.get(user)?.includes(posix.basename(used)) === true);
  const mayLoad = (user: string, used: string): boolean =>
    user !== used && (specs.get(user) ?? []).some((spec) => stemOf(spec) === stemOf(used));
  const code = paths.filter((path) => sources.includes(path) || !withUnits.includes(path));
  const setUp = LOADERS.find((path) => texts.has(path));

  const suiteOf = (file: string): Suite => {
    const gatherer = paths.find(
      (path) => !sources.includes(path) && !withUnits.includes(path) && loads(path, file),
    );
    if (gatherer && !sources.includes(file)) return { file: gatherer, loads: withCode(gatherer, [file]) };
    return { file, loads: withCode(file, []) };
  };
  /** Tests may count on something else to load the code, or to say where it is. */
  const withCode = (file: string, gathered: string[]): string[] => {
    const own = [file, ...gathered];
    const sibling = sources.find((path) => path.replace(EXTENSION, '.plt') === file);
    const hasCode = sources.includes(file) || own.some((user) => code.some((path) => mayLoad(user, path)));
    if (setUp && setUp !== file && (!hasCode || texts.get(setUp)?.includes('file_search_path')))
      return [setUp, ...(sibling ? [sibling] : []), file];
    if (sibling && !mayLoad(file, sibling)) return [sibling, file];
    if (hasCode) return [file];
    const { likely } = likeliestFirst(file, sources, () => false);
    return [...(likely.length > 0 ? likely : sources), file];
  };
  return [...new Map(withUnits.map(suiteOf).map((suite) => [suite.file, suite])).values()];
}

/** The nearest pack; else the nearest folder with tests, from which the sources' own folders are stepped out of. */
export function rootAmong(around: string[]): string | undefined {
  const isInner = (folder: string): boolean =>
    /[\\/](?:src|prolog|lib)$/.test(folder) &&
    folder !== around.at(-1) &&
    hasAny(join(folder, '..'), 'test', 'tests', 't');
  const pack = around.find((folder) => hasAny(folder, 'pack.pl'));
  const outside = around.slice(around.findLastIndex(isInner) + 1);
  return pack ?? outside.find((folder) => findSuites(folder).length > 0);
}
