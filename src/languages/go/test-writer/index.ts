import type { CopyTestWriter } from '../../../model/test-writer.js';

export const goTestWriter = undefined as CopyTestWriter | undefined;
