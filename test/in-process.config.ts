import { mergeConfig } from 'vitest/config';
import base from '../vitest.config.js';

// For Mutagate's run on itself. A mutant of the source is not in dist/, so a test that starts a bundle is skipped.
export default mergeConfig(base, {
  test: {
    env: { IN_PROCESS_ONLY: '1' },
    // The same file, but as a package it is not loaded again for each mutant.
    alias: [{ find: /^.*\/grammars\/web-tree-sitter\.js$/, replacement: 'web-tree-sitter' }],
  },
});
