import type { CopyTestWriter } from '../../../model/test-writer.js';

export const goTestWriter: CopyTestWriter = {
  draft: async (request) => (await import('./draft-tests.js')).draftTests(request),
  openProof: async (...args) => (await import('./proof.js')).openProof(...args),
};
