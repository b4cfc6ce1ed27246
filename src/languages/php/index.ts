import type { Language } from '../../model/language.js';

export const php = undefined as Language | undefined;
