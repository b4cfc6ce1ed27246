import { realpathSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import { foldersUpFrom, fromRoot, isInside, withSlashes } from '../system/paths.js';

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
  // Parentheses are far more often in a folder's name than a group.
  const escaped = /[?*+@!]\(|\|/.test(glob) ? glob : glob.replace(/(?<!\\)[()]/g, '\\$&');
  const matches = picomatch([escaped, `${escaped}/**`], { dot: true, nonegate: true });
  const prefix = folder === '' ? '' : `${folder}/`;
  return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length));
}

/** A path or glob from the command line. One that names a file or a folder is never read as a glob. */
export function pathMatcher(given: string, place: Place, files: readonly string[]): Matcher {
  const absolute = resolve(place.workingDirectory, given);
  const local = files.filter(within(fromRoot(place.root, place.workingDirectory)));
  const readings = [
    within(fromRoot(place.root, absolute)),
    within(fromRoot(place.root, withLinksResolved(absolute))),
    globIn(fromRoot(place.root, place.workingDirectory), fromRoot(place.workingDirectory, absolute) || '**'),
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

function withLinksResolved(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/**
 * An `include` or `exclude` pattern. It may come from a flag, a workflow or a config file further up, so it
 * starts at the working directory or any folder above it. As in .gitignore, a bare name matches at any depth.
 */
export function patternMatcher(given: string, place: Place): Matcher {
  const slashed = withSlashes(given).replace(/\\(?=[\w*.])/g, '/');
  const inRepository = isInside(place.root, resolve(place.workingDirectory, slashed));
  const rooted =
    resolve(slashed) === resolve(place.workingDirectory, slashed) && slashed.includes(place.root);
  const pattern = posix
    .normalize(inRepository && rooted ? `/${fromRoot(place.root, slashed)}` : slashed)
    .replace(/^\/|\/$/g, '');
  const anywhere = !slashed.replace(/\/$/, '').includes('/');

  const folders = [...foldersUpFrom(place.workingDirectory, place.root)].map((at) =>
    fromRoot(place.root, at),
  );
  const readings = folders.flatMap((folder) => {
    const [, up = '', rest = ''] = /^((?:\.\.\/)*)(.*)$/s.exec(pattern) ?? [];
    const start = posix.join(folder, up).replace(/^\.\/?$|\/$/, '');
    if (rest === '' || rest === '.') return [within(start)];
    const literalFolder = /^[^*]+(?=\/[^/]*\*)/.exec(rest)?.[0];
    return [
      within(posix.join(start, rest)),
      globIn(start, anywhere ? `**/${rest}` : rest),
      ...(literalFolder
        ? [globIn(posix.join(start, literalFolder), rest.slice(literalFolder.length + 1))]
        : []),
    ];
  });
  return (path) => readings.some((matches) => matches(path));
}
