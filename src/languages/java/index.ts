import type { Language } from '../../model/language.js';

export const java = undefined as Language | undefined;
