import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { testEnvironment } from '../../../system/test-process.js';
import { hasAny, isOnPath } from '../../common/projects.js';
import { hasPytestSettings, mentionsPytest, oncePerProject, testFilesOf, wantsPytest } from './layout.js';

const IS_WINDOWS = process.platform === 'win32';
const LOOK_UP_MS = 30_000;
const LOCAL_NAMES = ['.venv', 'venv', 'env', '.env', '.virtualenv'];
/** Tools that keep environments outside the project, and how each tells where. */
const MANAGERS = [
  { lock: 'poetry.lock', program: 'poetry', args: ['env', 'info', '--path'] },
  { lock: 'Pipfile', program: 'pipenv', args: ['--venv'] },
];

export const programsIn = (environment: string): string => join(environment, IS_WINDOWS ? 'Scripts' : 'bin');
const pythonIn = (environment: string): string =>
  join(programsIn(environment), IS_WINDOWS ? 'python.exe' : 'python');

function ask(program: string, args: string[], cwd: string): string | undefined {
  const env = testEnvironment([], { PYTHONDONTWRITEBYTECODE: '1', PYTHONIOENCODING: 'utf-8' });
  const { status, stdout } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: LOOK_UP_MS });
  return status === 0 ? stdout.trim() : undefined;
}

/** The project's own virtual environment, or else the active one. */
export const virtualEnvironmentOf = oncePerProject(({ root, directory }): string | undefined => {
  const { VIRTUAL_ENV, UV_PROJECT_ENVIRONMENT } = process.env;
  const around = [...foldersUpFrom(directory, root)];
  const works = (folder?: string): boolean => !!folder && existsSync(pythonIn(folder));
  const names = [UV_PROJECT_ENVIRONMENT || [], LOCAL_NAMES].flat();
  const local = around.flatMap((folder) => names.map((name) => resolve(folder, name))).filter(works);
  // Of several in the repository, the user has chosen the active one.
  const found = local.find((folder) => folder === VIRTUAL_ENV) ?? [...local, VIRTUAL_ENV].find(works);
  if (found) return found;
  return MANAGERS.filter(({ lock, program }) => hasAny(directory, lock) && isOnPath(program))
    .map(({ program, args }) => ask(program, args, directory))
    .find(works);
});

/** Looked up at home, and once: a version manager's shim is slow, and may choose another version in a copy. */
const systemPythonOf = oncePerProject(({ directory }): string => {
  const names = IS_WINDOWS ? ['python', 'py'] : ['python3', 'python'];
  // On Windows, `python` may only open the Store, and a path is printed in the code page.
  for (const name of names.filter(isOnPath)) {
    const path = ask(name, ['-I', '-X', 'utf8', '-c', 'import sys; print(sys.executable)'], directory);
    if (path) return path;
  }
  return names.find(isOnPath) ?? 'python3';
});

/** The path or name of the interpreter that runs the project's tests. */
export function pythonFor(project: Project): string {
  const environment = virtualEnvironmentOf(project);
  return environment ? pythonIn(environment) : systemPythonOf(project);
}

function hasPytest(project: Project): boolean {
  const check = 'import importlib.util, sys; sys.exit(not importlib.util.find_spec("pytest"))';
  return ask(pythonFor(project), ['-c', check], project.directory) !== undefined;
}

/** Django's `manage.py test` counts as unittest. */
export const frameworkOf = oncePerProject((project): 'pytest' | 'unittest' => {
  const { command = '', directory } = project;
  if (/\bpy\.?test\b/.test(command)) return 'pytest';
  if (/\bunittest\b|\bmanage\.py\b/.test(command)) return 'unittest';
  const isConfigured = hasPytestSettings(project);
  if (hasAny(directory, 'manage.py') && !isConfigured && !hasAny(directory, 'conftest.py')) return 'unittest';
  if (isConfigured || testFilesOf(project).some((path) => wantsPytest(directory, path))) return 'pytest';
  return mentionsPytest(project) && hasPytest(project) ? 'pytest' : 'unittest';
});
