import type { FastRunner, Project } from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { quoteForShell } from '../../../../system/shell.js';
import { findInvocation, lineOf, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { type NativeFramework, NativeSession } from './session.js';

const UNWANTED = /^(-w|--watch|-p|--parallel)$/;

export function mochaOf(project: Project): NativeFramework {
  requireVersion(project, 'mocha', 'Mocha', 6, 12);
  const { launch, args, env } = findInvocation(project, 'mocha') ?? NO_ARGUMENTS;
  const mocha = launch ? lineOf(launch) : 'mocha';
  const own = lineOf(args.filter(({ value }) => !UNWANTED.test(value)));
  const plugin = quoteForShell(assetPath('runtime', 'javascript', 'mocha', 'plugin.js'));
  const withPlugin = `${mocha} --require ${plugin} ${own} --no-parallel`;
  return {
    title: 'Mocha',
    env,
    runsFilesTogether: true,
    maxParallel: Infinity,
    required: [],
    listCommand: withPlugin,
    workerCommand: withPlugin,
    // Files on the command line add to those in the config, so all of them run.
    plainCommand: () => `${mocha} ${own} --bail`,
  };
}

export const mochaRunner: FastRunner = {
  name: 'mocha',
  detect: (project) => findInvocation(project, 'mocha') !== undefined,
  open: async (project) => NativeSession.open(project, mochaOf(project)),
};
