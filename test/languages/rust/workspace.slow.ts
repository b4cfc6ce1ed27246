import { expect, test } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';

const manifest = (name: string, more = '') =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;

const BASE = {
  '.gitignore': 'target\n',
  '.cargo/config.toml': '[build]\nrustflags = ["--cfg", "flagged", "-Dwarnings", "-Aunexpected_cfgs"]\n',
  'Cargo.toml': '[workspace]\nmembers = ["core", "app"]\nresolver = "2"\n',
  'core/Cargo.toml': manifest('core-sums', '[features]\nextra = []\n'),
  'app/Cargo.toml': manifest(
    'app',
    '[dependencies]\ncore-sums = { path = "../core", features = ["extra"] }\n',
  ),
  'app/src/lib.rs':
    '#[test]\nfn doubles() { assert_eq!(core_sums::by_dependent(3), 6); core_sums::unchecked(1); }\n',
};
const CHANGE = {
  'core/src/lib.rs': `#[cfg(windows)] mod console;
#[cfg(test)] mod mocks;

pub fn by_dependent(a: u32) -> u32 { a * 2 }
pub fn unchecked(b: u32) -> u32 { b * 2 }
pub fn unreached(c: u32) -> u32 { c * 2 }
#[cfg(all(flagged, feature = "extra"))]
pub fn by_feature(d: u32) -> u32 { d * 2 }
/// \`\`\`
/// assert_eq!(core_sums::by_doc_test::<u8>(3), 6);
/// \`\`\`
pub fn by_doc_test<T>(e: u32) -> u32 { e * 2 }
pub fn ill_typed(f: std::time::Instant, g: std::time::Instant) -> std::time::Duration { let [x, y] = [f, g]; x - y }

#[cfg(feature = "extra")]
#[test]
fn doubles() { assert_eq!(by_feature(mocks::three()), 6); let t = std::time::Instant::now(); ill_typed(t, t); }
`,
  'core/src/console.rs': 'pub fn width(h: u32) -> u32 { h * 2 }\n',
  'core/src/mocks.rs': 'pub fn three() -> u32 { 1 + 2 }\n',
};
const ARGS = ['--operators', 'arithmetic', '--workers', '1'];

describeWith('Cargo', 'cargo --version', () => {
  test.skipIf(process.platform === 'win32').each([
    ['cargo', []],
    ['command', ['--test-command', 'cargo test -q --workspace']],
  ])(
    '%s judges a workspace',
    async (runner, args) => {
      const { report } = await testChange(BASE, CHANGE, [...ARGS, ...args]);
      const { mutagate, files } = report();
      const statuses = Object.values(files).flatMap(({ source, mutants }) =>
        mutants.map(({ location, status }) => [
          /fn (\w+)/.exec(source.split('\n')[location.start.line - 1] ?? '')?.[1],
          status,
        ]),
      );
      expect(mutagate.runner).toBe(runner);
      expect(Object.fromEntries(statuses)).toEqual({
        by_dependent: 'Killed',
        unchecked: 'Survived',
        // Which of them depends on whether LLVM's tools are installed.
        unreached: expect.stringMatching(/^(?:NoCoverage|Survived)$/),
        by_feature: 'Killed',
        by_doc_test: 'Killed',
        ill_typed: 'CompileError',
        width: 'Ignored',
      });
    },
    300_000,
  );

  test("a test that starts another crate's program kills its mutant", async () => {
    const { report } = await testChange(
      {
        '.gitignore': 'target\n',
        'Cargo.toml': '[workspace]\nmembers = ["cli", "e2e"]\nresolver = "2"\n',
        'cli/Cargo.toml': manifest('cli'),
        'e2e/Cargo.toml': manifest('e2e'),
        'e2e/tests/run.rs': `#[test] fn adds() {
  let run = std::process::Command::new(env!("CARGO")).current_dir("..").args(["run", "-p", "cli"]).output();
  assert_eq!(run.unwrap().stdout, b"3");
}\n`,
      },
      { 'cli/src/main.rs': 'fn main() { let n = 2; let sum = n + 1; print!("{sum}"); }\n' },
      ARGS,
    );
    expect(verdictsOf(report())).toEqual({ 'arithmetic: + → -': 'Killed' });
  }, 120_000);
});
