import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { JUNIT_4, pom } from './fixtures.js';

const PROPERTIES = /<configuration><systemPropertyVariables>.*?<\/configuration>/;
const IN_DOLLARS = `<executions><execution><id>dollars</id><goals><goal>test</goal></goals><configuration>
  <systemPropertyVariables><currency>USD</currency></systemPropertyVariables>
</configuration></execution></executions>`;

const testIn = (currency: string) => `public class ${currency}Test { @org.junit.Test public void works() {
  if (System.getProperty("currency", "${currency}").equals("${currency}"))
    org.junit.Assert.assertEquals(6, Fees.in${currency}(3));
} }\n`;

describeWith('Maven', 'mvn -v', () => {
  it.each([
    ['two executions that differ in a property', `$&${IN_DOLLARS}`, '', false],
    ['a JVM for each class', '<configuration><reuseForks>false</reuseForks></configuration>', '', true],
    [
      'no reports, and failures ignored',
      '<configuration><disableXmlReport>true</disableXmlReport></configuration>',
      '-Dmaven.test.failure.ignore=true',
      false,
    ],
  ])('finds the kills under %s', { timeout: 300_000 }, async (_, surefire, config, isDirect) => {
    const { report } = await testChange(
      {
        '.mvn/maven.config': config,
        'pom.xml': pom(JUNIT_4).replace(PROPERTIES, surefire),
        'src/test/java/EURTest.java': testIn('EUR'),
        'src/test/java/USDTest.java': testIn('USD'),
      },
      {
        'src/main/java/Fees.java':
          'class Fees {\n  static int inEUR(int n) { return n * 2; }\n  static int inUSD(int n) { return n + 3; }\n}\n',
      },
      ['--operators', 'arithmetic', '--workers', '1'],
    );
    expect(verdictsOf(report())).toEqual({ 'arithmetic: * → /': 'Killed', 'arithmetic: + → -': 'Killed' });
    expect(report().mutagate.notices).toHaveLength(isDirect ? 0 : 1);
  });
});
