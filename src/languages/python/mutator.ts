import { defineMutator } from '../common/mutator.js';
import { syntax } from './syntax.js';

export const isTest = (path: string): boolean => /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests?)\.py$/.test(path);

export const pythonMutator = defineMutator({
  dialects: { '.py': 'python' },
  grammarOf: () => 'python',
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => /(?:^|\/)(?:setup|conftest|noxfile)\.py$/.test(path),
});
