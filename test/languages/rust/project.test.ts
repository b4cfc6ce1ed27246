import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rust } from '../../../src/languages/rust/index.js';
import { projectWith, temporaryFolder } from '../../support/repository.js';

const file = (path: string, text = '') => ({ path, text, encoding: 'utf8' as const });

describe('what leads to a module', () => {
  test.each<[string, Record<string, string>, 'tests' | 'some builds' | 'all builds']>([
    ['a.rs', { 'lib.rs': '#[cfg(test)]\nmod b;\nmod a;' }, 'all builds'],
    ['a.rs', { 'lib.rs': 'mod b;\n#[cfg( test )]\n#[macro_use]\npub(crate) mod a;' }, 'tests'],
    ['a.rs', { 'main.rs': '#[cfg(unix)]\npub mod r#a;' }, 'some builds'],
    ['a.rs', { 'lib.rs': '// #[cfg(test)]\nmod a;' }, 'all builds'],
    ['a.rs', { 'lib.rs': '#[cfg_attr(a, allow(b))]\nmod a;' }, 'all builds'],
    ['a.rs', { 'other.rs': '#[cfg(test)]\nmod a;' }, 'all builds'],
    ['a.rs', { '../lib.rs': '#[cfg(test)]\nmod a;' }, 'all builds'],
    ['a.rs', { 'a.rs': '#![cfg(unix)]\n#![cfg(test)]' }, 'tests'],
    ['a.rs', { 'a.rs': '#![cfg(unix)]', 'lib.rs': 'mod a;' }, 'some builds'],
    ['a.rs', { 'lib.rs': '#![cfg(unix)]\nmod a;' }, 'some builds'],
    ['a.rs', { 'lib.rs': 'cfg_net! {\n    mod a;\n}' }, 'some builds'],
    ['a.rs', { 'lib.rs': 'group! {\n    mod a;\n}\n#[cfg(unix)]\nmod b;' }, 'all builds'],
    ['a/mod.rs', { 'lib.rs': '#[cfg(test)]\nmod a;' }, 'tests'],
    ['a/b.rs', { 'lib.rs': '#[cfg(test)]\nmod a;', 'a.rs': 'mod b;' }, 'tests'],
    ['a/b/c.rs', { 'lib.rs': 'mod a;', 'a/mod.rs': '#[cfg(test)]\nmod b;', 'a/b.rs': 'mod c;' }, 'tests'],
    ['os/x.rs', { 'lib.rs': '#[cfg_attr(unix, path = "os/x.rs")]\nmod sys;' }, 'some builds'],
    ['x.rs', { 'lib.rs': '#[cfg(test)]\n#[path = "linux.rs"]\nmod sys;' }, 'all builds'],
    ['a.rs', { 'domain.rs': '#[cfg(test)]\nmod a;', 'lib.rs.orig': '#[cfg(test)]\nmod a;' }, 'all builds'],
    ['domain.rs', { 'lib.rs': '#[cfg(test)]\nmod domain;' }, 'tests'],
    ['library.rs', { 'lib.rs': '#[cfg(test)]\nmod library;' }, 'tests'],
    ['a.rs', { 'a.rs': '// #![cfg(test)]' }, 'all builds'],
    ['a.rs', { 'lib.rs': '#[cfg_attr(docsrs, doc(cfg(b)))]\nmod a;' }, 'all builds'],
    ['a.rs', { 'lib.rs': '#[cfg(test)]\n#[path = "b.rs"]\nmod c;' }, 'all builds'],
    ['main.rs', { 'lib.rs': '#[cfg(test)]\nmod main;' }, 'all builds'],
  ])('%s with %j is for %s', (name, others, purpose) => {
    const sources = Object.entries({ [name]: '', ...others }).map(([path, text]) => [
      `shop/src/${path}`,
      text,
    ]);
    const project = projectWith({ 'shop/Cargo.toml': '', ...Object.fromEntries(sources) });
    const source = file(`shop/src/${name}`);
    expect(rust.servesTests?.(source, project.root)).toBe(purpose === 'tests');
    expect(rust.isForOtherBuilds?.(source, project)).toBe(purpose !== 'all builds');
  });
});

test.each([
  ['src/test_utils.rs', false],
  ['src/testhelpers/a.rs', false],
  ['src/contest.rs', true],
  ['xtask/src/main.rs', false],
  ['src/latest_utils.rs', true],
  ['rebuild.rs', true],
])('%s is source: %s', (path, isSource) => {
  expect(rust.isSource(file(path))).toBe(isSource);
});

test.each([
  ['target/debug/a', true],
  ['shop/target/debug/a', true],
  ['shop/Cargo.lock', true],
  ['Cargo.lock.orig', false],
  ['src/target/a.rs', false],
  ['shop/src/target/a.rs', false],
  ['retarget/a.rs', false],
])('%s is build output: %s', (path, isOutput) => {
  expect(rust.buildOutput?.test(path)).toBe(isOutput);
});

test.each([
  ['target/doc', false],
  ['shop/target/debug/incremental', false],
  ['target/wasm32-wasip1/debug/incremental', false],
  ['target/debug/deps', true],
  ['target/docker', true],
  ['src/target/doc', true],
  ['shop/src/target/doc', true],
])('%s is copied: %s', (path, isCopied) => {
  expect(rust.isNotCopied?.test(path)).toBe(!isCopied);
});

test('names the language, its comments and its grammar', () => {
  expect([rust.title, rust.dialectOf('a.rs'), rust.grammarOf?.(file('a.rs'))]).toEqual([
    'Rust',
    'rust',
    'rust',
  ]);
  expect(rust.comment('a', file('a.rs'), 0)).toBe('// a');
});

test('breaks a file at its end, below any `#![cfg]`', () => {
  expect(rust.breakFile(file('a.rs', '#![cfg(a)]'))).toMatch(/^#!\[cfg\(a\)\]\ncompile_error!\(".+"\);\n$/);
});

describe('a copy', () => {
  const copyFor = (command: string) => {
    const project = { ...projectWith({}), command };
    return { project, home: project, scratch: temporaryFolder() };
  };

  test('builds in a folder of its own, and never updates a snapshot', () => {
    const copy = copyFor('cd shop && cargo test');
    expect(rust.environment?.(copy)).toEqual({
      RUSTC_WORKSPACE_WRAPPER: expect.stringContaining(join(copy.scratch, 'plain-rustc')),
      CARGO_TARGET_DIR: 'target',
      CARGO_BUILD_BUILD_DIR: 'target',
      CARGO_TERM_COLOR: 'never',
      INSTA_UPDATE: 'no',
    });
  });

  test.skipIf(process.platform === 'win32')('has a wrapper that a shell can start', () => {
    vi.stubEnv('RUSTC_WORKSPACE_WRAPPER', '');
    onTestFinished(() => void vi.unstubAllEnvs());
    const copy = copyFor('cargo test');
    rust.prepareCopy?.(copy);
    const wrapper = join(copy.scratch, 'plain-rustc');
    expect(readFileSync(wrapper, 'utf8')).toMatch(/^#!\/bin\/sh\n.*\nexec "\$@" --cap-lints allow\n$/);
    expect(statSync(wrapper).mode & 0o100).not.toBe(0);
  });

  test("caps the lints of Clippy too, through the user's own wrapper", () => {
    vi.stubEnv('RUSTC_WORKSPACE_WRAPPER', 'sccache');
    onTestFinished(() => void vi.unstubAllEnvs());
    const copy = copyFor('cargo clippy && cargo test');
    rust.prepareCopy?.(copy);
    const wrapper = rust.environment?.(copy).RUSTC_WRAPPER ?? '';
    expect(readFileSync(wrapper, 'utf8')).toMatch(/sccache"? (?:"\$@"|%\*) --cap-lints allow\s+$/);
  });
});

describe('the workflow', () => {
  const planFor = (folder: string, files: Record<string, string>) => {
    const { root } = projectWith(files);
    return rust.ci.plan({ root, directory: join(root, folder) }, new Set(Object.keys(files)));
  };

  test("of a lone crate uses the runner's Rust", async () => {
    expect(rust.ci.manifests).toEqual(['Cargo.toml']);
    expect(await planFor('', { 'Cargo.toml': '', 'src/lib.rs': '#[test] fn a() {}' })).toEqual({
      summary: "Cargo, the runner's stable Rust",
      steps: [
        { run: 'rustup component add llvm-tools' },
        { uses: 'Swatinem/rust-cache@v2' },
        { run: 'cargo test --no-run' },
      ],
      reads: ['Cargo.toml'],
      hasTests: true,
      advice: [],
    });
  });

  test("of a member installs the nearest toolchain, and caches the workspace's build", async () => {
    const plan = await planFor('rs/a', {
      'rust-toolchain': '',
      'rs/rust-toolchain.toml': '',
      'rs/Cargo.toml': '[workspace]',
      'rs/a/Cargo.toml': '# No [workspace] here.',
    });
    expect(plan).toMatchObject({
      summary: 'Cargo, Rust from `rust-toolchain.toml`',
      steps: [
        { run: 'rustup toolchain install && rustup component add llvm-tools', 'working-directory': 'rs/a' },
        { with: { workspaces: 'rs' } },
        { 'working-directory': 'rs/a' },
      ],
      reads: ['rs/a/Cargo.toml', 'rs/rust-toolchain.toml'],
    });
  });

  test.each([
    ['a/tests/cart.rs', '', true],
    ['a/src/cart.rs', '/// ```\n/// a();\n/// ```', true],
    ['a/README.md', '#[test]', false],
    ['ab/tests/cart.rs', '', false],
  ])('finds tests of the crate `a` in %s with %j: %s', async (path, text, hasTests) => {
    const files = { 'rust-toolchain': '', 'a/Cargo.toml': '', 'a/src/lib.rs': '', [path]: text };
    expect(await planFor('a', files)).toMatchObject({
      hasTests,
      steps: [{}, { with: { workspaces: 'a' } }, {}],
      reads: ['a/Cargo.toml', 'rust-toolchain'],
    });
  });
});
