import { join, posix } from 'node:path';
import type { Setup } from '../../runtime/search/protocol.js';
import type { Modules } from '../read/modules.js';
import type { TestFile } from '../read/test-file.js';

/** A module as a test file imports it; or with no `specifier`, a source that the search enters by itself. */
export interface Module {
  /** From the repository's root. For a relative specifier that can't be resolved, where it points. */
  path?: string;
  specifier?: string;
  /** The file that imports it. */
  from?: TestFile;
  isDirect: boolean;
}

/** A call in a test file. */
export interface Site {
  file: TestFile;
  offset: number;
  /** The variable that takes its value. */
  variable?: string;
}

/** Numbers what the workers speak of. */
export class Catalogue {
  readonly modules: Module[] = [];
  readonly sites: Site[] = [];
  /** The source of the functions that test files pass. */
  readonly callbacks: string[] = [];
  private readonly numbers = new Map<string, number>();

  /** With `loadsNatively`, a test file's own `import()` would give the modules as they were when it ran. */
  constructor(
    private readonly root: string,
    private readonly sources: Modules,
    private readonly loadsNatively: boolean,
  ) {}

  imported(from: TestFile, specifier: string): number {
    const resolved = this.sources.resolve(from.source.path, specifier);
    const pointed = specifier.startsWith('.')
      ? posix.join(posix.dirname(from.source.path), specifier)
      : undefined;
    const path = resolved ?? pointed?.replace(/\/$/, '');
    const isRequired = from.outline.required.has(specifier);
    const isDirect = this.loadsNatively && resolved !== undefined && !isRequired;
    return this.numberOf(`${isRequired} ${path ?? `package ${specifier}`}`, {
      path,
      specifier,
      from,
      isDirect,
    });
  }

  entered(path: string): number {
    return this.numberOf(path, { path, isDirect: true });
  }

  callback(text: string): number {
    return this.callbacks.includes(text) ? this.callbacks.indexOf(text) : this.callbacks.push(text) - 1;
  }

  describeModules(): Setup['modules'] {
    return this.modules.map(({ path, isDirect }) => ({ path: path && join(this.root, path), isDirect }));
  }

  private numberOf(key: string, module: Module): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.modules.push(module) - 1);
    return this.numbers.get(key) ?? -1;
  }
}
