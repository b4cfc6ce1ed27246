import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { dependency, JUNIT_4, modulePom, pom } from './fixtures.js';

const PITEST = `<plugin><groupId>org.pitest</groupId><artifactId>pitest-maven</artifactId><version>1.17.0</version><configuration>
  <excludedClasses><param>*.Legacy</param></excludedClasses>
  <excludedTestClasses><param>shop.Red*</param></excludedTestClasses>
</configuration></plugin>`;

const testOf = (name: string, body: string) =>
  `package shop;\npublic class ${name} { @org.junit.Test public void works() { ${body} } }\n`;

describeWith('Maven', 'mvn -v', () => {
  it(
    "follows mutants into other modules and inlined constants, within PIT's filters",
    { timeout: 600_000 },
    async () => {
      const { report } = await testChange(
        {
          '.gitignore': 'target/\n',
          'pom.xml': pom(
            JUNIT_4,
            '<packaging>pom</packaging><modules><module>core</module><module>app</module><module>other</module></modules>',
            PITEST,
          ),
          'core/pom.xml': modulePom('core'),
          'app/pom.xml': modulePom('app', dependency('shop', 'core', '1')),
          'app/src/test/java/shop/AppTest.java': testOf(
            'AppTest',
            'org.junit.Assert.assertEquals(12, Rates.BASE + Tax.of(2) + Tax.half(0));',
          ),
          'app/src/test/java/shop/RedTest.java': testOf('RedTest', 'org.junit.Assert.fail();'),
          'other/pom.xml': modulePom('other'),
          'other/src/test/java/shop/OtherTest.java': testOf('OtherTest', 'org.junit.Assert.fail();'),
        },
        {
          'core/src/main/java/shop/Legacy.java':
            'package shop;\nclass Legacy { int of(int n) { return n % 2; } }\n',
          'core/src/main/java/shop/Rates.java':
            'package shop;\nclass Rates { static final int BASE = 4 + 2; }\n',
          'core/src/main/java/shop/Tax.java':
            'package shop;\nclass Tax {\n  static int of(int n) { return n * 3; }\n  static int half(int n) { return n / 2; }\n}\n',
        },
        ['--operators', 'arithmetic', '--workers', '1'],
      );
      expect(report().mutagate).toMatchObject({ runner: 'maven', notices: [] });
      expect(verdictsOf(report())).toEqual({
        'arithmetic: + → -': 'Killed',
        'arithmetic: * → /': 'Killed',
        'arithmetic: / → *': 'Survived',
        'arithmetic: % → *': 'Ignored',
      });
    },
  );
});

describeWith('the JDK', 'javac -version', () => {
  it(
    "ends a JVM whose thread pool is left running, and tells build errors under a user's command",
    { timeout: 200_000 },
    async () => {
      const { report } = await testChange(
        {
          '.gitignore': 'out/\n',
          'test/PoolTest.java':
            'class PoolTest { public static void main(String[] a) { Pool p = new Pool(); p.pool.submit(() -> {}); p.close(); } }\n',
        },
        {
          'src/Pool.java': `import java.util.concurrent.*;
class Pool {
  final ExecutorService pool = Executors.newFixedThreadPool(1);
  boolean open = true;
  void close() { if (open) pool.shutdown(); }
  int floor(Span span) { return span.min(); }
  static class Span { int min() { return 0; } }
}
`,
        },
        [
          ...['--operators', 'negated-condition,call-swap', '--workers', '1', '--test-command'],
          'sh -c "javac -J-XX:TieredStopAtLevel=1 -d out src/Pool.java test/PoolTest.java && java -cp out PoolTest"',
        ],
      );
      expect(verdictsOf(report())).toEqual({
        'negated-condition: open → !(open)': 'Timeout',
        'call-swap: min → max': 'CompileError',
      });
    },
  );
});
