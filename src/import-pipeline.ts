import type { Report } from './model/report.js';
import type { Settings } from './model/settings.js';
import type { RunContext } from './pipeline.js';

export function importResults(
  paths: readonly string[],
  settings: Settings,
  context: RunContext,
): Promise<Report> {
  throw new Error(JSON.stringify([paths, settings, context]));
}
