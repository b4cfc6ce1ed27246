import type { Language } from '../../model/language.js';

export const r = undefined as Language | undefined;
