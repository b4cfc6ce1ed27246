import { defineMutator } from '../common/mutator.js';
import { skipMarkers } from './attributes.js';
import { readRust } from './macros.js';
import { noiseRules, noisyCalls } from './noise.js';
import { operators } from './operators.js';
import { syntax } from './syntax.js';

export const isTest = (path: string): boolean =>
  /(?:^|\/)(?:tests\/[^/]+(?:\/main)?|(?:\w+_)?tests?)\.rs$/.test(path);

/** Cargo's own folders beside a crate's `src`, at any depth. */
const isTooling = (path: string): boolean =>
  /(?:^|\/)(?:build\.rs$|(?:benches|examples|fuzz|fuzz_targets|xtask|target)\/)/.test(
    path.replace(/\bsrc\/.*/, ''),
  );

export const rustMutator = defineMutator({
  dialects: { '.rs': 'rust' },
  grammarOf: () => 'rust',
  read: readRust,
  syntax,
  lineComment: '//',
  isTest,
  isLeftOut: ({ path }) =>
    isTooling(path) || /(?:^|\/)test_?(?:utils?|helpers?|support)(?:\.rs$|\/)/.test(path),
  operators,
  noisyCalls,
  noiseRules,
  markers: skipMarkers,
});
