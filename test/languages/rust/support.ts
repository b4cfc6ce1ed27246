import { rust } from '../../../src/languages/rust/index.js';
import { proposed } from '../../support/languages.js';

export const PATH = 'src/lib.rs';

export const proposals = (text: string, operator: string) => proposed(rust, PATH, text, operator);

/** Each mutant as `original → replacement`. */
export const edits = async (text: string, operator: string) =>
  (await proposals(text, operator)).map(({ original, replacement }) => `${original} → ${replacement}`.trim());

export const originals = async (text: string, operator: string) =>
  (await proposals(text, operator)).map(({ original }) => original);
