import { upFrom, type Checkout, type ToolManifest } from './checkout.js';

const VERSION_FILES: Record<string, RegExp> = {
  '.nvmrc': /^[^#\s]/m,
  '.node-version': /^[^#\s]/m,
  '.tool-versions': /^node(js)?\s+\S/m,
};

const pinsNode = ({ volta }: ToolManifest): boolean => Boolean(volta?.node);

const limitsNode = ({ devEngines, engines }: ToolManifest): boolean =>
  Boolean(engines?.node) ||
  [devEngines?.runtime ?? []].flat().some(({ name, version }) => name === 'node' && version);

/** The file from which setup-node can read the version. A pin further up beats a range in `engines`. */
export function findNodeVersionFile(checkout: Checkout, project: string): string | undefined {
  const manifestIf = (folder: string, holds: (manifest: ToolManifest) => boolean): string | undefined =>
    holds(checkout.manifest(folder)) ? checkout.find(folder, 'package.json') : undefined;
  const pins = upFrom(project).flatMap((folder) => [
    ...Object.entries(VERSION_FILES).map(([name, version]) => {
      const path = checkout.find(folder, name);
      return version.test(checkout.read(path)) ? path : undefined;
    }),
    manifestIf(folder, pinsNode),
  ]);
  const ranges = upFrom(project).map((folder) => manifestIf(folder, limitsNode));
  return [...pins, ...ranges].find(Boolean);
}
