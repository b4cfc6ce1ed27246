import type { Language } from '../model/language.js';
import { javascript } from './javascript/index.js';

export const LANGUAGES: readonly Language[] = [javascript];
