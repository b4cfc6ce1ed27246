import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Copy, Limits, LineCoverage } from '../../../model/harness.js';
import { LineIndex, type SourceFile } from '../../../model/source.js';
import { addCoverage } from '../../../system/coverage/read-coverage.js';
import { quoteForShell } from '../../../system/shell.js';
import { filesUnder } from '../../common/dependents.js';
import { isOnPath, textOf } from '../../common/projects.js';
import { readRust } from '../macros.js';
import { scriptPath, wrapperFor } from '../project/copy.js';

type Ask = (program: string, ...args: string[]) => Promise<string>;

/** Runs each `cargo test` on an instrumented build. Undefined where LLVM's tools are missing or fail. */
export async function measureCoverage(
  commands: readonly string[],
  sources: readonly SourceFile[],
  copy: Copy,
  limits: Limits,
): Promise<LineCoverage | undefined> {
  const options = {
    cwd: copy.project.directory,
    env: copy.environment(),
    maxBuffer: 2 ** 28,
    timeout: Math.ceil(limits.timeMs),
  };
  const ask: Ask = async (program, ...args) => (await promisify(execFile)(program, args, options)).stdout;
  const tools = sources.length > 0 ? await findTools(ask).catch(() => undefined) : undefined;
  const folder = join(copy.scratch, 'coverage');
  const programs = tools && (await runInstrumented(commands, folder, copy, limits));
  if (!tools || !programs) return undefined;

  const profile = join(folder, 'merged.profdata');
  const profiles = filesUnder(folder, 'profiles').map((path) => join(folder, path));
  const files = sources.map(({ path }) => join(copy.project.root, path));
  const [first = '', ...others] = programs;
  const report = await ask(tools.profdata, 'merge', '-sparse', '-o', profile, ...profiles)
    .then(() =>
      ask(
        tools.cov,
        'export',
        '-format=lcov',
        `-instr-profile=${profile}`,
        first,
        ...others.map((each) => `-object=${each}`),
        ...files,
      ),
    )
    .catch(() => '');
  const coverage: LineCoverage = new Map();
  // Where none of the files is in the programs, the report is of all others.
  const own = report
    .split(/(?<=^end_of_record\r?\n)/m)
    .filter((record) => files.some((file) => record.startsWith(`SF:${file}`)));
  if (
    !(await addCoverage(
      coverage,
      own.join(''),
      sources.map(({ path }) => path),
    ))
  )
    return undefined;
  for (const source of sources)
    for (const line of await constantLines(source)) coverage.get(source.path)?.delete(line);
  return coverage;
}

/** Only the compiler's own version of LLVM reads its profiles. */
async function findTools(ask: Ask): Promise<{ cov: string; profdata: string } | undefined> {
  const { LLVM_COV: cov, LLVM_PROFDATA: profdata } = process.env;
  if (cov && profdata) return { cov, profdata };
  const pair = (pathOf: (name: string) => string): { cov: string; profdata: string } => ({
    cov: pathOf('llvm-cov'),
    profdata: pathOf('llvm-profdata'),
  });
  const bin = join(dirname((await ask('rustc', '--print', 'target-libdir')).trim()), 'bin');
  const shipped = pair((name) => join(bin, process.platform === 'win32' ? `${name}.exe` : name));
  if (existsSync(shipped.cov)) return shipped;
  const version = /^LLVM version: (\d+)/m.exec(await ask('rustc', '-vV'))?.[1];
  return isOnPath(`llvm-cov-${version}`) ? pair((name) => `${name}-${version}`) : undefined;
}

/** Returns the programs that the profiles belong to. */
async function runInstrumented(
  commands: readonly string[],
  folder: string,
  copy: Copy,
  limits: Limits,
): Promise<string[] | undefined> {
  mkdirSync(folder, { recursive: true });
  const listing = join(folder, 'built.json');
  const env = {
    ...wrapperFor(copy.scratch, 'covering'),
    LLVM_PROFILE_FILE: join(folder, 'profiles', '%m.profraw'),
    RUSTDOC: writeRustdoc(folder),
  };
  const steps = commands.map((command) => ({
    build: `${command} --no-run --message-format json >> ${quoteForShell(listing)}`,
    command,
    directory: copy.project.directory,
    env,
  }));
  if ((await copy.run(steps, [], limits)).status !== 'passed') return undefined;
  const built = [...textOf(listing).matchAll(/"executable":("(?:[^"\\]|\\.)*")/g)].map(
    ([, path = '']) => JSON.parse(path) as string,
  );
  const documented = filesUnder(folder, 'doc-tests').filter((path) => /\/rust_out(?:\.exe)?$/.test(path));
  return [...new Set(built), ...documented.map((path) => join(folder, path))];
}

/** A doc test's program is needed to read its profile, and only an unstable flag keeps it. */
function writeRustdoc(folder: string): string {
  const path = scriptPath(folder, 'rustdoc');
  const rustdoc = quoteForShell(process.env.RUSTDOC ?? 'rustdoc');
  const flags = '-C instrument-coverage -Z unstable-options --persist-doctests';
  const kept = quoteForShell(join(folder, 'doc-tests'));
  const script =
    process.platform === 'win32'
      ? `@set RUSTC_BOOTSTRAP=1\r\n@${rustdoc} %* ${flags} ${kept}\\%RANDOM%\r\n`
      : `#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec ${rustdoc} "$@" ${flags} ${kept}/$$\n`;
  writeFileSync(path, script, { mode: 0o755 });
  return path;
}

/** The compiler may run a `const fn` itself, which no profile shows. */
async function constantLines(source: SourceFile): Promise<number[]> {
  const lines = new LineIndex(source.text);
  return (await readRust(source)).root
    .subtree()
    .filter(
      (node) => node.is('const_item', 'static_item') || node.child('function_modifiers')?.child('const'),
    )
    .flatMap((node) => {
      const { start, end } = lines.location(node);
      return Array.from({ length: end.line - start.line + 1 }, (_, at) => start.line + at);
    });
}
