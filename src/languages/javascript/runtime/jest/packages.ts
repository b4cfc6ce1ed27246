import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Each of Jest's packages, with one that depends on it: with pnpm, no other can find it. */
const DEPENDENTS: Record<string, string> = {
  'jest-cli': 'jest',
  '@jest/core': 'jest',
  'jest-config': '@jest/core',
  'jest-runner': '@jest/core',
  'jest-runtime': '@jest/core',
  '@jest/transform': '@jest/core',
};

function manifestOf(name: string): string {
  const dependent = DEPENDENTS[name];
  const from = dependent === undefined ? join(process.cwd(), 'package.json') : manifestOf(dependent);
  return createRequire(from).resolve(`${name}/package.json`);
}

/** One of the packages of the project's Jest, or a file in it. */
export function jestPackage<Exports>(name: string, file?: string): Exports {
  const manifest = manifestOf(name);
  return createRequire(manifest)(file ? join(dirname(manifest), file) : name) as Exports;
}
