import type { FastRunner } from '../../../../model/runner.js';
import { withoutUnwanted } from '../../project/unwanted-options.js';
import { findInvocation, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { JestSession } from './session.js';

export const jestRunner: FastRunner = {
  name: 'jest',
  detect: (project) => findInvocation(project, 'jest') !== undefined,
  async open(project, workers) {
    requireVersion(project, 'jest', 'Jest', 29, 30);
    const invocation = findInvocation(project, 'jest') ?? NO_ARGUMENTS;
    const args = withoutUnwanted('jest', invocation.args);
    return JestSession.open(project, { ...invocation, args }, workers);
  },
};
