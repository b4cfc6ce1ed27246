import type { Mutator } from '../../model/language.js';
import type { SourceFile } from '../../model/source.js';
import { code } from '../../model/words.js';
import { defineMutator, type Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';
import { noiseRules, noisyCalls } from './noise.js';
import { syntax } from './syntax/index.js';
import { annotationsOf } from './syntax/shapes.js';

const MARKERS = ['DoNotMutate', 'Generated', 'CoverageIgnore'];
const TEST_NAME = /(?:^|\/)(?:Test[A-Z\d_]\w*|\w*(?:Tests?|TestCase|[a-z\d]IT))\.java$/;
const TEST_SOURCE_SET = /(?:^|\/)src\/(?:test\w*|\w+Tests?|it|jmh)\//;
const PACKAGE_FOLDERS = /(?<=(?:^|\/)src\/main\/java\/).*\//;

export const isTest = (path: string): boolean => TEST_NAME.test(path) && !/(?:^|\/)src\/main\//.test(path);

const annotated = ({ root }: Tree): Marked[] =>
  root.subtree().flatMap((node) => {
    const marker = annotationsOf(node).find((name) => MARKERS.includes(name));
    return marker ? [{ span: node.span, reason: `It is marked ${code(`@${marker}`)}.` }] : [];
  });

const mutator = defineMutator({
  dialects: { '.java': 'java' },
  grammarOf: () => 'java',
  syntax,
  lineComment: '//',
  isTest,
  isLeftOut: ({ path }) =>
    TEST_SOURCE_SET.test(path) ||
    /(?:^|\/)(?:buildSrc\/|build-logic\/|generated-sources\/|(?:module|package)-info\.java$)/.test(path),
  levels: {
    comparison: 'standard',
    'negated-condition': 'standard',
    bitwise: 'standard',
    'return-value': 'standard',
  },
  noisyCalls,
  noiseRules,
  // Annotations are the markers, so no comment is one.
  markers: { pattern: /(?!)/, read: annotated },
});

export const javaMutator: Mutator = {
  ...mutator,
  // A package may well be called `spec`, `vendor` or `test`.
  isSource: (file: SourceFile) => mutator.isSource({ ...file, path: file.path.replace(PACKAGE_FOLDERS, '') }),
};
