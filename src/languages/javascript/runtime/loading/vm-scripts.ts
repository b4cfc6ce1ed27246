import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import vm from 'node:vm';
import { isCalledByProject } from '../callers.js';
import { intercept } from '../intercept.js';
import { absolutePath } from '../project-paths.js';
import { SWITCH } from '../switchboard.js';
import type { ProcessWatch } from '../watch/process-watch.js';

/** Follows a test that runs a file's text through `vm`, as it may to try a bundle in a browser's place. */
export function watchVmScripts(watch: ProcessWatch): void {
  const { readFileSync } = fs;
  /** The changed sources that tests have read, which have no switches. */
  const originals = new Set<string>();
  const noteRead = ([target]: unknown[]): void => {
    const { overlay, root } = watch.assignment;
    const path = absolutePath(target) ?? '';
    if (path in overlay && isCalledByProject(root) && fs.existsSync(path))
      originals.add(readFileSync(path, 'utf8').trim());
  };
  for (const name of ['readFileSync', 'readFile']) intercept(fs, name, noteRead);
  intercept(fs.promises, 'readFile', noteRead);

  let hasSwitches = false;
  for (const name of ['Script', 'compileFunction', 'runInContext', 'runInNewContext', 'runInThisContext'])
    intercept(vm, name, ([code]) => {
      if (typeof code !== 'string') return;
      if (code.includes(SWITCH)) hasSwitches = true;
      else if ([...originals].some((text) => code.includes(text))) watch.note('escaped');
    });

  const served = new WeakSet<object>();
  intercept(vm.Script.prototype, 'runInContext', ([context]) => {
    if (!hasSwitches || !vm.isContext(context as object) || served.has(context as object)) return;
    served.add(context as object);
    watch.switchboard.install(vm.runInContext('this', context as object) as typeof globalThis);
  });
  syncBuiltinESMExports();
}
