import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join, posix } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';
import { isTest } from '../test-files.js';

export const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', 'manage.py'];
const WEAKER_SIGNS = ['pytest.ini', 'pytest.toml', 'tox.ini', 'requirements.txt'];
const PYTEST_FILES = ['pytest.toml', '.pytest.toml', 'pytest.ini', '.pytest.ini'];
const PYTEST_SECTIONS: [file: string, section: RegExp][] = [
  ['pyproject.toml', /^\[tool\.pytest/m],
  ['tox.ini', /^\[pytest\]/m],
  ['setup.cfg', /^\[tool:pytest\]/m],
];
const NOT_SEARCHED = /^(?:\..*|node_modules|__pycache__|site-packages|build|dist|.*\.egg(?:-info)?)$/;
/** How setuptools and Poetry name the folder that holds the packages. */
const PACKAGE_FOLDER = /(?:\bwhere|\bfrom|["']{2}|^\s+)\s*[=:]\s*\[?\s*["']?([\w./-]+)/gm;

export function oncePerProject<Value>(find: (project: Project) => Value): (project: Project) => Value {
  const known = new WeakMap<Project, Value>();
  return (project) => {
    if (!known.has(project)) known.set(project, find(project));
    return known.get(project) as Value;
  };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** From the folder, with `/`. Virtual environments are left out. */
function* pythonFilesIn(folder: string, below = ''): Generator<string> {
  const entries = entriesOf(join(folder, below));
  if (below !== '' && entries.some(({ name }) => name === 'pyvenv.cfg' || name === 'conda-meta')) return;
  for (const entry of entries) {
    const path = posix.join(below, entry.name);
    if (entry.isDirectory() && !NOT_SEARCHED.test(entry.name)) yield* pythonFilesIn(folder, path);
    else if (entry.name.endsWith('.py')) yield path;
  }
}

/** From the project's directory. */
export const testFilesOf = oncePerProject(({ directory }) =>
  [...pythonFilesIn(directory)].filter(isTest).sort(),
);

function hasTests(folder: string): boolean {
  for (const path of pythonFilesIn(folder)) if (isTest(path)) return true;
  return false;
}

/** The nearest folder with a manifest and tests. With no manifest, the nearest that has tests and is no package. */
export function rootAmong(around: readonly string[]): string | undefined {
  const marked = (names: string[]): string | undefined =>
    around.find((folder) => hasAny(folder, ...names) && !hasAny(folder, '__init__.py') && hasTests(folder));
  const unmarked = (): string | undefined =>
    around.find(
      (folder) => hasAny(folder, 'tests', 'test') && !hasAny(folder, '__init__.py') && hasTests(folder),
    );
  return marked([...MANIFESTS, ...WEAKER_SIGNS]) ?? unmarked();
}

export const hasPytestSettings = oncePerProject(({ root, directory }) =>
  [...foldersUpFrom(directory, root)].some(
    (folder) =>
      hasAny(folder, ...PYTEST_FILES) ||
      PYTEST_SECTIONS.some(([file, section]) => section.test(textOf(folder, file))),
  ),
);

/** Whether unittest would miss some of the file's tests. */
export const wantsPytest = (directory: string, path: string): boolean =>
  /^\s*(?:import|from) pytest\b|^(?:async )?def test(?!_suite\b)|^class Test\w*(?:\((?:object)?\))?:/m.test(
    textOf(directory, path),
  );

export const mentionsPytest = ({ directory }: Project): boolean =>
  entriesOf(directory).some(
    ({ name }) =>
      name === 'conftest.py' ||
      (/requirements.*\.(?:txt|in)$|^(?:pyproject\.toml|setup\.(?:py|cfg)|tox\.ini|Pipfile)$/.test(name) &&
        /\bpytest\b/.test(textOf(directory, name))),
  );

/** The folders from which the project's packages are imported once it is installed. */
export const importRootsOf = oncePerProject(({ directory }): string[] => {
  const manifests = ['pyproject.toml', 'setup.cfg', 'setup.py'].map((name) => textOf(directory, name));
  const named = [...manifests.join('\n').matchAll(PACKAGE_FOLDER)].map(([, folder = '']) => folder);
  const folders = [...named, 'src'].map((name) => join(directory, name));
  return [
    ...new Set([...folders.filter((each) => existsSync(each) && !hasAny(each, '__init__.py')), directory]),
  ];
});
