import { defineMutator } from '../common/mutator.js';
import { MARKER, readMarkers } from './markers.js';
import { NOISE_RULES, NOISY_CALLS } from './noise.js';
import { OPERATORS } from './operators.js';
import { syntax } from './syntax.js';

export const isTest = (path: string): boolean => /(?:Test|Spec|Cest|[._]test)\.php$/.test(path);

const TOOLING =
  /^(?!(?:.*\/)?(?:src|app|lib)\/)(?:.*\/)?(?:config|bootstrap|database|migrations|resources|storage|var|public|stubs|tools|lang|templates|views)\/|(?:^|\/)(?:\.[^/]*|rector|ecs|deploy|scoper\.inc|_ide_helper\w*)\.php$|\.(?:blade|stub)\.php$/;

export const phpMutator = defineMutator({
  dialects: { '.php': 'php' },
  grammarOf: () => 'php',
  syntax,
  lineComment: '//',
  isTest,
  isLeftOut: ({ path }) => TOOLING.test(path),
  operators: OPERATORS,
  noisyCalls: NOISY_CALLS,
  noiseRules: NOISE_RULES,
  markers: { pattern: MARKER, read: readMarkers },
});
