import type { Comment } from '../../model/language.js';
import type { LineIndex } from '../../model/source.js';
import { defineMutator, type Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';
import { readTree } from '../common/tree/read-tree.js';
import { withoutNestedHeredocs } from './nested-heredocs.js';
import { methodOf } from './nodes.js';
import { NOISE_RULES, NOISY_CALLS } from './noise.js';
import { OPERATORS } from './operators.js';
import { syntax } from './syntax.js';

export const isTest = (path: string): boolean =>
  /_(?:spec|test)\.rb$|(?:^|\/)(?:tests?|spec)\/(?:.*\/)?(?:test|spec|tc)_(?!helper)[^/]*\.rb$|^test_(?!helper)[^/]*\.rb$/.test(
    path,
  );

const TOOLING =
  /^(?!(?:.*\/)?(?:lib|app)\/)(?:.*\/)?(?:config|db|bin|features|rakelib|tasks|script|sorbet)\/|(?:^|\/)(?:extconf|(?:spec|test|rails)_helper)\.rb$|_pb\.rb$/;
const MARKER = /^\W*mutant:disable\b/;

/** Beside code, the marker covers what starts on its line; alone, the definition or statement below it. */
function readMarkers({ root }: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] {
  const markers = comments.filter(({ text }) => MARKER.test(text));
  const nodes = markers.length === 0 ? [] : root.subtree().filter((node) => isUnit(node));
  return markers.flatMap(({ span }) => {
    const lineStart = lines.lineStart(lines.position(span.start).line);
    const node = nodes.find(({ start }) => start >= lineStart);
    const code = node && methodOf(node) === 'sig' ? nodes.find(({ start }) => start >= node.end) : node;
    const isBeside = root.source.slice(lineStart, span.start).trim() !== '';
    const end = isBeside && (!code || code.start > span.start) ? span.start : code?.end;
    return end === undefined ? [] : [{ span: { start: lineStart, end }, reason: 'Marked `mutant:disable`.' }];
  });
}

const isUnit = (node: Tree['root']): boolean =>
  node.isNamed && node.parent !== undefined && syntax.statements(node) === undefined;

export const rubyMutator = defineMutator({
  dialects: { '.rb': 'ruby' },
  grammarOf: () => 'ruby',
  read: ({ text }) => readTree('ruby', text, withoutNestedHeredocs(text)),
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => TOOLING.test(path),
  operators: OPERATORS,
  noisyCalls: NOISY_CALLS,
  noiseRules: NOISE_RULES,
  markers: { pattern: MARKER, read: readMarkers },
});
