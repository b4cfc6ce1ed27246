// Swift in the benchmark. There is no `rejects`, since that would need Swift's own parser.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const VERSION = '9.1.0';

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: `@capacitor/ios ${VERSION}`,
  prepare(work) {
    const folder = join(work, 'capacitor');
    if (existsSync(folder)) return folder;
    execFileSync('npm', ['pack', '--silent', `@capacitor/ios@${VERSION}`], { cwd: work });
    mkdirSync(folder);
    const archive = join(work, `capacitor-ios-${VERSION}.tgz`);
    const names = execFileSync('tar', ['tzf', archive], { encoding: 'utf8' }).split('\n');
    execFileSync(
      'tar',
      ['xzf', archive, '--strip-components=1', ...names.filter((name) => name.endsWith('.swift'))],
      { cwd: folder },
    );
    return folder;
  },
};
