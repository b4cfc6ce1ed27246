import { existsSync, lstatSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Copy } from '../../model/harness.js';
import { foldersUpFrom, isInside } from '../../system/paths.js';
import { textOf } from '../common/projects.js';

interface Source {
  type?: string;
  url?: string;
}

export interface Manifest {
  config?: { 'vendor-dir'?: string; 'bin-dir'?: string; platform?: { php?: string } };
  require?: Record<string, string>;
  'require-dev'?: Record<string, string>;
  repositories?: Record<string, Source | false> | Source[];
}

interface Installed {
  packages?: { dist?: Source; 'install-path'?: string }[];
}

function parse<Shape extends object>(text: string): Partial<Shape> {
  try {
    return (JSON.parse(text) as Shape | null) ?? {};
  } catch {
    return {};
  }
}

export const manifestOf = (directory: string): Manifest =>
  parse<Manifest>(textOf(directory, 'composer.json'));

export const vendorOf = (directory: string): string =>
  manifestOf(directory).config?.['vendor-dir'] ?? 'vendor';

export const binOf = (directory: string): string =>
  manifestOf(directory).config?.['bin-dir'] ?? `${vendorOf(directory)}/bin`;

/** The folders of its path repositories. None if nothing was installed from them. */
export function localPackages(manifest: string, directory: string): string[] {
  const vendor = resolve(directory, vendorOf(directory));
  if (!existsSync(join(vendor, 'autoload.php'))) return [];
  return Object.values(parse<Manifest>(manifest).repositories ?? {}).flatMap((source) =>
    source && source.type === 'path' && source.url ? [source.url.replace(/\/\*+\/?$/, '')] : [],
  );
}

/** Composer may have copied a path repository into `vendor`, where no mutant would get. Each becomes a link. */
export function linkLocalPackages({ project: { root, directory } }: Pick<Copy, 'project'>): void {
  for (const folder of foldersUpFrom(directory, root)) {
    const records = join(resolve(folder, vendorOf(folder)), 'composer');
    for (const { dist, 'install-path': path } of parse<Installed>(textOf(records, 'installed.json'))
      .packages ?? []) {
      if (dist?.type !== 'path' || !dist.url || !path) continue;
      const [source, installed] = [resolve(folder, dist.url), join(records, path)];
      if (!isInside(root, source) || !existsSync(source) || !isOwnFolder(installed, root)) continue;
      if (isInside(installed, source)) continue;
      rmSync(installed, { recursive: true });
      symlinkSync(source, installed, 'junction');
    }
  }
}

/** Through a link, it could be one of the user's own folders. */
const isOwnFolder = (path: string, root: string): boolean =>
  isInside(root, path) &&
  [...foldersUpFrom(path, root)].every((each) => lstatSync(each, { throwIfNoEntry: false })?.isDirectory());
