import { textOf } from '../../common/projects.js';
import type { GoPackage } from '../project/packages.js';

const RUNS_GO = /"(?:go|make)"\s*,|\bgo (?:build|run|install) |gexec\.Build|GoToolPath|\/testscript"/;
const WRITES = /\b(?:os|ioutil)\.(?:WriteFile|Create|Mkdir|MkdirAll|OpenFile|Remove|RemoveAll|Rename)\(/;
const VARIABLES = /^var \(\r?\n([^]*?)^\)|^var (.*)/gm;
const NEVER_CHANGES = /= (?:regexp\.MustCompile|errors\.New|fmt\.Errorf|strings\.NewReplacer)\(/;
const CHANGES_THE_PROCESS = /\bos\.(?:Setenv|Unsetenv|Clearenv|Chdir)\(|\bflag\.Set\(|\brand\.Seed\(/;

/** What the text of a project's files says of its tests. Each answer errs on the side of more runs. */
export class Clues {
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly packages: readonly GoPackage[],
  ) {}

  /** The file of each test, example and fuzz target. */
  filesOfTests({ testFiles }: GoPackage): Map<string, string> {
    const namesIn = (file: string): [string, string][] =>
      [...this.read(file).matchAll(/^func\s+((?:Test|Example|Fuzz)[^\s(]*)\s*\(/gm)].map(([, name = '']) => [
        name,
        file,
      ]);
    return new Map(testFiles.flatMap(namesIn));
  }

  /** Such tests may run code that they don't import. */
  mayBuildPrograms({ testFiles, files, imports }: GoPackage): boolean {
    const helpers = this.packages.filter(({ importPath }) => imports.includes(importPath));
    return [...testFiles, ...files, ...helpers.flatMap((each) => each.files)].some((file) =>
      RUNS_GO.test(this.read(file).replace(/^\s*\/\/.*/gm, '')),
    );
  }

  /** A binary knows the paths of the copy that built it, so all workers would write to that one. */
  mayWriteBesideSources({ testFiles }: GoPackage): boolean {
    const text = testFiles.map((file) => this.read(file)).join('\n');
    return text.includes('runtime.Caller(0)') && WRITES.test(text);
  }

  /** Whether one test may leave something behind for the next, which then fails with no call of the mutant's. */
  mayShareState({ testFiles, links }: GoPackage): boolean {
    const linked = this.packages.filter(({ importPath }) => links.has(importPath));
    const text = [...testFiles, ...linked.flatMap(({ files }) => files)]
      .map((file) => this.read(file))
      .join('\n');
    const names = [...text.matchAll(VARIABLES)]
      .flatMap(([, group, line]) => group?.match(/^(?:\t| {1,4})\S.*/gm) ?? line ?? [])
      .filter((line) => !NEVER_CHANGES.test(line))
      .flatMap((line) => /^\s*([\p{L}\d_]+(?:,\s*[\p{L}\d_]+)*)/u.exec(line)?.[1]?.split(/,\s*/) ?? [])
      .filter((name) => name !== '_');
    const name = String.raw`\b(?:${[...new Set(names)].join('|')})\b`;
    const path = String.raw`${name}(?:\[.*\]|\.\w+)*`;
    const change = new RegExp(
      String.raw`${path}(?:, [\w.]+)*\s*(?:(?:[-+*/%|&^]|<<|>>|&\^)?=(?!=)|\+\+|--|<-)|(?:&|<-|\b(?:delete|clear|copy)\()${name}|${path}\.\w+\(|(?<!\blen)[(,] ?${name}[,)]`,
    );
    return (
      CHANGES_THE_PROCESS.test(text) ||
      (names.length > 0 && change.test(text.replace(/^var \(\r?\n[^]*?^\)|^var [^=\n]*=?/gm, '')))
    );
  }

  private read(file: string): string {
    if (!this.texts.has(file)) this.texts.set(file, textOf(this.root, file));
    return this.texts.get(file) ?? '';
  }
}
