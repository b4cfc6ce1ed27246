import { defineMutator } from '../common/mutator.js';
import { syntax } from './syntax.js';
import { isTest } from './test-files.js';

export const pythonMutator = defineMutator({
  dialects: { '.py': 'python' },
  grammarOf: () => 'python',
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => /(?:^|\/)(?:setup|conftest|noxfile)\.py$/.test(path),
});
