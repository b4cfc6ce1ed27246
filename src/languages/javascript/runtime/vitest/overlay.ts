import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { TestProject } from 'vitest/node';

type Environment = TestProject['vite']['environments'][string];

/**
 * Makes Vite load other text for some files. A plugin can't do this: Vitest's projects don't inherit plugins
 * from the root, and their own config files stay untouched.
 */
export class Overlay {
  private readonly fixed = new Map<string, string>();
  private texts = new Map<string, string>();
  private readonly environments: Environment[] = [];

  addVirtualModule(path: string, text: string): void {
    this.fixed.set(path, text);
  }

  attachTo(project: TestProject): void {
    for (const [name, environment] of Object.entries(project.vite.environments)) {
      // Global set-up runs in this environment, inside the host, where there are no switches.
      if (name === '__vitest__' || this.environments.includes(environment)) continue;
      this.environments.push(environment);
      const container = environment.pluginContainer;
      const load = container.load.bind(container);
      const resolveId = container.resolveId.bind(container);
      container.load = ((id: string, options: never) => {
        const code = this.textOf(id);
        return code === undefined ? load(id, options) : Promise.resolve({ code });
      }) as typeof load;
      container.resolveId = async (id, ...rest) => {
        const path = id.replace(/^\/@fs(\/(?=[A-Za-z]:))?/, '');
        const virtual = [path, posix.join(project.config.root, path)].find((candidate) =>
          this.isVirtual(candidate),
        );
        return virtual === undefined ? resolveId(id, ...rest) : { id: virtual };
      };
    }
  }

  replace(files: Record<string, string>): void {
    const before = this.texts;
    this.texts = new Map(Object.entries(files).map(([path, holder]) => [path, readFileSync(holder, 'utf8')]));
    for (const path of new Set([...before.keys(), ...this.texts.keys()])) {
      if (before.get(path) === this.texts.get(path)) continue;
      for (const environment of this.environments) environment.moduleGraph.onFileChange(path);
    }
  }

  private textOf(id: string): string | undefined {
    const [path = id, query = ''] = id.split('?');
    // Imported as text or as a URL, a source is data. A part of a component is for its plugin to load.
    if (/(^|&)(raw|url|inline|worker|sharedworker|vue|svelte)\b/.test(query)) return undefined;
    return this.fixed.get(path) ?? this.texts.get(path);
  }

  private isVirtual(path: string): boolean {
    return this.fixed.has(path) || (this.texts.has(path) && !existsSync(path));
  }
}
