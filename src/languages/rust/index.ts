import type { Language } from '../../model/language.js';

export const rust = undefined as Language | undefined;
