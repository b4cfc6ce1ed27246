import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, verdictsOf } from '../../support/languages.js';
import { Repository, temporaryFolder } from '../../support/repository.js';

describeWith('rustup', 'rustup --version', () => {
  test('the copies use the toolchain that `rustup override` has set for the project', async () => {
    const { root } = Repository.create({
      '.gitignore': 'target\n',
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\n[lib]\ndoctest = false\n',
    }).write({
      'src/lib.rs': 'pub fn fee(n: u8) -> u8 { n + 1 }\n#[test]\nfn adds() { assert_eq!(fee(1), 2); }\n',
    });
    const sysroot = execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim();
    // With no default toolchain, only the override leads to a compiler.
    const env = { RUSTUP_HOME: temporaryFolder() };
    const rustup = (...args: string[]) =>
      execFileSync('rustup', args, { cwd: root, env: { ...process.env, ...env }, stdio: 'ignore' });
    rustup('toolchain', 'link', 'chosen', sysroot);
    rustup('override', 'set', 'chosen');
    const { report } = await mutagate(root, ['run', '--base', 'main', '--operators', 'arithmetic'], env);
    expect(verdictsOf(report())).toEqual({ 'arithmetic: + → -': 'Killed' });
  }, 120_000);
});
