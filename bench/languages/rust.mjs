// Rust: crates as their authors published them, rustc as the parser, and cargo-mutants as the peer.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const PEER_VERSION = '27.1.0';

/** A crate's source, in a folder of its own. */
export function fetchCrate(name, version, work) {
  const folder = join(work, `${name}-${version}`);
  if (existsSync(folder)) return folder;
  const user = join(work, 'fetching');
  rmSync(user, { recursive: true, force: true });
  mkdirSync(join(user, 'src'), { recursive: true });
  writeFileSync(join(user, 'src', 'lib.rs'), '');
  const manifest = `[package]\nname = "fetching"\nedition = "2021"\n[workspace]\n[dependencies]\n${name} = { version = "=${version}", default-features = false }\n`;
  writeFileSync(join(user, 'Cargo.toml'), manifest);
  execFileSync('cargo', ['vendor', '--quiet'], { cwd: user, stdio: ['ignore', 'ignore', 'inherit'] });
  cpSync(join(user, 'vendor', name), folder, { recursive: true });
  writeFileSync(join(folder, '.gitignore'), 'target\nCargo.lock\nmutants.out*\n');
  return folder;
}

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'regex-syntax 0.8.5',
  prepare: (work) => fetchCrate('regex-syntax', '0.8.5', work),
  rejects(files, work) {
    const folder = join(work, 'texts');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    // The compiler parses a module's items even where a `cfg` then drops them, and does nothing more with them.
    for (const [at, { text }] of files.entries())
      writeFileSync(join(folder, `m${at}.rs`), `#![cfg(any())]\n${text}`);
    const flags = ['--edition=2021', '--crate-type=lib', '--emit=metadata', '--error-format=short'];
    const rejected = new Set();
    // Some errors end the compiler, so it runs until the rest pass.
    for (;;) {
      writeFileSync(
        join(folder, 'lib.rs'),
        files.map((_, at) => (rejected.has(at) ? '' : `mod m${at};\n`)).join(''),
      );
      const { status, stderr } = spawnSync('rustc', [...flags, 'lib.rs'], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
      if (status === 0) return [...rejected];
      const found = [...stderr.matchAll(/^m(\d+)\.rs:\d+:\d+: error/gm)];
      if (found.length === 0) throw new Error(`rustc failed: ${stderr}`);
      for (const [, at] of found) rejected.add(Number(at));
    }
  },
};

/** @type {import('./contract.mjs').Subject[]} */
export const subjects = [
  {
    name: 'semver',
    prepare: (work) => ({
      folder: fetchCrate('semver', '1.0.26', work),
      paths: ['src/display.rs', 'src/error.rs'],
    }),
  },
];

/** @type {import('./contract.mjs').Peer} */
export const peer = {
  name: `cargo-mutants ${PEER_VERSION}`,
  setUp({ paths }, work) {
    const isInstalled = spawnSync('cargo-mutants', ['mutants', '--version'], {
      encoding: 'utf8',
    }).stdout?.includes(PEER_VERSION);
    const program = isInstalled ? 'cargo-mutants' : join(work, 'peer', 'bin', 'cargo-mutants');
    if (!isInstalled && !existsSync(program))
      execFileSync(
        'cargo',
        ['install', `cargo-mutants@${PEER_VERSION}`, '--locked', '--root', join(work, 'peer')],
        { stdio: 'inherit' },
      );
    const files = paths.flatMap((path) => ['--file', path]);
    // Started directly, it must be told where Cargo is. It gets as many workers as Mutagate has.
    return [
      'env',
      'CARGO=cargo',
      program,
      'mutants',
      ...files,
      '--jobs',
      String(availableParallelism()),
      '--output',
      work,
    ];
  },
  count: (_, log) => Number(/^(\d+) mutants? tested/m.exec(log)?.[1]),
};
