import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Copy } from '../../model/harness.js';
import type { Project, TestCommand } from '../../model/runner.js';
import { assetPath } from '../../system/assets.js';
import { quoteForShell } from '../../system/shell.js';
import { filesUnder } from '../common/dependents.js';
import { hasAny, textOf } from '../common/projects.js';

/** Commands that load or install the sources themselves. */
const LOADS_SOURCES = /test_local|load_all|devtools::|rcmdcheck|\bCMD\s+(?:check|INSTALL)|covr::/;
const LIBRARY = process.platform === 'win32' ? '"%MUTAGATE_R_LIBRARY%"' : '"$MUTAGATE_R_LIBRARY"';

export const isPackage = (directory: string): boolean => /^Package:/m.test(textOf(directory, 'DESCRIPTION'));

export const testFolderOf = (directory: string): string =>
  hasAny(directory, 'tests/testthat') || isPackage(directory) ? 'tests/testthat' : 'tests';

/** The names of the files that testthat runs. */
export function testsOf(directory: string): string[] {
  const folder = testFolderOf(directory);
  return filesUnder(directory, folder)
    .map((path) => path.slice(folder.length + 1))
    .filter((name) => /^test[^/]*\.[rR]$/.test(name))
    .filter(
      (name) => folder !== 'tests' || /\b(?:test_that|describe)\(/.test(textOf(directory, folder, name)),
    );
}

/** Tests in `tests/` itself, which `R CMD check` runs one by one: tinytest's starter, or plain `stopifnot`. */
const scriptsOf = (directory: string): string[] =>
  filesUnder(directory, 'tests').filter((path) => /^tests\/[^/]+\.[rR]$/.test(path));

export const hasTests = (directory: string): boolean =>
  testsOf(directory).length > 0 || (isPackage(directory) && scriptsOf(directory).length > 0);

export const rscript = (script: string, ...args: string[]): string =>
  ['Rscript', ...[assetPath('runtime', 'r', script), ...args].map(quoteForShell)].join(' ');

/** `library(shop)` would find the installed version, so the copy's is installed ahead of it. */
const INSTALL = `R CMD INSTALL --no-docs --no-test-load --no-byte-compile --no-lock --library=${LIBRARY} .`;

export function findTestCommand({ directory, command }: Project): TestCommand | undefined {
  if (command !== undefined)
    return {
      command,
      directory,
      ...(isPackage(directory) && !LOADS_SOURCES.test(command) && { build: INSTALL }),
    };
  if (testsOf(directory).length > 0) return { command: rscript('run-tests.R'), directory };
  if (!hasTests(directory)) return undefined;
  const scripts = scriptsOf(directory).map(
    (path) => `Rscript ${quoteForShell(path.replace('tests/', './'))}`,
  );
  // tinytest's usual starter passes, with no test run, where tinytest is not installed.
  const checks = hasAny(directory, 'inst/tinytest') ? ['Rscript -e "library(tinytest)"'] : [];
  return { command: [...checks, 'cd tests', ...scripts].join(' && '), build: INSTALL, directory };
}

const libraryOf = ({ scratch }: Pick<Copy, 'scratch'>): string => join(scratch, 'r-library');

export const createLibrary = (copy: Pick<Copy, 'scratch'>): void =>
  void mkdirSync(libraryOf(copy), { recursive: true });

export const environment = (copy: Pick<Copy, 'scratch' | 'home'>): Record<string, string> => ({
  MUTAGATE_R_LIBRARY: libraryOf(copy),
  R_LIBS: [libraryOf(copy), process.env.R_LIBS].filter(Boolean).join(delimiter),
  // renv names a package's library after the project's path, so the copy has none. It also ignores `R_LIBS`.
  ...(hasAny(copy.home.directory, 'renv/activate.R') && {
    RENV_PROJECT: copy.home.directory,
    RENV_CONFIG_EXTERNAL_LIBRARIES: [libraryOf(copy), process.env.RENV_CONFIG_EXTERNAL_LIBRARIES]
      .filter(Boolean)
      .join(','),
  }),
  // Without this, testthat skips snapshot tests.
  NOT_CRAN: process.env.NOT_CRAN ?? 'true',
});
