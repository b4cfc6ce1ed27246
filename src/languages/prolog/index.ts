import type { Language } from '../../model/language.js';

export const prolog = undefined as Language | undefined;
