import type { Language } from '../../model/language.js';

export const swift = undefined as Language | undefined;
