import type { Language } from '../../model/language.js';

export const perl = undefined as Language | undefined;
