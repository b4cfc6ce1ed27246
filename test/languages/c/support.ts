import { c } from '../../../src/languages/c/index.js';
import { proposed } from '../../support/languages.js';

export const fileWith = (path: string, text = '') => ({ path, text, encoding: 'utf8' as const });
export const parse = (path: string, text: string) => c.parse(fileWith(path, text));

/** The code that each of the operator's mutants replaces. */
export const originals = async (path: string, text: string, operator: string) =>
  (await proposed(c, path, text, operator)).map(({ original }) => original);

export const replacements = async (path: string, text: string, operator: string) =>
  (await proposed(c, path, text, operator)).map(({ replacement }) => replacement);

/** The operations whose operator is swapped. */
export const subjects = async (path: string, text: string, operator: string) =>
  (await proposed(c, path, text, operator)).map(({ subject }) => subject);
