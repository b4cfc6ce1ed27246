import type { FastRunner } from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { quoteForShell } from '../../../../system/shell.js';
import { findInvocation, lineOf, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { NativeSession } from './session.js';

const UNWANTED = /^(-w|--watch|-p|--parallel)$/;

export const mochaRunner: FastRunner = {
  name: 'mocha',
  detect: (project) => findInvocation(project, 'mocha') !== undefined,
  async open(project) {
    requireVersion(project, 'mocha', 'Mocha', 9, 12);
    const { nodeOptions, args, env } = findInvocation(project, 'mocha') ?? NO_ARGUMENTS;
    // Mocha hands Node's options on to a second process.
    const own = lineOf([...nodeOptions, ...args.filter(({ value }) => !UNWANTED.test(value))]);
    const plugin = quoteForShell(assetPath('runtime', 'javascript', 'mocha', 'plugin.js'));
    const withPlugin = `mocha --require ${plugin} ${own} --no-parallel --no-watch`;
    return NativeSession.open(project, {
      title: 'Mocha',
      env,
      runsFilesTogether: true,
      maxParallel: Infinity,
      required: [],
      listCommand: withPlugin,
      workerCommand: withPlugin,
      // Files on the command line add to those in the config, so all of them run.
      plainCommand: () => `mocha ${own} --bail --no-watch`,
    });
  },
};
