import { runJob as runWorkflowJob } from './github/workflow.mjs';
import { needsBundle } from './needs-bundle.js';

export function runJob(...args: Parameters<typeof runWorkflowJob>) {
  needsBundle();
  return runWorkflowJob(...args);
}
