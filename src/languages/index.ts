import type { Language } from '../model/language.js';
import { c } from './c/index.js';
import { go } from './go/index.js';
import { java } from './java/index.js';
import { javascript } from './javascript/index.js';
import { perl } from './perl/index.js';
import { php } from './php/index.js';
import { prolog } from './prolog/index.js';
import { python } from './python/index.js';
import { r } from './r/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';
import { swift } from './swift/index.js';

export const LANGUAGES: readonly Language[] = [
  javascript,
  python,
  go,
  java,
  rust,
  ruby,
  php,
  c,
  swift,
  r,
  perl,
  prolog,
];
