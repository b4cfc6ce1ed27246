import fs from 'node:fs';
import { callerFile, isLoader, isTool } from '../callers.js';
import { intercept } from '../intercept.js';
import { absolutePath } from '../project-paths.js';
import type { Overlay } from '../protocol.js';

/** It reads sources for their types, on behalf of a loader. */
const TYPE_CHECKER = /node_modules[\\/]typescript[\\/]/;

/**
 * Gives the overlay's text to Node's loaders, and to those that compile on the way. Below them all, so it works
 * whichever of them a project stacks up. A test that reads a source as text gets the original.
 */
export function serveOverlay(overlay: () => Overlay, onEscape: () => void): void {
  const redirect = (args: unknown[]): void => {
    const holder = overlay()[absolutePath(args[0]) ?? ''];
    if (holder === undefined) return;
    const caller = callerFile();
    if (isLoader(caller)) args[0] = holder;
    // Some other package may be about to run the original, which has no switches.
    else if (caller.includes('node_modules') && !isTool(caller) && !TYPE_CHECKER.test(caller)) onEscape();
  };
  // The loader of ES modules holds its own `readFileSync`, but that still looks up `openSync`.
  for (const name of ['readFileSync', 'openSync', 'readFile']) intercept(fs, name, redirect);
  intercept(fs.promises, 'readFile', redirect);
}
