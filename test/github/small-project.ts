import { startPullRequest } from './pull-request.js';

/** One mutant, which survives a plain script: these tests are about the action, and need no test framework. */
export const smallPullRequest = (files = {}, prefix = '') =>
  startPullRequest({
    [`${prefix}big.mjs`]: 'export const big = (n) => n > 10;\n',
    [`${prefix}test/check.mjs`]: "import { big } from '../big.mjs';\nprocess.exit(big(50) ? 0 : 1);\n",
    ...files,
  });

export const small = (inputs = {}, more = {}) => ({
  inputs: { 'test-command': 'node test/check.mjs', operators: 'boundary', workers: 1, ...inputs },
  install: () => undefined,
  ...more,
});
