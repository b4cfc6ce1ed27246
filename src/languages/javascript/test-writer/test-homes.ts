import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { TestedMutant } from '../../../model/mutant.js';
import { pathsOfTestFile } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import type { SearchRequest } from '../../../model/test-writer.js';
import { readSourceFile } from '../../../system/text-file.js';
import { dialectOf, isTypeScript } from '../syntax/dialect.js';
import type { Modules } from './modules.js';
import { readTestFile, type TestFile } from './test-file.js';

/** A file that a new test can go into, and the one whose style it follows: itself, unless it is new. */
export interface Home {
  file: TestFile;
  model: TestFile;
}

export function stemOf(path: string): string {
  const [stem = ''] = posix.basename(path).split('.');
  return stem === 'index' && posix.dirname(path) !== '.' ? posix.basename(posix.dirname(path)) : stem;
}

/** Knows where an author would put the test for a finding. */
export class TestHomes {
  private readonly homes = new Map<string, Home | undefined>();

  constructor(
    private readonly request: SearchRequest,
    private readonly modules: Modules,
    private readonly testFiles: readonly string[],
  ) {}

  /** The best first. */
  async homesFor(source: SourceFile, mutants: readonly TestedMutant[]): Promise<Home[]> {
    const inFile = this.request.mutants.filter(({ file }) => file === source.path);
    const nearby = inFile.filter(({ definition }) => mutants.some((each) => each.definition === definition));
    const isNamesake = (path: string): boolean => stemOf(path) === stemOf(source.path);
    const reaching = (some: readonly TestedMutant[]): string[] =>
      [
        ...some.flatMap(({ verdict }) => verdict.coveredBy?.map(({ file }) => file) ?? []),
        ...some.flatMap(({ verdict }) => verdict.reachedFrom ?? []),
      ].sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)));
    const open = (paths: readonly string[]): Home[] =>
      [...new Set(paths.flatMap(pathsOfTestFile))]
        .filter((path) => dialectOf(path) && !this.request.files.some((file) => file.path === path))
        .slice(0, 6)
        .flatMap((path) => this.open(path) ?? []);

    const near = open([...reaching(mutants), ...reaching(nearby)]);
    if (near.length > 0) return near;
    const related = await this.request.session.relatedTo([source.path]);
    const exported = this.modules.outline(source.path)?.exports;
    const testsIt = ({ file }: Home): boolean =>
      isNamesake(file.source.path) || file.calls.some(({ path }) => path.some((name) => exported?.has(name)));
    const existing = open([...related.filter(isNamesake), ...reaching(inFile), ...related]).filter(testsIt);
    // Only Vite can serve a test file that is not on disk.
    if (existing.length > 0 || this.request.runner !== 'vitest') return existing.slice(0, 1);
    return [this.newHome(source) ?? []].flat();
  }

  private open(path: string): Home | undefined {
    if (!this.homes.has(path)) {
      try {
        const file = readTestFile(readSourceFile(this.request.project.root, path));
        this.homes.set(path, { file, model: file });
      } catch {
        // The test framework may read syntax that the parser here does not.
        this.homes.set(path, undefined);
      }
    }
    return this.homes.get(path);
  }

  /** Placed and named like the nearest test file. */
  private newHome(source: SourceFile): Home | undefined {
    const nearness = (path: string): number =>
      -posix.relative(posix.dirname(source.path), path).split('/').length;
    const tests = this.testFiles.flatMap(pathsOfTestFile).filter((path) => dialectOf(path));
    const [nearest] = tests.sort((a, b) => nearness(b) - nearness(a) || (a < b ? -1 : 1));
    const model = nearest === undefined ? undefined : this.open(nearest)?.file;
    if (!model) return undefined;
    const path = posix.join(
      this.folderFor(source, model),
      stemOf(source.path) + suffixOf(model.source.path, source),
    );
    if (existsSync(join(this.request.project.root, path))) return this.open(path);
    if (!this.homes.has(path))
      this.homes.set(path, { file: readTestFile({ path, text: '', encoding: 'utf8' }), model });
    return this.homes.get(path);
  }

  private folderFor(source: SourceFile, { source: { path }, specifiers }: TestFile): string {
    const folder = posix.dirname(path);
    const subjects = specifiers.flatMap((specifier) => this.modules.resolve(path, specifier) ?? []);
    const subject = subjects.find((each) => stemOf(each) === stemOf(path)) ?? subjects[0];
    const route = subject === undefined ? undefined : posix.relative(posix.dirname(subject), folder);
    const isBeside = route === '' ? !/(^|\/)(tests?|specs?)$/.test(folder) : route === '__tests__';
    return isBeside ? posix.join(posix.dirname(source.path), route ?? '') : folder;
  }
}

function suffixOf(testPath: string, source: SourceFile): string {
  const [, mark = '', extension = ''] = /([._-](?:test|spec))?(\.\w+)$/.exec(testPath) ?? [];
  return (
    mark + (isTypeScript(source.path) === isTypeScript(testPath) ? extension.replace(/x$/, '') : extension)
  );
}
