import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Project, TestCommand } from '../../../model/runner.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny, isOnPath } from '../../common/projects.js';
import { frameworkOf, pythonFor } from './interpreter.js';
import { hasPytestSettings, testFilesOf } from './layout.js';

export const isDjango = (project: Project): boolean =>
  frameworkOf(project) === 'unittest' && hasAny(project.directory, 'manage.py');

const PYTEST_FINDS = /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/;

function pytestArguments(project: Project, chosen?: readonly string[]): string[] {
  // A file that is named outright runs even where `testpaths`, `--ignore` or `collect_ignore` leave it out.
  if (chosen) return ['-o', `python_files=${chosen.map((path) => JSON.stringify(path)).join(' ')}`];
  // With no settings, pytest overlooks a file such as `tests.py`.
  const files = testFilesOf(project);
  const needsNames = !hasPytestSettings(project) && !files.some((path) => PYTEST_FINDS.test(path));
  return needsNames ? files : [];
}

/** Discovery enters only packages, and by default takes only `test*.py`. */
function unittestArguments(project: Project): string[] {
  const files = testFilesOf(project);
  const isReached = (path: string, start: string): boolean => {
    const folder = posix.dirname(path);
    return (
      folder === start ||
      (folder !== '.' && hasAny(project.directory, `${folder}/__init__.py`) && isReached(folder, start))
    );
  };
  const start = ['.', ...new Set(files.map((path) => posix.dirname(path)))].find((folder) =>
    files.every((path) => isReached(path, folder) && posix.basename(path).startsWith('test')),
  );
  const isPackage = start !== '.' && hasAny(project.directory, `${start}/__init__.py`);
  if (start === undefined || isPackage)
    return ['-m', 'unittest', '-f', ...files.map((path) => moduleOf(project, path))];
  return ['-m', 'unittest', 'discover', '-f', '-s', start];
}

/** The name by which a test file is imported. */
export function moduleOf({ directory }: Project, path: string): string {
  const isBelowRoot = /^src\/[^/]+\//.test(path) && !hasAny(directory, 'src/__init__.py');
  return path.slice(isBelowRoot ? 'src/'.length : 0, -'.py'.length).replaceAll('/', '.');
}

/** What follows the interpreter to run these test files, or all, up to the first failure. */
export function testArguments(project: Project, files?: readonly string[]): string[] {
  if (frameworkOf(project) === 'pytest')
    return ['-m', 'pytest', '-x', '-q', ...pytestArguments(project, files)];
  const modules = files?.map((path) => moduleOf(project, path));
  if (isDjango(project)) return ['manage.py', 'test', '--noinput', '--failfast', ...(modules ?? [])];
  return modules ? ['-m', 'unittest', '-f', ...modules] : unittestArguments(project);
}

export const commandWith = (project: Project, args: readonly string[]): TestCommand => ({
  command: [pythonFor(project), ...args].map(quoteForShell).join(' '),
  directory: project.directory,
});

export function findTestCommand(project: Project): TestCommand | undefined {
  const hasTests = testFilesOf(project).length > 0 || hasPytestSettings(project);
  return hasTests ? commandWith(project, testArguments(project)) : undefined;
}

/** The last words of pytest, unittest or Django. A test may print such a line too, but not last. */
export const readOutput = (output: string): 'no-tests' | undefined =>
  /(?:^|\n)(?:=* ?no tests ran in .*|Ran 0 tests in .*\s+(?:OK|NO TESTS RAN)(?:\s+(?:Found 0|System check).*)*)\s*$/.test(
    output,
  )
    ? 'no-tests'
    : undefined;

const COMPILE = "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

/** Tests that fail with a `SyntaxError` may be testing a parser, so only compiling the file tells. */
export function syntaxCheck(path: string, output: string, project: Project): string | undefined {
  if (!/\b(?:Syntax|Indentation|Tab)Error\b/.test(output)) return undefined;
  // An older Python than the project's would reject its syntax.
  const python = pythonFor(project);
  if (!existsSync(python) && !isOnPath(python)) return undefined;
  return [python, '-I', '-c', COMPILE, path].map(quoteForShell).join(' ');
}
