import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TypeErrorFinder } from '../../../model/language.js';
import { assetPath } from '../../../system/assets.js';
import { createTemporaryFolder } from '../../../system/temporary-folder.js';
import { enforce, startTestProcess, testEnvironment } from '../../../system/test-process.js';
import type { Rejection, TypeCheck } from '../runtime/types/protocol.js';
import { installedVersion, toolFolders } from './packages.js';

/** No type tells these from the original. */
const ALWAYS_WELL_TYPED = ['boundary', 'update', 'regex'];

export const findTypeErrors: TypeErrorFinder = async (root, files, mutants, timeMs) => {
  const checks = files.flatMap(({ path, text }): TypeCheck[] => {
    const own = mutants.filter(
      ({ file, operator }) => file === path && !ALWAYS_WELL_TYPED.includes(operator),
    );
    const isChecked =
      own.length > 0 &&
      /\.[cm]?tsx?$/.test(path) &&
      installedVersion('typescript', dirname(join(root, path)));
    const edits = own.map(({ id, span, replacement }) => ({ id, span, replacement }));
    return isChecked ? [{ path: join(root, path), text, edits }] : [];
  });
  if (checks.length === 0) return new Map();
  const folder = createTemporaryFolder();
  try {
    const request = join(folder.path, 'checks.json');
    writeFileSync(request, JSON.stringify(checks));
    let output = '';
    const child = startTestProcess('node', {
      args: [assetPath('runtime', 'javascript', 'types', 'check.js'), request],
      cwd: root,
      env: testEnvironment(toolFolders({ root, directory: root })),
      onOutput: (text) => (output += text),
    });
    const release = enforce(child.pid, { timeMs, memoryBytes: Infinity }, () => child.kill());
    const exitCode = await child.exitCode.finally(release);
    if (exitCode !== 0) throw new Error(/^\w*Error\b.*/m.exec(child.output())?.[0] ?? 'it did not finish');
    return new Map(
      output.split('\n').flatMap((line) => (line.startsWith('["') ? [JSON.parse(line) as Rejection] : [])),
    );
  } finally {
    folder.remove();
  }
};
