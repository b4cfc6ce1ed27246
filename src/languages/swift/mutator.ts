import { defineMutator } from '../common/mutator.js';
import type { NoiseRule } from '../common/noise.js';
import { MUTER_MARKER, readMuterMarkers } from './markers.js';
import { branchSwap, clause, operandRemoval } from './operators.js';
import { syntax } from './syntax/index.js';
import { read } from './syntax/read.js';

const LEFT_OUT =
  /(?:^|\/)(?:Package(?:@[^/]*)?\.swift$|Dangerfile\.swift$|(?:\w*Tests|Carthage|DerivedData|Tuist|fastlane|Preview Content|[^/]*\.(?:playground|docc))\/)|\.(?:generated|pb|grpc)\.swift$/;

export const isTest = (path: string): boolean =>
  /(?:Tests?|Spec)\.swift$/.test(path) && !/(?:^|\/)Sources\//.test(path);

const NOISE_RULES: NoiseRule[] = [
  {
    name: 'debug-assertion',
    reason: 'It changes only an assertion that is there for debugging.',
    covers: (node) =>
      /^(?:assert|assertionFailure|dispatchPrecondition)$/.test(syntax.call(node)?.callee ?? ''),
  },
  {
    name: 'crash-message',
    reason: 'It changes only the last words of a process that crashes.',
    excuses: ({ operator }, node) =>
      operator === 'string' &&
      /^(?:fatalError|precondition(?:Failure)?)\(/.test(node.parent?.closest('call_expression')?.text ?? ''),
  },
];

export const swiftMutator = defineMutator({
  dialects: { '.swift': 'swift' },
  grammarOf: () => 'swift',
  read,
  syntax,
  lineComment: '//',
  isTest,
  isLeftOut: ({ path }) => LEFT_OUT.test(path),
  operators: [clause, branchSwap, operandRemoval],
  noisyCalls: {
    logging:
      /^(?:(?:Swift\.)?(?:print|debugPrint|dump)|NSLog|os_log|os_signpost|DDLog\w+|(?:\w+\.)*\w*(?:[lL]ogger|Log|\blog)(?:\.\w+)?\.(?:trace|verbose|debug|info|notice|warning|error|fault|critical|log|print))$/,
    'capacity-hint': /\.reserveCapacity$/,
  },
  noiseRules: NOISE_RULES,
  markers: { pattern: MUTER_MARKER, read: readMuterMarkers },
});
