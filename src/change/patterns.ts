import { isAbsolute, posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import { foldersUpFrom, fromRoot, isInside, spelledFrom, withLinksResolved } from '../system/paths.js';

/** Takes a path from the repository's root. */
export type Matcher = (path: string) => boolean;

export interface Place {
  root: string;
  workingDirectory: string;
}

export const within =
  (folder: string): Matcher =>
  (path) =>
    folder === '' || path === folder || path.startsWith(`${folder}/`);

/** Matches the glob, and all that is in a folder that it matches, from `folder`. */
function globIn(folder: string, glob: string): Matcher {
  if (glob === '') return within(folder);
  // Parentheses are far more often in a folder's name than a group.
  const escaped = /[?*+@!]\(|\|/.test(glob) ? glob : glob.replace(/(?<!\\)[()]/g, '\\$&');
  const matches = picomatch([escaped, `${escaped}/**`], { dot: true, nonegate: true });
  const prefix = folder === '' ? '' : `${folder}/`;
  return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length));
}

/** A path or glob from the command line. One that names a file or a folder is never read as a glob. */
export function pathMatcher(given: string, place: Place, files: readonly string[]): Matcher {
  const absolute = spelledFrom(place.root, resolve(place.workingDirectory, given));
  const local = files.filter(within(fromRoot(place.root, place.workingDirectory)));
  const readings = [
    within(fromRoot(place.root, absolute)),
    within(fromRoot(place.root, withLinksResolved(absolute))),
    globIn(fromRoot(place.root, place.workingDirectory), fromRoot(place.workingDirectory, absolute)),
  ];
  const matcher = given === '' ? undefined : readings.find((reading) => local.some(reading));
  if (matcher) return matcher;
  if (!isInside(place.workingDirectory, absolute)) {
    throw new UserError({
      cause: `${code(given)} is outside the working directory, ${place.workingDirectory}.`,
      remedy: 'Run Mutagate from a folder that holds it.',
    });
  }
  throw new UserError({
    cause: `${code(given)} matches no file in ${place.workingDirectory}, leaving aside those that git ignores.`,
    remedy: 'Check its spelling. Paths start at the working directory.',
  });
}

/**
 * A pattern of `include` or `exclude` may come from a flag, a workflow or a config file further up, so it
 * starts at the working directory or any folder above it. As in .gitignore, a bare name matches at any depth.
 */
function patternMatcher(given: string, { root, workingDirectory }: Place): Matcher {
  const slashed = given.replace(/\\(?=[\w*.])/g, '/').replace(/(?<=.)\/$/, '');
  const whole = isAbsolute(slashed) && spelledFrom(root, slashed);
  const absolute = whole !== false && isInside(root, whole);
  const starts = absolute ? [root] : [...foldersUpFrom(workingDirectory, root)];
  const pattern = absolute ? fromRoot(root, whole) : slashed.replace(/^\//, '');
  // The folders before the first `*` may have brackets or braces in their names.
  const [, folders = '', glob = ''] = /^([^*]*\/)?(.*)$/s.exec(pattern) ?? [];
  const readings = starts.flatMap((start) => [
    within(fromRoot(root, resolve(start, pattern))),
    globIn(fromRoot(root, resolve(start, folders)), glob),
    globIn(fromRoot(root, start), slashed.includes('/') ? posix.normalize(pattern) : `**/${pattern}`),
  ]);
  return (path) => readings.some((matches) => matches(path));
}

const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);

export class PatternList {
  private readonly wanted: { pattern: string; matches: Matcher }[];
  private readonly takenBack: Matcher[];
  private readonly exactPaths: Set<string>;

  constructor(patterns: readonly string[], place: Place) {
    const starts = [...foldersUpFrom(place.workingDirectory, place.root)];
    this.exactPaths = new Set(
      patterns.flatMap((pattern) =>
        starts.map((start) => fromRoot(place.root, spelledFrom(place.root, resolve(start, pattern)))),
      ),
    );
    this.wanted = patterns
      .filter((pattern) => !isNegated(pattern))
      .map((pattern) => ({ pattern, matches: patternMatcher(pattern, place) }));
    this.takenBack = patterns.filter(isNegated).map((pattern) => patternMatcher(pattern.slice(1), place));
  }

  get narrows(): boolean {
    return this.wanted.length > 0;
  }

  namesExactly(path: string): boolean {
    return this.exactPaths.has(path);
  }

  /** Whether a `!pattern` matches. */
  takesBack(path: string): boolean {
    return this.takenBack.some((matches) => matches(path));
  }

  /** The patterns that match; none, if the path is taken back. */
  matching(path: string): string[] {
    if (this.takesBack(path)) return [];
    return this.wanted.filter(({ matches }) => matches(path)).map(({ pattern }) => pattern);
  }
}
