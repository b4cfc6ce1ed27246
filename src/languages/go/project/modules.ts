import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project, TestCommand } from '../../../model/runner.js';
import { fromRoot, isInside } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny, textOf } from '../../common/projects.js';

/** The folders of the modules that the folder's `go.work` uses. */
export function workspaceModules(folder: string): string[] {
  if (process.env.GOWORK === 'off') return [];
  const text = textOf(folder, 'go.work').replace(/\/\/.*/g, '');
  return [...text.matchAll(/^\s*use\s*(?:\(([^)]*)\)|(.+))/gm)]
    .flatMap(([, list, one]) => (list ?? one ?? '').split('\n'))
    .map((line) => line.trim().replace(/^["`]|["`]$/g, ''))
    .filter(Boolean)
    .map((path) => resolve(folder, path));
}

/** The nearest module, or the workspace that uses it: the tests of the other modules there may cover it too. */
export function projectFolder(around: string[]): string | undefined {
  const module = around.find((folder) => hasAny(folder, 'go.mod'));
  const workspace = around.find((folder) => hasAny(folder, 'go.work'));
  return module && workspace && workspaceModules(workspace).includes(module) ? workspace : module;
}

function modulesOf({ root, directory }: Project): string[] {
  const used = workspaceModules(directory).filter((folder) => isInside(root, folder));
  return used.length > 0 ? used : [directory];
}

/** What names all of the project's packages to the go command, in the project's directory. */
export const patternsOf = (project: Project): string[] =>
  modulesOf(project).map((folder) =>
    ['.', fromRoot(project.directory, folder), '...'].filter(Boolean).join('/'),
  );

function holdsTests(folder: string): boolean {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !/^(?:[._]|(?:testdata|vendor|node_modules)$)/.test(name),
  );
  return (
    entries.some(({ name }) => name.endsWith('_test.go')) ||
    entries.some(
      (entry) =>
        entry.isDirectory() &&
        !hasAny(join(folder, entry.name), 'go.mod') &&
        holdsTests(join(folder, entry.name)),
    )
  );
}

export function findTestCommand(project: Project): TestCommand | undefined {
  if (!modulesOf(project).some((folder) => hasAny(folder, '.') && holdsTests(folder))) return undefined;
  const command = `go test -failfast ${patternsOf(project).map(quoteForShell).join(' ')}`;
  return { command, directory: project.directory };
}
