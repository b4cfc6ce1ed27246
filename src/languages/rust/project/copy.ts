import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { isInside } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { testEnvironment } from '../../../system/test-process.js';
import { metadataOf } from './metadata.js';

type Place = Pick<Copy, 'project' | 'home' | 'scratch'>;

/**
 * Cargo starts these in the place of `rustc` for the workspace's own crates. Unlike `RUSTFLAGS`, that leaves the user's
 * flags and built dependencies as they are. And it keeps what each one builds apart, so nothing that was built in the
 * user's tree, with that tree's paths in it, is taken for fresh.
 */
const WRAPPERS = {
  plain: '--cap-lints allow',
  lean: '--cap-lints allow -C debuginfo=0 -C strip=debuginfo',
  covering: '--cap-lints allow -C debuginfo=0 -C strip=debuginfo -C instrument-coverage',
};
/** A folder that many projects share may hold far more than a new build costs. */
const LARGEST_SEED = 2 * 2 ** 30;
const isWindows = process.platform === 'win32';

export const scriptPath = (scratch: string, name: string): string =>
  join(scratch, isWindows ? `${name}.cmd` : name);

export const wrapperFor = (scratch: string, kind: keyof typeof WRAPPERS): Record<string, string> => ({
  RUSTC_WORKSPACE_WRAPPER: scriptPath(scratch, `${kind}-rustc`),
});

function writeWrapper(path: string, flags: string): void {
  const users = process.env.RUSTC_WORKSPACE_WRAPPER;
  const next = users ? `${quoteForShell(users)} ` : '';
  // trybuild's cases are there for their diagnostics.
  const script = isWindows
    ? `@${next}%* ${flags}\r\n`
    : `#!/bin/sh\ncase "$CARGO_MANIFEST_DIR" in */tests/trybuild/*) exec "$@" ;; esac\nexec ${next}"$@" ${flags}\n`;
  writeFileSync(path, script, { mode: 0o755 });
}

/** With no manifest where the user's command starts, it is relative: beside whichever one the command goes to. */
function targetFolder({ project, home }: Place): string {
  const root = metadataOf(home.directory)?.workspace_root;
  if (root === undefined || !isInside(home.root, root)) return 'target';
  return join(project.root, relative(home.root, root), 'target');
}

const overrides = new Map<string, string | undefined>();

/** `rustup override` goes by a folder's path, so it does not hold in a copy. */
function toolchainSetFor(directory: string): string | undefined {
  if (!overrides.has(directory)) {
    const options = {
      cwd: directory,
      env: testEnvironment([]),
      encoding: 'utf8',
      windowsHide: true,
    } as const;
    const { status, stdout } = spawnSync('rustup', ['show', 'active-toolchain'], options);
    overrides.set(
      directory,
      status === 0 ? /^(\S+)\s[^]*\bdirectory override\b/.exec(stdout)?.[1] : undefined,
    );
  }
  return overrides.get(directory);
}

export function environment(copy: Place): Record<string, string> {
  const target = targetFolder(copy);
  const toolchain = toolchainSetFor(copy.home.directory);
  return {
    ...(toolchain !== undefined && { RUSTUP_TOOLCHAIN: toolchain }),
    ...wrapperFor(copy.scratch, 'plain'),
    // Clippy takes the workspace's wrapper for itself.
    ...(copy.project.command?.includes('clippy') && {
      RUSTC_WRAPPER: scriptPath(copy.scratch, 'plain-rustc'),
    }),
    CARGO_TARGET_DIR: target,
    CARGO_BUILD_BUILD_DIR: target,
    CARGO_TERM_COLOR: 'never',
    // A snapshot that a mutant changes must not be taken for the truth.
    INSTA_UPDATE: 'no',
  };
}

export function prepareCopy(copy: Place): undefined {
  const { project, home, scratch } = copy;
  for (const [kind, flags] of Object.entries(WRAPPERS))
    writeWrapper(scriptPath(scratch, `${kind}-rustc`), flags);
  const metadata = metadataOf(home.directory);
  if (!metadata || !isInside(home.root, metadata.workspace_root)) return;
  const target = targetFolder(copy);
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(target);
  const users = metadata.build_directory ?? metadata.target_directory;
  if (existsSync(target) || !existsSync(users)) return;
  const copied = isInside(home.root, users) ? join(project.root, relative(home.root, users)) : undefined;
  if (copied !== undefined && lstatSync(copied, { throwIfNoEntry: false })?.isDirectory())
    renameSync(copied, target);
  else seed(join(users, 'debug'), join(target, 'debug'));
}

/** Brings the built dependencies along from a folder outside the repository. */
function seed(from: string, to: string): void {
  const parts = ['.fingerprint', 'build', 'deps'].filter((name) => existsSync(join(from, name)));
  try {
    const sizes = parts.flatMap((name) =>
      readdirSync(join(from, name), { recursive: true, encoding: 'utf8' }).map(
        (path) => lstatSync(join(from, name, path)).size,
      ),
    );
    if (sizes.reduce((a, b) => a + b, 0) > LARGEST_SEED) return;
    for (const name of parts)
      cpSync(join(from, name), join(to, name), { recursive: true, preserveTimestamps: true });
  } catch {
    // Another build is at work in there. Cargo starts from nothing.
    rmSync(to, { recursive: true, force: true });
  }
}
