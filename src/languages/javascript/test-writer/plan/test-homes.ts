import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { TestedMutant } from '../../../../model/mutant.js';
import { pathsOfTestFile } from '../../../../model/runner.js';
import type { SourceFile } from '../../../../model/source.js';
import type { SearchRequest } from '../../../../model/test-writer.js';
import { readSourceFile } from '../../../../system/text-file.js';
import { dialectOf, isTypeScript } from '../../syntax/dialect.js';
import type { Modules } from '../read/modules.js';
import { readTestFile, type TestFile } from '../read/test-file.js';

/** A file that a new test can go into, and the one whose style it follows: itself, unless it is new. */
export interface Home {
  file: TestFile;
  model: TestFile;
}

const MOST_HOMES = 3;

export function stemOf(path: string): string {
  const [stem = ''] = posix.basename(path).split('.');
  return stem === 'index' && posix.dirname(path) !== '.' ? posix.basename(posix.dirname(path)) : stem;
}

/** Knows where an author would put the test for a finding. */
export class TestHomes {
  private readonly homes = new Map<string, Home | undefined>();
  private readonly related = new Map<string, Promise<string[]>>();
  private readonly words = new Map<string, Set<string>>();

  constructor(
    private readonly request: SearchRequest,
    private readonly modules: Modules,
    private readonly testFiles: readonly string[],
  ) {}

  /** The test files that run the mutants' code or its neighbours, the best first; else where such a test belongs. */
  async homesFor(
    source: SourceFile,
    mutants: readonly TestedMutant[],
    names: readonly string[],
  ): Promise<Home[]> {
    const inFile = this.request.mutants.filter(({ file }) => file === source.path);
    const nearby = inFile.filter(
      ({ definition }) => definition && mutants.some((each) => each.definition === definition),
    );
    const covering = (some: readonly TestedMutant[]): string[] =>
      this.bestFirst(
        some.flatMap(({ verdict }) => verdict.coveredBy?.map(({ file }) => file) ?? []),
        source,
        names,
      );
    const near = this.openFirst([...covering(mutants), ...covering(nearby)]);
    if (near.length > 0) return near;

    const exported = [...(this.modules.outline(source.path)?.exports.keys() ?? [])];
    const related = this.bestFirst(await this.relatedTo(source), source, [...names, ...exported]);
    const isLoaded = inFile.some(({ verdict }) => verdict.reachedFrom?.length);
    const testsIt = ({ file }: Home): boolean =>
      isLoaded ||
      stemOf(file.source.path) === stemOf(source.path) ||
      file.calls.some(({ path }) => path.some((name) => name !== 'default' && exported.includes(name)));
    const existing = this.openFirst([...covering(inFile).slice(0, 1), ...related]).filter(testsIt);
    return existing.length > 0 ? existing : [this.newHome(source) ?? []].flat();
  }

  /** More test files to learn from. */
  async othersFor(
    source: SourceFile,
    names: readonly string[],
    taken: ReadonlyMap<TestFile, unknown>,
  ): Promise<Home[]> {
    const paths = this.bestFirst(await this.relatedTo(source), source, names);
    return this.openFirst(
      paths.filter((path) => ![...taken.keys()].some((file) => file.source.path === path)),
    );
  }

  private relatedTo({ path }: SourceFile): Promise<string[]> {
    if (!this.related.has(path)) this.related.set(path, this.request.session.relatedTo([path]));
    return this.related.get(path) ?? Promise.resolve([]);
  }

  /** The namesake, then those that the change touches, that speak of the code, or that are in use already. */
  private bestFirst(files: readonly string[], source: SourceFile, names: readonly string[]): string[] {
    const paths = [...new Set(files)].flatMap(pathsOfTestFile).filter((path) => dialectOf(path));
    const words = names.map((name) => name.toLowerCase());
    const worth = (path: string): number => {
      const stem = stemOf(path).toLowerCase();
      const mentions = words.filter((word) => this.wordsIn(path).has(word)).length;
      return (
        4 * Number(stem === stemOf(source.path).toLowerCase()) +
        2 * Number(words.includes(stem.replace(/\W/g, ''))) +
        2 * Number(this.request.touched.includes(path)) +
        Number(this.homes.has(path)) / 2 +
        (3 * mentions) / (words.length + 1)
      );
    };
    const worths = new Map(paths.map((path) => [path, worth(path)]));
    return [...worths].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([path]) => path);
  }

  private wordsIn(path: string): Set<string> {
    if (!this.words.has(path)) {
      const text = readFileSync(join(this.request.project.root, path), 'utf8');
      this.words.set(path, new Set(text.toLowerCase().split(/\W+/)));
    }
    return this.words.get(path) ?? new Set();
  }

  private openFirst(paths: readonly string[]): Home[] {
    return [...new Set(paths)]
      .filter((path) => !this.request.files.some((file) => file.path === path))
      .slice(0, MOST_HOMES)
      .flatMap((path) => this.open(path) ?? []);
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
