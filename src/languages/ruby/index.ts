import type { Language } from '../../model/language.js';

export const ruby = undefined as Language | undefined;
