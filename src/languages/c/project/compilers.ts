import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { quoteForShell } from '../../../system/shell.js';
import { entriesOf } from './build-folders.js';

/** Printed after a compiler or linker fails, so that no guess from the words of an error is needed. */
export const COMPILER_FAILED = 'mutagate: the build failed';
export const COVERAGE_VARIABLE = 'MUTAGATE_GCOV';

const COMPILER = /^(?:[\w.]+-)*(?:cc|gcc|g\+\+|c\+\+|clang|clang\+\+)(?:-[\d.]+)?$/;
const hasShell = process.platform !== 'win32';

const launcherIn = (scratch: string): string => join(scratch, 'launch-compiler');
const standInsIn = (scratch: string): string => join(scratch, 'compilers');

/** `-w` comes last, and outweighs any `-Werror`. The checks of a configure step rely on their warnings. */
const LAUNCHER = `#!/bin/sh
case "$PWD $*" in *CMakeTmp*|*CMakeScratch*|*CompilerId*|*conftest*|*meson-private*|*/dev/null*) exec "$@" ;; esac
case " $* " in *" -o "*|*" -c "*|*.c" "*|*.cc" "*|*.cpp" "*|*.cxx" "*) ;; *) exec "$@" ;; esac
"$@" -w \${${COVERAGE_VARIABLE}:+--coverage -O0} && exit
status=$?
echo "${COMPILER_FAILED}" >&2
exit $status
`;

/** Puts a stand-in before each compiler on the `PATH`. */
export function writeStandIns(scratch: string): void {
  if (!hasShell) return;
  const path = process.env.PATH ?? '';
  const folder = standInsIn(scratch);
  mkdirSync(folder, { recursive: true });
  writeFileSync(launcherIn(scratch), LAUNCHER, { mode: 0o755 });
  const write = (name: string, script: string): void =>
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const names = new Set(path.split(delimiter).flatMap((each) => entriesOf(each).map(({ name }) => name)));
  // With the stand-ins still on its `PATH`, ccache would take one for the compiler.
  for (const name of [...names].filter((each) => COMPILER.test(each)))
    write(name, `PATH=${quoteForShell(path)} exec ${quoteForShell(launcherIn(scratch))} ${name} "$@"`);
  if (process.platform !== 'darwin') return;
  // The `make` of macOS knows only whole seconds, and would miss an edit in the second of the last build.
  for (const name of ['make', 'cmake'].filter((each) => names.has(each)))
    write(
      name,
      `"$(PATH=${quoteForShell(path)} command -v ${name})" "$@"\nstatus=$?\n[ -n "$MAKELEVEL" ] || sleep 1\nexit $status`,
    );
}

/** For CMake, which calls a compiler by its full path. */
export function launcherSettings(scratch: string): Record<string, string> {
  const names = ['C_COMPILER', 'CXX_COMPILER', 'C_LINKER', 'CXX_LINKER'].map(
    (each) => `CMAKE_${each}_LAUNCHER`,
  );
  return hasShell ? Object.fromEntries(names.map((name) => [name, launcherIn(scratch)])) : {};
}

export function environment({ scratch }: Pick<Copy, 'scratch'>): Record<string, string> {
  // MSVC adds these to the end of each command line.
  if (!hasShell) return { _CL_: `${process.env._CL_ ?? ''} /WX-`.trim() };
  const chosen = ['CC', 'CXX'].filter((name) => isAbsolute(process.env[name] ?? ''));
  return {
    PATH: [standInsIn(scratch), process.env.PATH].join(delimiter),
    ...launcherSettings(scratch),
    ...Object.fromEntries(
      chosen.map((name) => [name, `${quoteForShell(launcherIn(scratch))} ${process.env[name]}`]),
    ),
  };
}
