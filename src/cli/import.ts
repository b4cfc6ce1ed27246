import type { ExitCode } from '../model/errors.js';

export function importCommand(flags: Record<string, unknown>, files: string[]): Promise<ExitCode> {
  throw new Error(`Not built yet: ${JSON.stringify([flags, files])}`);
}
