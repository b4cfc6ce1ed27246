import { existsSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import type { TestedMutant } from '../../../model/mutant.js';
import type { Project } from '../../../model/runner.js';
import { hasAny, textOf } from '../../common/projects.js';
import { testFilesOf } from '../project/layout.js';

const MOST_FILES_FOR_A_SOURCE = 4;

export interface TestHomes {
  /** The test files to learn from, likeliest first. */
  related: string[];
  /** The one that is named after the source. It may not exist yet. */
  namesake: string;
}

const stemOf = (path: string): string =>
  posix.basename(path.replace(/\/__init__\.py$/, ''), '.py').replace(/^_+|_+$/g, '');

const subjectOf = (test: string): string => stemOf(test).replace(/^tests?_*|_tests?$/g, '');

/** How many folder names two paths share, less those that only the test's has. */
function kinship(test: string, source: string): number {
  const folders = posix.dirname(source).split('/');
  const own = posix.dirname(test).split('/');
  return own.reduce((sum, name) => sum + (folders.includes(name) ? 1 : /^tests?$/.test(name) ? 0 : -0.1), 0);
}

/** All paths are from the repository's root. */
export function findTestHomes(
  project: Project,
  source: string,
  mutants: readonly TestedMutant[],
  touched: readonly string[],
): TestHomes {
  const folder = relative(project.root, project.directory).replaceAll(sep, '/');
  const tests = testFilesOf(project)
    .map((path) => posix.join(folder, path))
    .sort((a, b) => kinship(b, source) - kinship(a, source));
  const stem = stemOf(source);
  const names = new Set(
    mutants.flatMap(({ definition }) => definition.split('.')).filter((name) => /^[^_]/.test(name)),
  );
  const reaching = mutants.flatMap(({ verdict }) => [
    ...new Set([
      ...(verdict.coveredBy ?? []).map(({ file }) => file),
      ...(verdict.reachedFrom ?? []).slice(0, 1),
    ]),
  ]);
  const scoreOf = (test: string): number => {
    const words = new Set(textOf(project.root, test).match(/\w+/g));
    const share = (count: number, all: number): number => count / Math.max(1, all);
    const evidence =
      8 * Number(subjectOf(test) === stem) +
      4 * share(reaching.filter((file) => file === test).length, mutants.length) +
      3 * share([...names].filter((name) => words.has(name)).length, names.size) +
      Number(words.has(stem));
    return evidence * (touched.includes(test) ? 1.5 : 1);
  };
  const scored = tests.map((test) => ({ test, score: scoreOf(test) })).sort((a, b) => b.score - a.score);
  const related = scored
    .filter(({ score }, index) => index === 0 || score > 0)
    .slice(0, MOST_FILES_FOR_A_SOURCE)
    .map(({ test }) => test);
  const isOnlyFile = (test: string): boolean => subjectOf(test) === '' && test === related[0];
  const namesake = related.find((test) => subjectOf(test) === stem) ?? related.find(isOnlyFile);
  return { related, namesake: namesake ?? newFileFor(stem, tests[0], project, folder) };
}

function newFileFor(stem: string, nearest: string | undefined, project: Project, folder: string): string {
  const home = nearest
    ? posix.dirname(nearest)
    : posix.join(folder, hasAny(project.directory, 'test') ? 'test' : 'tests');
  const pathFor = (name: string): string =>
    posix.join(home, nearest?.endsWith('_test.py') ? `${name}_test.py` : `test_${name}.py`);
  return existsSync(join(project.root, pathFor(stem))) ? pathFor(`${stem}_cases`) : pathFor(stem);
}
