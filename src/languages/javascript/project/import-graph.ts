import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '../../../system/paths.js';
import { OPAQUE_DISTANCE, STARTS_CODE } from '../runtime/hidden-loads.js';
import { isProjectFile } from '../runtime/project-paths.js';
import { entriesOf, readManifest } from './packages.js';

interface Node {
  text: string;
  imports: string[];
  /** Whether it can run code that no import names. */
  opaque: boolean;
}

/** Any relative path in a string may be loaded: `proxyquire('../a')` and `fork('./b.js')` are as good as imports. */
const SPECIFIER =
  /(?:\bfrom|\bimport|\b(?:require|import|requireActual|resolve)\s*\()\s*(["'`])([^"'`\n$]+)\1|(["'`])(\.\.?(?:\/[^"'`\n$]*)?)\3/g;
const COMPUTED_LOAD = /(?<![.\w])(?:require|import)\s*\((?!\s*(["'`])[^"'`\n$]*\1\s*[,)])(?!\s*\))/;
const ENDINGS = ['', '.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.json'];
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$|[\\/][^.\\/]+$/;

const isFile = (path: string): boolean => {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
};

/**
 * What a project's files may load, read from their text. It errs towards more: a test file that is wrongly taken for
 * related costs one run, and one that is wrongly left out would cost a true verdict.
 */
export class ImportGraph {
  private readonly nodes = new Map<string, Node>();
  private readonly found = new Map<string, string[] | undefined>();

  constructor(
    private readonly root: string,
    private readonly options: { aliasesAreOpaque: boolean },
  ) {}

  /** The fewest imports from one of the entries to one of the targets. Paths are absolute. */
  distance(entries: readonly string[], targets: ReadonlySet<string>): { direct?: number; possible?: number } {
    const seen = new Set(entries);
    let opaque = false;
    for (let level = [...seen], distance = 0; level.length > 0; distance++) {
      if (level.some((file) => targets.has(file))) return { direct: distance, possible: distance };
      const nodes = level.map((file) => this.nodeOf(file));
      opaque ||= nodes.some((node) => node.opaque);
      level = [...new Set(nodes.flatMap((node) => node.imports))].filter((file) => !seen.has(file));
      for (const file of level) seen.add(file);
    }
    return opaque ? { possible: OPAQUE_DISTANCE } : {};
  }

  reachableFrom(entries: readonly string[]): string[] {
    const reached = new Set(entries);
    for (const file of reached) for (const next of this.nodeOf(file).imports) reached.add(next);
    return [...reached];
  }

  reachesText(entry: string, pattern: RegExp): boolean {
    return this.reachableFrom([entry]).some((file) => pattern.test(this.nodeOf(file).text));
  }

  findFile(path: string): string | undefined {
    return this.filesAt(path)?.[0];
  }

  private nodeOf(file: string): Node {
    const node = this.nodes.get(file) ?? this.read(file);
    this.nodes.set(file, node);
    return node;
  }

  private read(file: string): Node {
    const text = SCRIPT.test(file) && isFile(file) ? readFileSync(file, 'utf8') : '';
    const node: Node = { text, imports: [], opaque: COMPUTED_LOAD.test(text) || STARTS_CODE.test(text) };
    for (const [, , imported, , mentioned] of text.matchAll(SPECIFIER)) {
      const name = imported ?? mentioned ?? '';
      const files = name.startsWith('.')
        ? this.filesAt(resolve(dirname(file), name))
        : this.inPackage(name, file);
      if (files) node.imports.push(...files);
      else if (imported && this.options.aliasesAreOpaque && /^\S+$/.test(name)) node.opaque = true;
    }
    return node;
  }

  /** All that a loader might take the path for. */
  private filesAt(path: string): string[] | undefined {
    if (this.found.has(path)) return this.found.get(path);
    const stems = [...new Set([path, path.replace(/\.[cm]?jsx?$/, ''), join(path, 'index')])];
    const entries = entriesOf(path).flatMap((entry) => [entry, join(entry, 'index')]);
    const files = [...stems, ...entries]
      .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      .filter(isFile);
    const own = files.map((file) => realpathSync(file)).filter((file) => isProjectFile(this.root, file));
    this.found.set(path, files.length > 0 ? own : undefined);
    return this.found.get(path);
  }

  /** Nothing for an installed package; the entries of a workspace's, or of the file's own. */
  private inPackage(specifier: string, importer: string): string[] | undefined {
    if (isBuiltin(specifier)) return [];
    const [, name = '', subpath = ''] = /^(@[^/]+\/[^/]+|[^/]+)\/?(.*)$/s.exec(specifier) ?? [];
    for (const ancestor of foldersUpFrom(dirname(importer))) {
      const installed = join(ancestor, 'node_modules', name);
      const folder = existsSync(installed)
        ? realpathSync(installed)
        : readManifest(ancestor)?.name === name && ancestor;
      if (!folder) continue;
      if (!isProjectFile(this.root, folder)) return [];
      const files = [
        ...(this.filesAt(folder) ?? []),
        ...(subpath ? (this.filesAt(join(folder, subpath)) ?? []) : []),
      ];
      // A pattern in `exports` may lead anywhere.
      return files.length === 0 ||
        (subpath && JSON.stringify(readManifest(folder)?.exports ?? '').includes('*'))
        ? undefined
        : files;
    }
    return undefined;
  }
}
