import { mergeStored } from '../merge-pipeline.js';
import type { ExitCode } from '../model/errors.js';
import { showResult } from './show-result.js';

export async function mergeCommand(flags: Record<string, unknown>, names: string[]): Promise<ExitCode> {
  const { report, settings } = await mergeStored({ names, given: flags, cwd: process.cwd() });
  return showResult(report, settings, flags.out !== undefined);
}
