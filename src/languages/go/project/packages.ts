import { join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { fromRoot } from '../../../system/paths.js';
import { enforce, startTestProcess } from '../../../system/test-process.js';
import { patternsOf } from './modules.js';
import { tagsOf } from './toolchain.js';

export interface GoPackage {
  importPath: string;
  name: string;
  /** From the repository's root, like the files. */
  folder: string;
  /** Those that this machine's build has. */
  files: string[];
  /** Those that it leaves out. */
  otherFiles: string[];
  testFiles: string[];
  /** The import paths of all that its test binary holds, itself too. */
  links: Set<string>;
  /** What it and its tests import themselves. */
  imports: string[];
}

type FileList = 'GoFiles' | 'CgoFiles' | 'IgnoredGoFiles' | 'TestGoFiles' | 'XTestGoFiles';
type Listed = Record<'Dir' | 'ImportPath' | 'Name', string> &
  Partial<Record<FileList | 'Imports' | 'TestImports' | 'XTestImports' | 'Deps', string[]>>;

/** What the user's own command adds to a build, beyond `GOFLAGS`. */
export function buildFlags({ project }: Pick<Copy, 'project'>): string[] {
  if (project.command === undefined) return [];
  return [`-tags=${tagsOf(project).join(',')}`, ...(project.command.match(/(?<=\s)-race\b/) ?? [])];
}

/** Runs the go command in the copy's project. `output` is the end of all that it printed. */
export async function runGo(
  copy: Copy,
  args: string[],
  timeMs: number,
): Promise<{ isOk: boolean; stdout: string; output: string }> {
  let stdout = '';
  const onOutput = (text: string): void => void (stdout += text);
  const child = startTestProcess('go', {
    args,
    cwd: copy.project.directory,
    env: copy.environment(),
    onOutput,
  });
  const release = enforce(child.pid, { timeMs, memoryBytes: Infinity }, () => child.kill());
  const exitCode = await child.exitCode.finally(release);
  return { isOk: exitCode === 0, stdout, output: child.output() };
}

/** The project's packages. None if the go command can't list them. */
export async function listPackages(copy: Copy, timeMs: number): Promise<GoPackage[]> {
  const { isOk, stdout } = await runGo(
    copy,
    ['list', '-e', '-json', ...buildFlags(copy), ...patternsOf(copy.project)],
    timeMs,
  );
  if (!isOk) return [];
  const listed = (JSON.parse(`[${stdout.replace(/^\}\r?\n(?=\{)/gm, '},')}]`) as Listed[]).filter(
    ({ Dir }) => Dir,
  );
  const dependencies = new Map(listed.map(({ ImportPath, Deps = [] }) => [ImportPath, Deps]));
  return listed.map((each) => {
    const files = (...lists: FileList[]): string[] =>
      lists
        .flatMap((list) => each[list] ?? [])
        .map((name) => fromRoot(copy.project.root, join(each.Dir, name)));
    const forTests = [...(each.TestImports ?? []), ...(each.XTestImports ?? [])];
    return {
      importPath: each.ImportPath,
      name: each.Name,
      folder: fromRoot(copy.project.root, each.Dir),
      files: files('GoFiles', 'CgoFiles'),
      otherFiles: files('IgnoredGoFiles'),
      testFiles: files('TestGoFiles', 'XTestGoFiles'),
      links: new Set(
        [each.ImportPath, ...forTests].flatMap((path) => [path, ...(dependencies.get(path) ?? [])]),
      ),
      imports: [...(each.Imports ?? []), ...forTests],
    };
  });
}
