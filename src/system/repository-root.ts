import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { foldersUpFrom } from './paths.js';

/** The nearest folder that holds `.git`, found without starting git. */
export const findRepositoryRoot = (folder: string): string | undefined =>
  [...foldersUpFrom(folder)].find((ancestor) => existsSync(join(ancestor, '.git')));
