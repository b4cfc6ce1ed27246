import type { Language } from '../../model/language.js';

export const c = undefined as Language | undefined;
