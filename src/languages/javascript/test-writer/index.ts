import type { TestWriter } from '../../../model/test-writer.js';

export const javascriptTestWriter: TestWriter = {
  runners: ['vitest', 'jest', 'mocha', 'node-test', 'tape'],
  draft: async (request) => (await import('./draft-tests.js')).draftTests(request),
};
