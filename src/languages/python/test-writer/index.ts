import type { CopyTestWriter } from '../../../model/test-writer.js';

export const pythonTestWriter = undefined as CopyTestWriter | undefined;
