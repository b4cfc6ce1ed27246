import type { CopyTestWriter } from '../../../model/test-writer.js';

export const pythonTestWriter: CopyTestWriter = {
  draft: async (request) => (await import('./draft-tests.js')).draftTests(request),
  openProof: async (copy, testFile, claims) => (await import('./proof.js')).openProof(copy, testFile, claims),
};
