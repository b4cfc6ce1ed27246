import type { Language } from '../../model/language.js';

export const go = undefined as Language | undefined;
