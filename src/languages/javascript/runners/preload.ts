import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetPath } from '../../../system/assets.js';
import { ASSIGNMENT, type Assignment } from '../runtime/protocol.js';

/** The variables that make every Node process of a command load the overlay. `own` are those of the test script. */
export function preloadVariables(assignment: Assignment, own: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const text = JSON.stringify(assignment);
  const path = join(assignment.scratch, `${createHash('sha256').update(text).digest('hex')}.json`);
  // Another process may be reading it, and its name is its content.
  if (!existsSync(path)) writeFileSync(path, text);
  const preload = `--require ${JSON.stringify(assetPath('runtime', 'javascript', 'preload.js'))}`;
  return {
    ...own,
    [ASSIGNMENT]: path,
    NODE_OPTIONS: `${preload} ${own.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? ''}`.trim(),
    // Switches don't pass a type check.
    TS_NODE_TRANSPILE_ONLY: 'true',
    // That cache goes by a file's time, and would keep the overlay's text in its place.
    BABEL_DISABLE_CACHE: '1',
  };
}
