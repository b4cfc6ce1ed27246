import { foldersUpFrom } from '../../../system/paths.js';
import { textOf } from '../../common/projects.js';
import { elementsOf, GRADLE_SCRIPTS, pomOf } from './layout.js';

const LISTS = [
  'targetClasses',
  'excludedClasses',
  'excludedMethods',
  'targetTests',
  'excludedTestClasses',
] as const;

/** The patterns that the project has given PIT. */
export type PitestFilters = Partial<Record<(typeof LISTS)[number], string[]>>;

function listsOf(read: (name: string) => string[]): PitestFilters {
  // A pattern that a variable completes can't be known, and half a list would leave too much out.
  const isKnown = (patterns: string[]): boolean =>
    patterns.length > 0 && !patterns.some((each) => /\$[{a-z]/.test(each));
  return Object.fromEntries(
    LISTS.map((name) => [name, read(name)] as const).filter(([, list]) => isKnown(list)),
  );
}

function filtersInPom(pom: string): PitestFilters {
  const plugin = elementsOf(pom, 'plugin').filter((each) => each.includes('>pitest-maven<'));
  return listsOf((name) =>
    elementsOf(plugin.join(''), name).flatMap((list) => list.split(/<[^>]*>|[\s,]+/).filter(Boolean)),
  );
}

export function filtersInGradleScript(script: string): PitestFilters {
  const block = /\bpitest\s*\{((?:[^{}]|\{[^{}]*\})*)\}/.exec(script.replace(/^\s*\/\/.*/gm, ''))?.[1] ?? '';
  return listsOf((name) => {
    const list =
      new RegExp(String.raw`\b${name}\b[^[(\n]*[[(]((?:"[^"]*"|'[^']*'|[^\])"'])*)`).exec(block)?.[1] ?? '';
    return [...list.matchAll(/(["'])(.*?)\1/g)].map(([, , pattern = '']) => pattern);
  });
}

/** A module's own lists overrule those of the folders above it. */
export const filtersOf = (module: string, build: string): PitestFilters =>
  [...foldersUpFrom(module, build)].reduceRight<PitestFilters>(
    (outer, folder) => ({
      ...outer,
      ...filtersInPom(pomOf(folder)),
      ...filtersInGradleScript(GRADLE_SCRIPTS.map((name) => textOf(folder, name)).join('\n')),
    }),
    {},
  );

/** In PIT's patterns `*` and `?` are wildcards, and `~` starts a regular expression. */
function matches(name: string, pattern: string): boolean {
  const glob = pattern
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*\*\\\.|\*/g, (stars) => (stars === '*' ? '.*' : '(?:.*[.])?'));
  try {
    return new RegExp(`^(?:${pattern.startsWith('~') ? pattern.slice(1) : glob})$`).test(name);
  } catch {
    // Java has regular expressions that JavaScript can't read.
    return false;
  }
}

export const isLeftOut = (name: string, wanted?: string[], unwanted: string[] = []): boolean =>
  wanted?.every((pattern) => !matches(name, pattern)) === true ||
  unwanted.some((pattern) => matches(name, pattern));
