import type { FastRunner, Project } from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { quoteForShell } from '../../../../system/shell.js';
import { installedVersion } from '../../project/packages.js';
import { findTestCommand } from '../../project/test-command.js';
import { findInvocation, lineOf, NO_ARGUMENTS, requireVersion } from '../invocation.js';
import { type NativeFramework, NativeSession } from './session.js';

const UNSERVED_OPTION = /^-(?!r$|-require\b)/;

/** `node` serves other versions and options just as truly, so they are no cause for a notice. */
function isServed(project: Project): boolean {
  const { args = [] } = findInvocation(project, 'tape') ?? {};
  const version = installedVersion('tape', project.directory);
  return (
    args.length > 0 && !args.some(({ value }) => UNSERVED_OPTION.test(value)) && /^5\./.test(version ?? '')
  );
}

export function tapeOf(project: Project): NativeFramework {
  requireVersion(project, 'tape', 'tape', 5, 5);
  const { nodeOptions, args, env } = findInvocation(project, 'tape') ?? NO_ARGUMENTS;
  const script = quoteForShell(assetPath('runtime', 'javascript', 'tape', 'worker.js'));
  const worker = `node ${lineOf(nodeOptions)} ${script} ${lineOf(args)}`;
  return {
    title: 'tape',
    env,
    runsFilesTogether: true,
    maxParallel: Infinity,
    required: [],
    listCommand: worker,
    workerCommand: worker,
    plainCommand: () => findTestCommand(project)?.command ?? `tape ${lineOf(args)}`,
  };
}

export const tapeRunner: FastRunner = {
  name: 'tape',
  detect: isServed,
  open: async (project) => NativeSession.open(project, tapeOf(project)),
};
