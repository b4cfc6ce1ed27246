import type { FastRunner } from '../../../../model/runner.js';
import { withoutUnwanted } from '../../project/unwanted-options.js';
import { findInvocation, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { VitestSession } from './session.js';

export const vitestRunner: FastRunner = {
  name: 'vitest',
  detect: (project) => findInvocation(project, 'vitest') !== undefined,
  async open(project) {
    requireVersion(project, 'vitest', 'Vitest', 3, 5);
    const invocation = findInvocation(project, 'vitest') ?? NO_ARGUMENTS;
    return VitestSession.open(project, { ...invocation, args: withoutUnwanted('vitest', invocation.args) });
  },
};
