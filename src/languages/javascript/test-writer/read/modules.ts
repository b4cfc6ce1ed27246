import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { SourceFile } from '../../../../model/source.js';
import { readSourceFile } from '../../../../system/text-file.js';
import { dialectOf } from '../../syntax/dialect.js';
import { parseProgram } from '../../syntax/parse.js';
import { is, type Path } from '../../syntax/walk.js';
import { outlineOf, type Link, type Outline } from './module-outline.js';

export interface Declaration {
  file: string;
  path: Path;
}

type Meaning = 'type' | 'value';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts'];
const LONGEST_CHAIN = 8;

/** Finds declarations across the project's relative imports, by reading the source and running none of it. */
export class Modules {
  private readonly outlines = new Map<string, Outline | undefined>();

  constructor(
    private readonly root: string,
    private readonly known: readonly SourceFile[],
  ) {}

  outline(file: string): Outline | undefined {
    if (!this.outlines.has(file)) {
      try {
        const source = this.known.find(({ path }) => path === file) ?? readSourceFile(this.root, file);
        this.outlines.set(file, outlineOf(parseProgram(source).root));
      } catch {
        // Its declarations would only have sharpened the search.
        this.outlines.set(file, undefined);
      }
    }
    return this.outlines.get(file);
  }

  /** What a name at the top level of the file stands for. */
  find(file: string, name: string, meaning: Meaning, depth = 0): Declaration | undefined {
    const outline = this.outline(file);
    const isType = (path: Path): boolean => is(path, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration');
    const local = outline?.declarations.find(
      (each) => each.name === name && isType(each.path) === (meaning === 'type'),
    );
    if (local) return { file, path: local.path };
    const link = outline?.imports.get(name);
    return link && this.follow(file, link, meaning, depth + 1);
  }

  follow(
    from: string,
    { specifier, name = 'default' }: Link,
    meaning: Meaning,
    depth = 0,
  ): Declaration | undefined {
    const file = this.resolve(from, specifier);
    const outline = file === undefined || depth > LONGEST_CHAIN ? undefined : this.outline(file);
    if (file === undefined || !outline) return undefined;
    const exported = outline.exports.get(name);
    if (typeof exported === 'string') return this.find(file, exported, meaning, depth);
    for (const link of exported ? [exported] : outline.stars.map((star) => ({ specifier: star, name }))) {
      const found = this.follow(file, link, meaning, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  resolve(from: string, specifier: string): string | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const path = posix.join(posix.dirname(from), specifier);
    const stems = [path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
    return [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))].find(
      (candidate) =>
        dialectOf(candidate) && statSync(join(this.root, candidate), { throwIfNoEntry: false })?.isFile(),
    );
  }
}
