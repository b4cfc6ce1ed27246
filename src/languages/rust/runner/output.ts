import { posix } from 'node:path';
import type { TestRef } from '../../../model/mutant.js';

const TESTS_FAILED =
  /^(?:error: (?:test|doctest|test run) failed|error: \d+ targets? failed|test result: FAILED)/m;
/** `Diff in` is from `cargo fmt --check`. */
const BUILD_FAILED = /^(?:error: (?:could not compile|failed to run custom build command for) `|Diff in \S)/m;

export function ranNoTests(output: string): boolean {
  const counts = [...output.matchAll(/^running (\d+) tests?\s*$/gm)].map(([, count]) => count);
  // A target with a harness of its own counts nothing.
  const started = output.match(/^\s+(?:Running|Doc-tests) /gm)?.length ?? 0;
  return counts.length > 0 && counts.length >= started && counts.every((count) => count === '0');
}

export function readOutput(output: string): 'no-tests' | 'build-error' | undefined {
  if (TESTS_FAILED.test(output)) return undefined;
  if (BUILD_FAILED.test(output)) return 'build-error';
  return ranNoTests(output) || /^error: no tests to run/m.test(output) ? 'no-tests' : undefined;
}

/** `crate` and `workspace` are folders, from the repository's root. */
export function failedTest(
  output: string,
  crate: string,
  workspace: string,
  exists: (path: string) => boolean,
): TestRef | undefined {
  const name = /^test (.+?)(?: - should panic)? \.\.\. FAILED/m.exec(output)?.[1];
  if (name === undefined) return undefined;
  const [, documented, item] = /^(.+\.(?:rs|md)) - (.*)$/.exec(name) ?? [];
  if (documented && item)
    return { file: posix.join(workspace, documented.replaceAll('\\', '/')), name: item };
  const started = [...output.matchAll(/^\s+Running (?:unittests )?(.+\.rs) \(/gm)].at(-1)?.[1];
  if (started === undefined) return undefined;
  const entry = posix.join(crate, started.replaceAll('\\', '/'));
  const modules = name.split('::').slice(0, -1);
  const files = modules
    .map((_, at) => posix.join(posix.dirname(entry), ...modules.slice(0, modules.length - at)))
    .flatMap((path) => [`${path}.rs`, `${path}/mod.rs`]);
  return { file: files.find(exists) ?? entry, name: name.replaceAll('::', ' > ') };
}
