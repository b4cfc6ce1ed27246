import { swift } from '../../../src/languages/swift/index.js';
import { proposed } from '../../support/languages.js';

export const proposals = (text: string, operator: string) => proposed(swift, 'A.swift', text, operator);

/** Each mutant as `original → replacement`. */
export const edits = async (text: string, operator: string) =>
  (await proposals(text, operator)).map(({ original, replacement }) => `${original} → ${replacement}`.trim());

export const originals = async (text: string, operator: string) =>
  (await proposals(text, operator)).map(({ original }) => original);
