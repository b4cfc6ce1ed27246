import type { FastRunner } from '../../../../model/runner.js';
import { findInvocation, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { VitestSession } from './session.js';

const UNWANTED = /^(run|watch|dev|-w|--watch|--run|-u|--update|--coverage([.=].*)?)$/;

export const vitestRunner: FastRunner = {
  name: 'vitest',
  detect: (project) => findInvocation(project, 'vitest') !== undefined,
  async open(project) {
    requireVersion(project, 'vitest', 'Vitest', 3, 5);
    const invocation = findInvocation(project, 'vitest') ?? NO_ARGUMENTS;
    return VitestSession.open(project, {
      ...invocation,
      args: invocation.args.filter(({ value }) => !UNWANTED.test(value)),
    });
  },
};
