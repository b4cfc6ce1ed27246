import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { quoteForShell } from '../../../system/shell.js';
import { isOnPath } from '../../common/projects.js';

// A user's command such as `make test` often lints first. A linter that dislikes a mutant is no test that fails.

/** For each program, the arguments with which it only judges the code, as a pattern of the shell's. */
const JUDGES: Record<string, string> = {
  go: '" vet -vettool"*) ;; " vet "*|" tool staticcheck "*|" tool golangci-lint run "*',
  gofmt: '*" -w "*) ;; *" -l "*|*" -d "*',
  gofumpt: '*" -w "*) ;; *" -l "*|*" -d "*',
  goimports: '*" -w "*) ;; *" -l "*|*" -d "*',
  'golangci-lint': '" run "*',
  staticcheck: '*',
  revive: '*',
  golint: '*',
};

const folderIn = (scratch: string): string => join(scratch, 'linters');

/** Writes scripts that pass without a look, and hand any other call on to the real program. */
export function writeStandIns(scratch: string): void {
  if (process.platform === 'win32') return;
  const folder = folderIn(scratch);
  mkdirSync(folder, { recursive: true });
  for (const [program, judges] of Object.entries(JUDGES).filter(([name]) => isOnPath(name))) {
    const real = `"$(PATH=${quoteForShell(process.env.PATH ?? '')}; command -v ${program})"`;
    const script = `#!/bin/sh\ncase " $* " in ${judges}) exit 0 ;; esac\nexec ${real} "$@"\n`;
    writeFileSync(join(folder, program), script, { mode: 0o755 });
  }
}

export const withoutLinters = (scratch: string): Record<string, string> =>
  process.platform === 'win32' ? {} : { PATH: [folderIn(scratch), process.env.PATH].join(delimiter) };
