import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { JUNIT_5, pom } from './fixtures.js';

const FEES = `package shop;

class Fees {
  static int of(int total) {
    return total > 50 ? 0 : 5;
  }

  static void check(int total) {
    reject(total < 0);
  }

  static void reject(boolean isBad) {
    throw new IllegalArgumentException(String.valueOf(isBad));
  }

  static boolean isLarge(int total) {
    return total >= 1000;
  }
}
`;

const TEST = `package shop;

import static org.junit.jupiter.api.Assertions.*;
import org.junit.jupiter.api.Test;

class FeesTest {
  @Test void charges() {
    assertEquals("EUR", System.getProperty("currency"));
    assertEquals(5, Fees.of(10));
  }

  @Test void checks() {
    assertEquals("false", assertThrows(IllegalArgumentException.class, () -> Fees.check(0)).getMessage());
  }
}
`;

describeWith('Maven', 'mvn -v', () => {
  it('finds the gaps of a project in a subfolder, with no settings', { timeout: 300_000 }, async () => {
    const { repository, report } = await testChange(
      { 'my api/pom.xml': pom(JUNIT_5), 'my api/src/test/java/shop/FeesTest.java': TEST },
      { 'my api/src/main/java/shop/Fees.java': FEES },
      ['--operators', 'boundary', '--workers', '1'],
    );
    expect(report().mutagate).toMatchObject({ runner: 'maven', notices: [] });
    const mutants = Object.values(report().files).flatMap((file) => file.mutants);
    // JaCoCo takes the line of the second for one that never runs.
    expect(verdictsOf(report())).toEqual({
      'boundary: > → >=': 'Survived',
      'boundary: < → <=': 'Killed',
      'boundary: >= → >': 'NoCoverage',
    });
    expect(mutants[1]?.killedBy).toHaveLength(1);
    expect(JSON.stringify(report().testFiles)).toContain('FeesTest > checks');
    const untracked = execFileSync('git', ['ls-files', '--others', 'my api'], {
      cwd: repository.root,
      encoding: 'utf8',
    });
    expect(untracked).toBe('my api/src/main/java/shop/Fees.java\n');
  });
});
