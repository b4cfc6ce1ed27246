import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { temporaryFolder } from '../../support/repository.js';

const LIBRARY = `#![deny(unused_variables)]
pub fn fee(n: u32, vip: bool) -> u32 { if vip { 0 } else { n } }

#[cfg(target_os = "none")]
pub fn pad(n: u8) -> u8 { if n.is_power_of_two() { 1 } else { n } }

#[cfg(test)]
mod tests {
    #[test]
    fn charges() { if super::fee(5, false) != 5 { panic!("error: could not compile \`shop\`") } }
}
`;

describeWith('Cargo', 'cargo --version', () => {
  test("finds a gap behind a denied lint, and leaves the user's target folder alone", async () => {
    const target = temporaryFolder();
    const { repository, report } = await testChange(
      {
        'shop/Cargo.toml':
          '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n[lib]\ndoctest = false\n',
      },
      { 'shop/src/lib.rs': LIBRARY },
      ['--operators', 'condition', '--workers', '1'],
      { CARGO_TARGET_DIR: target },
    );
    expect(report().mutagate.runner).toBe('cargo');
    expect(verdictsOf(report())).toEqual({
      'condition: vip → true': 'Killed',
      'condition: vip → false': 'Survived',
      'condition: n.is_power_of_two() → true': 'Ignored',
      'condition: n.is_power_of_two() → false': 'Ignored',
    });
    expect(readdirSync(target)).toEqual([]);
    expect(readdirSync(`${repository.root}/shop`).sort()).toEqual(['Cargo.toml', 'src']);
  }, 120_000);
});
