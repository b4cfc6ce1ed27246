import type { SourceFile } from '../../model/source.js';
import { defineMutator } from '../common/mutator.js';
import { markers } from './markers.js';
import { NOISE_RULES, NOISY_CALLS } from './noise.js';
import { GO_OPERATORS } from './operators.js';
import { syntax } from './syntax/index.js';

export const isTest = (path: string): boolean => path.endsWith('_test.go');

/** What the go command passes over, programs for `go generate` and Mage, and generated code below a long licence. */
const isLeftOut = ({ path, text }: SourceFile): boolean =>
  /(?:^|\/)(?:_|\.[^/]*$)/.test(path) ||
  /^\/\/(?:go:build| \+build) (?:ignore|mage|tools|generate)\s*$|^\/\/ Code generated .* DO NOT EDIT\.\s*$/m.test(
    text.slice(0, text.search(/^package\s/m)),
  );

export const goMutator = defineMutator({
  dialects: { '.go': 'go' },
  grammarOf: () => 'go',
  syntax,
  lineComment: '//',
  isTest,
  isLeftOut,
  operators: GO_OPERATORS,
  noisyCalls: NOISY_CALLS,
  noiseRules: NOISE_RULES,
  markers,
});

/** A test that links the file fails as it starts. A syntax error would also fail `go test` for a package with no tests. */
export const breakFile = ({ text }: SourceFile): string =>
  `${text}\n\nfunc init() { panic("broken on purpose") }\n`;
