import { statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../model/errors.js';
import { code } from '../../model/words.js';
import type { Input } from './input.js';

const OUTPUTS = [
  'report.json',
  'report.html',
  'report.md',
  'report.sarif',
  'agent.json',
  'summary.json',
  'badge.json',
];

/** The same for every path and link that leads to one file. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** go-mutesting and Stryker4s call their result `report.json` too. */
export function refuseOverwriting({ path, name }: Input, out: string): void {
  const identity = identityOf(path);
  const output = identity && OUTPUTS.find((file) => identityOf(join(out, file)) === identity);
  if (!output) return;
  throw new UserError({
    cause: `Mutagate's own ${code(output)} would overwrite ${name}.`,
    remedy: 'Set `out` to another folder, or rename the file.',
  });
}
