import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, posix } from 'node:path';
import type { Language } from '../../model/language.js';
import type { Project } from '../../model/runner.js';
import { listFiles } from '../../system/git-files.js';
import { foldersUpFrom } from '../../system/paths.js';

export const hasAny = (folder: string, ...names: string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

/** Empty if it can't be read. */
export function textOf(...path: string[]): string {
  try {
    return readFileSync(join(...path), 'utf8');
  } catch {
    return '';
  }
}

export function isOnPath(program: string): boolean {
  const names =
    process.platform === 'win32' ? ['.exe', '.cmd', '.bat'].map((end) => program + end) : [program];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => folder !== '' && hasAny(folder, ...names));
}

/**
 * Each file has one project: the folder that `rootOf` picks from those around it, nearest first; else where the run starts.
 * The user's own command always runs there.
 */
export const findProjectsBy =
  (rootOf: (around: string[], start: Project) => string | undefined): Language['findProjects'] =>
  (files, start) =>
    Promise.resolve(
      files.map((file) => {
        const around = [...foldersUpFrom(dirname(join(start.root, file)), start.root)];
        const directory = start.command === undefined ? rootOf(around, start) : undefined;
        return [
          directory === undefined || directory === start.directory ? start : { root: start.root, directory },
        ];
      }),
    );

/** The user's own command, or else the one that is found. */
export const orUsersCommand =
  (find: Language['findTestCommand']): Language['findTestCommand'] =>
  (project) =>
    project.command === undefined
      ? find(project)
      : { command: project.command, directory: project.directory };

/** The files that git sees in the project, from its own directory. */
export async function filesOf({ directory }: Project): Promise<string[]> {
  const files = await listFiles(directory, '--cached', '--others');
  return [...new Set(files)].filter((path) => existsSync(join(directory, path))).sort();
}

const stemOf = (path: string): string =>
  posix
    .basename(path)
    .replace(/\.[^.]*$/, '')
    .replace(/^\d+[-_]|^test[-_]?|[-_]?(?:tests?|spec)$/gi, '')
    .replace(/[-_]/g, '')
    .toLowerCase();

/**
 * Splits test files into those likely to kill a source's mutants, best first, and the rest. The likely ones are named
 * after it, or are part of the change.
 */
export function likeliestFirst(
  source: string,
  tests: readonly string[],
  isTouched: (test: string) => boolean,
): { likely: string[]; rest: string[] } {
  const scoreOf = (test: string): number =>
    2 * Number(stemOf(test) === stemOf(source)) + Number(isTouched(test));
  const likely = tests.filter((test) => scoreOf(test) > 0).sort((a, b) => scoreOf(b) - scoreOf(a));
  return { likely, rest: tests.filter((test) => scoreOf(test) === 0) };
}
