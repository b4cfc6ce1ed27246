import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import base from '../vitest.config.js';

// For Mutagate's run on itself. A mutant of the source is not in dist/, so tests that start other programs are skipped.
export default mergeConfig(base, {
  test: {
    alias: [
      {
        find: 'node:child_process',
        replacement: fileURLToPath(new URL('support/only-git.ts', import.meta.url)),
      },
      // The same file, but as a package it is not loaded again for each mutant.
      { find: /^.*\/grammars\/web-tree-sitter\.js$/, replacement: 'web-tree-sitter' },
    ],
  },
});
