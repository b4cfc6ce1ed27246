import type { FastRunner } from '../../../../model/runner.js';
import { findInvocation, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { JestSession } from './session.js';

const UNWANTED =
  /^(--watch(All)?|-u|--update-?[sS]napshot|--(collect-?C|collect-c|c)overage(=.*)?|--detect\w+)$/;

export const jestRunner: FastRunner = {
  name: 'jest',
  detect: (project) => findInvocation(project, 'jest') !== undefined,
  async open(project, workers) {
    requireVersion(project, 'jest', 'Jest', 29, 30);
    const invocation = findInvocation(project, 'jest') ?? NO_ARGUMENTS;
    const args = invocation.args.filter(({ value }) => !UNWANTED.test(value));
    return JestSession.open(project, { ...invocation, args }, workers);
  },
};
