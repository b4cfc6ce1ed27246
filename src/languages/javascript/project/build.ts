import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Build, Project } from '../../../model/runner.js';
import { listFiles } from '../../../system/git-files.js';
import { foldersUpFrom, fromRoot, isInside } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { ImportGraph } from './import-graph.js';
import { readManifest } from './packages.js';
import { findTestCommand } from './test-command.js';

const OUTPUT_FOLDERS = ['dist', 'build', 'lib', 'out', 'cjs', 'esm'];
const TEST_FILE =
  /(^|[/._-])(tests?|spec|__tests__)[/._-].*\.[cm]?[jt]sx?$|(^|[/._-])(tests?|spec)\.[cm]?[jt]sx?$/;

/** The scripts in the folders that a package's build may have made of the source. */
function outputsOf(folder: string, source: string): string[] {
  return OUTPUT_FOLDERS.map((name) => join(folder, name))
    .filter((output) => existsSync(output) && !isInside(output, source))
    .flatMap((output) =>
      readdirSync(output, { recursive: true, encoding: 'utf8' }).map((name) => join(output, name)),
    )
    .filter((path) => /\.[cm]?js$/.test(basename(path)));
}

/** What must run before the project's tests can see a change to these sources. */
export async function findBuild(project: Project, sources: readonly string[]): Promise<Build | undefined> {
  const { root, directory } = project;
  const scripted = findTestCommand(project)?.build;
  const packages = new Map<string, string[]>();
  for (const source of sources.map((path) => join(root, path))) {
    const folder = [...foldersUpFrom(dirname(source), root)].find((each) => readManifest(each));
    const isBuilt = folder && (readManifest(folder)?.scripts?.build || (folder === directory && scripted));
    if (isBuilt && !packages.has(folder)) packages.set(folder, outputsOf(folder, source));
  }

  const graph = new ImportGraph(root, { aliasesAreOpaque: false });
  const hasOutput = [...packages.values()].some((outputs) => outputs.length > 0);
  const files = hasOutput ? await listFiles(directory, '--cached', '--others') : [];
  const tests = files.filter((path) => TEST_FILE.test(path)).map((path) => join(directory, path));
  const used = [...packages].filter(
    ([, outputs]) => graph.distance(tests, new Set(outputs)).direct !== undefined,
  );
  const added = used
    .filter(([folder]) => !(folder === directory && scripted))
    .map(([folder]) => `npm run build --prefix ${quoteForShell(fromRoot(directory, folder) || '.')}`);
  const command = [...added, scripted ?? []].flat().join(' && ');
  return command ? { command, isImported: used.length > 0 } : undefined;
}
