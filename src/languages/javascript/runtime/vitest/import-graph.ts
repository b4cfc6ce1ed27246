import { existsSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { OPAQUE_DISTANCE, STARTS_CODE } from '../hidden-loads.js';

type Environment = TestProject['vite']['environments'][string];

interface Imports {
  files: string[];
  /** Whether it can run code that no import names: through a computed path, or in another process. */
  opaque: boolean;
}

const RUN_TIME_LOAD = /\b(?:require|importActual|importMock)\(\s*(["'])([^"'\n]+)\1/g;
const COMPUTED_LOAD =
  /\b(?:require|importActual|__vite_ssr_dynamic_import__)\((?!\s*(["'])[^"'\n]*\1\s*[,)])/;

const isDependency = (path: string): boolean => path.includes('/node_modules/') || path.startsWith('\0');

/** The imports of a project's files, as its own plugins and aliases resolve them. */
export class ImportGraph {
  private readonly known = new Map<string, Promise<Imports>>();

  constructor(private readonly environment: Environment) {}

  /** The fewest imports from one of the entries to one of the targets. */
  async distance(
    entries: string[],
    targets: ReadonlySet<string>,
  ): Promise<{ direct?: number; possible?: number }> {
    const seen = new Set(entries);
    let opaque = false;
    for (let level = entries, distance = 0; level.length > 0; distance++) {
      if (level.some((file) => targets.has(file))) return { direct: distance, possible: distance };
      const imports = await Promise.all(level.map((file) => this.importsOf(file)));
      opaque ||= imports.some((each) => each.opaque);
      level = [...new Set(imports.flatMap((each) => each.files))].filter((file) => !seen.has(file));
      for (const file of level) seen.add(file);
    }
    return opaque ? { possible: OPAQUE_DISTANCE } : {};
  }

  async reachableFrom(entries: string[]): Promise<string[]> {
    const reached = new Set(entries);
    for (const file of reached) for (const next of (await this.importsOf(file)).files) reached.add(next);
    return [...reached];
  }

  private importsOf(file: string): Promise<Imports> {
    // A file that can't be transformed might import anything; running its tests will say what is wrong.
    const imports = this.known.get(file) ?? this.read(file).catch(() => ({ files: [], opaque: true }));
    this.known.set(file, imports);
    return imports;
  }

  private async read(file: string): Promise<Imports> {
    const { moduleGraph, pluginContainer } = this.environment;
    const { code = '' } = (await this.environment.transformRequest(file)) ?? {};
    const imported = [...(moduleGraph.getModuleById(file)?.importedModules ?? [])].map(
      (node) => node.id ?? '',
    );
    const required = await Promise.all(
      [...code.matchAll(RUN_TIME_LOAD)].map(
        async ([, , name = '']) => (await pluginContainer.resolveId(name, file))?.id,
      ),
    );
    // `vi.mock` may put this in the file's place.
    const mocks = [file.replace(/[^/]*$/, '__mocks__/$&')].filter((path) => existsSync(path));
    const files = [...imported, ...required, ...mocks].filter(
      (id): id is string => id !== undefined && /^(\/|[A-Za-z]:)/.test(id) && !isDependency(id),
    );
    return { files, opaque: COMPUTED_LOAD.test(code) || STARTS_CODE.test(code) };
  }
}
