import { chmodSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { java } from '../../../src/languages/java/index.js';
import { lenientBuildFile } from '../../../src/languages/java/project/lenient-build.js';
import { filtersInGradleScript, isLeftOut } from '../../../src/languages/java/project/pitest.js';
import { gradle } from '../../../src/languages/java/runners/gradle.js';
import { affectedModules } from '../../../src/languages/java/runners/maven.js';
import { failureIn } from '../../../src/languages/java/runners/output.js';
import { Repository, type Files } from '../../support/repository.js';
import { dependency, modulePom, pom } from './fixtures.js';

const projectOf = (files: Files) => {
  const { root } = Repository.create(files);
  return { root, directory: root };
};

describe('builds', () => {
  it('finds where each starts, and the modules that a change affects', async () => {
    const start = projectOf({
      'api/pom.xml': pom('', '<modules><module>a</module><module>b</module><module>c</module></modules>'),
      'api/a/pom.xml': modulePom('a'),
      'api/b/pom.xml': modulePom('b', dependency('shop', 'a', '1')),
      'api/c/pom.xml': modulePom('c'),
      'api/apart/pom.xml': modulePom('apart'),
      'app/settings.gradle.kts': '',
      'app/core/build.gradle.kts': '',
    });
    const files = ['api/a', 'api/apart', 'app/core'].map((folder) => `${folder}/src/main/java/A.java`);
    const found = (await java.findProjects(files, start)).map(([project]) => project?.directory);
    expect(found).toEqual(['api', 'api/apart', 'app'].map((folder) => join(start.root, folder)));
    expect(affectedModules(join(start.root, 'api'), ['a'])).toEqual(['a', 'b']);
    expect(java.findTestCommand({ ...start, directory: join(start.root, 'api') })).toBeUndefined();
  });

  it("runs Gradle's wrapper with no daemon, on the tests that matter", () => {
    const project = projectOf({ 'build.gradle': '', gradlew: '', 'src/test/java/ATest.java': '' });
    expect(java.findTestCommand(project)?.command).toMatch(/^sh gradlew test --no-daemon .*init\.gradle/);
    chmodSync(join(project.root, 'gradlew'), 0o755);
    mkdirSync(join(project.root, 'core/build/classes'), { recursive: true });
    const selection = { modules: ['core'], only: ['shop.ATest'], leftOut: [] };
    expect(gradle.someTests({ project, scratch: project.root }, selection)).toMatchObject({
      command: expect.stringMatching(/^\.\/gradlew test --no-daemon /),
      env: { MUTAGATE_MODULES: join(project.root, 'core/build'), MUTAGATE_ONLY: 'shop/ATest' },
    });
  });

  it('sets up the Java that the build names', async () => {
    const project = projectOf({
      'build.gradle': 'java.toolchain.languageVersion = JavaLanguageVersion.of(21)',
    });
    const { steps, hasTests } = await java.ci.plan(project, new Set(['build.gradle']));
    expect(steps).toMatchObject([{ with: { 'java-version': 21, cache: 'gradle' } }]);
    expect(hasTests).toBe(false);
  });

  it.each([
    ['<arg>-Werror</arg>', '<arg>-nowarn</arg>'],
    ['<failOnWarning>${strict}</failOnWarning>', '<failOnWarning>false</failOnWarning>'],
    ['<testFailureIgnore>true</testFailureIgnore>', '<testFailureIgnore>false</testFailureIgnore>'],
    [
      'pmd { ignoreFailures = true }\ntest { ignoreFailures = true }',
      'pmd { ignoreFailures = true }\ntest { ignoreFailures = false }',
    ],
  ])('rewrites %j in the copy', (before, after) => {
    expect(lenientBuildFile(before)).toBe(after);
  });

  it("reads PIT's filters", () => {
    const { targetClasses, excludedClasses, targetTests } = filtersInGradleScript(`pitest {
      targetClasses.set(setOf("shop.*"))
      excludedClasses = ['*Dto', '~.*\\.V\\d']
      targetTests = ["\${group}.*"]
    }`);
    const names = ['shop.a.Cart', 'shopping.Cart', 'shop.CartDto', 'shop.V1'];
    expect(names.filter((name) => !isLeftOut(name, targetClasses, excludedClasses))).toEqual(['shop.a.Cart']);
    expect(targetTests).toBeUndefined();
  });
});

describe('output', () => {
  const goal = (name: string) =>
    `[ERROR] Failed to execute goal org.apache.maven.plugins:${name} (default) on project a\n`;
  const task = (name: string) => `* What went wrong:\nExecution failed for task '${name}'.\n`;
  const JAVAC = 'A.java:1: error: missing return statement\n}\n^\n1 error\n';

  it.each([
    [goal('maven-compiler-plugin:3.13.0:compile'), 'build-error'],
    [goal('maven-compiler-plugin:3.13.0:testCompile'), 'build-error'],
    [
      JAVAC + goal('maven-compiler-plugin:3.13.0:compile') + goal('maven-surefire-plugin:3.2.5:test'),
      undefined,
    ],
    [task(':core:compileJava'), 'build-error'],
    [task(':compileJava') + task(':test'), undefined],
    [JAVAC, 'build-error'],
    [`${JAVAC}\nmutagate: failed ATest#b\n`, undefined],
    ['[INFO] No tests to run.\n', 'no-tests'],
    ['[INFO] No tests to run.\n[INFO] Tests run: 2, Failures: 0\n', undefined],
    ['> Task :test NO-SOURCE\n', 'no-tests'],
    ['> Task :a:test NO-SOURCE\n> Task :b:testClasses\n> Task :b:test\n', undefined],
  ])('%j is %s', (output, meaning) => {
    expect(java.readOutput(output)).toBe(meaning);
  });

  it.each([
    ['[ERROR] shop.ATest.adds -- Time elapsed: 0.1 s <<< FAILURE!', 'shop.ATest'],
    ['adds(shop.ATest)  Time elapsed: 0.1 sec  <<< ERROR!', 'shop.ATest'],
    ['ATest > Inner > adds() FAILED', 'ATest'],
  ])('names the test in %j', (output, owner) => {
    expect(failureIn(output)).toEqual({ owner, method: 'adds' });
  });
});
