import { readFileSync } from 'node:fs';
import type { Overlay } from '../protocol.js';
import { jestPackage } from './packages.js';
import type { ProjectConfig } from './protocol.js';

interface Transformed {
  code: string;
  originalCode: string;
  sourceMapPath: string | null;
}

export interface Transformer {
  shouldTransform(path: string): boolean;
  transform(path: string, options: object, source?: string): Transformed;
  transformAsync(path: string, options: object, source?: string): Promise<Transformed>;
  transformSource(path: string, source: string, options: object): Transformed;
  transformSourceAsync(path: string, source: string, options: object): Promise<Transformed>;
}

/** Switches don't pass a type check, and compiling one file alone spares loading the whole program. */
export function withoutTypeCheck(config: ProjectConfig): ProjectConfig {
  const transform = config.transform.map(([pattern, path, options]): ProjectConfig['transform'][number] => [
    pattern,
    path,
    /[\\/]ts-jest[\\/]/.test(path) ? { ...options, diagnostics: false, isolatedModules: true } : options,
  ]);
  return { ...config, transform };
}

/** What the overlay's texts have become, by project, options and text. */
const transformed = new Map<string, Transformed>();

/** The project's transformer, compiling the overlay's texts in place of their files. */
export async function createTransformer(
  config: ProjectConfig,
  overlay: Overlay,
  onUse: (path: string) => void,
): Promise<Transformer> {
  const { createScriptTransformer } = jestPackage<{
    createScriptTransformer: (config: object) => Promise<Transformer>;
  }>('@jest/transform');
  const lenient = await createScriptTransformer(withoutTypeCheck(config));
  // An ES module that is compiled alone can't tell which of the names that it exports again are only types.
  const needsProgram = config.transform.some(([, , options]) => 'useESM' in (options ?? {}));
  const usual = needsProgram ? await createScriptTransformer(config) : lenient;
  const keyOf = (path: string, options: object): string =>
    JSON.stringify([config.id, path, overlay[path], options]);
  const textOf = (path: string): string => readFileSync(overlay[path] ?? '', 'utf8').replace(/^#!.*/, '');
  const asItIs = (path: string): Transformed => ({
    code: textOf(path),
    originalCode: '',
    sourceMapPath: null,
  });

  return Object.assign(Object.create(usual) as Transformer, {
    transform(path: string, options: object, source?: string): Transformed {
      onUse(path);
      if (!(path in overlay)) return usual.transform(path, options, source);
      const key = keyOf(path, options);
      const result =
        transformed.get(key) ??
        (lenient.shouldTransform(path) ? lenient.transformSource(path, textOf(path), options) : asItIs(path));
      return (transformed.set(key, result), result);
    },
    async transformAsync(path: string, options: object, source?: string): Promise<Transformed> {
      onUse(path);
      if (!(path in overlay)) return usual.transformAsync(path, options, source);
      const key = keyOf(path, options);
      const result =
        transformed.get(key) ??
        (lenient.shouldTransform(path)
          ? await lenient.transformSourceAsync(path, textOf(path), options)
          : asItIs(path));
      return (transformed.set(key, result), result);
    },
  });
}
