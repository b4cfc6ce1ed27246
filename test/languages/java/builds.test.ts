import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { java } from '../../../src/languages/java/index.js';
import { classNameOf, isTestSource, moduleOf } from '../../../src/languages/java/project/layout.js';
import { lenientBuildFile } from '../../../src/languages/java/project/lenient-build.js';
import { filtersOf, isLeftOut } from '../../../src/languages/java/project/pitest.js';
import { projectWith, type Files } from '../../support/repository.js';

afterEach(() => {
  vi.unstubAllEnvs();
});

describe('layout', () => {
  it.each([
    ['pom.xml', ['maven']],
    ['settings.gradle', ['gradle']],
    ['build.xml', []],
  ])('%s is served by %j', (file, names) => {
    const project = projectWith({ [file]: '' });
    expect(java.copyRunners?.filter((runner) => runner.detect(project)).map(({ name }) => name)).toEqual(
      names,
    );
  });

  it.each<[Files, string]>([
    [{ 'a/build.gradle': '', 'a/b/build.gradle.kts': '' }, 'a/b'],
    [{ 'a/settings.gradle': '', 'a/b/build.gradle': '' }, 'a'],
    [{ 'a/pom.xml': '<subproject> b/pom.xml </subproject>', 'a/b/pom.xml': '<module>..</module>' }, 'a'],
    [{ 'a/pom.xml': '<!-- <module>b</module> --><module>gone</module>', 'a/b/pom.xml': '' }, 'a/b'],
    [{}, ''],
  ])('with %j the build starts in %j', async (files, folder) => {
    const start = projectWith(files);
    expect(await java.findProjects(['a/b/src/A.java'], start)).toEqual([
      [{ root: start.root, directory: join(start.root, folder) }],
    ]);
  });

  it.each([
    ['api/code/A.java', 'api'],
    ['app/code/A.java', 'app'],
    ['core/src/main/java/A.java', 'core'],
    ['core/src/test/java/A.java', ''],
  ])('%s is in the module %j', (file, module) => {
    const { root } = projectWith({ 'api/pom.xml': '', 'app/build.gradle': '' });
    expect(moduleOf(join(root, file), root)).toBe(join(root, module));
  });

  it.each([
    ['src/test/kotlin/Cart.kt', true],
    ['CartSpec.groovy', true],
    ['test/Carts.java', true],
    ['src/integrationTest/java/Carts.java', true],
    ['src/latest/Cart.java.orig', false],
    ['latest/Cart.java', false],
    ['src/test/resources/cart.json', false],
    ['src/main/java/AbTest.java', false],
    ['src/Cart.java', false],
  ])('%s is a test source: %s', (path, expected) => {
    expect(isTestSource(path)).toBe(expected);
  });

  it.each([
    ['src/test/java/build/ATest.java', 'mvn -B test'],
    ['target/ATest.java', undefined],
    ['api/target/ATest.java', undefined],
    ['shop.api/ATest.java', 'mvn -B test'],
    ['.idea/ATest.java', undefined],
    ['node_modules/ATest.java', undefined],
  ])('with %s the command is %s', (path, command) => {
    expect(java.findTestCommand(projectWith({ 'pom.xml': '', [path]: '' }))?.command).toBe(command);
  });

  it('has no command for tests without a build', () => {
    expect(java.findTestCommand(projectWith({ 'ATest.java': '' }))).toBeUndefined();
  });

  it.each([
    ['// package old;\npackage shop.café ;', 'shop.café.Cart'],
    ['class Cart {}', 'Cart'],
  ])('a file with %j holds %s', (text, name) => {
    expect(classNameOf({ path: 'src/Cart.java', text })).toBe(name);
  });
});

describe('checks that would reject a mutant', () => {
  it.each([
    ['<a><Werror/><Werror>true</Werror></a>', '<a></a>'],
    ['-Xplugin:ErrorProne -Xep:A', '-Xplugin:ErrorProne -XepAllErrorsAsWarnings -Xep:A'],
  ])('%j is rewritten', (before, after) => {
    expect(lenientBuildFile(before)).toBe(after);
  });

  it('are taken out of each build file of a copy, whose other bytes stay', () => {
    const text = Buffer.from('caf\xe9 -Werror', 'latin1');
    const files = { 'a/pom.xml': text, 'build.gradle.kts': text, 'notes.xml': text };
    const project = projectWith(files);
    java.prepareCopy?.({ project, home: project, scratch: '' });
    expect(Object.keys(files).map((path) => readFileSync(join(project.root, path), 'latin1'))).toEqual([
      'café -nowarn',
      'café -nowarn',
      'café -Werror',
    ]);
  });

  it('are taken out of `maven.config`, which outranks `MAVEN_OPTS`', () => {
    const project = projectWith({
      '.mvn/maven.config': '-Dmaven.test.failure.ignore\n-Dmaven.compiler.failOnWarning=true',
    });
    java.prepareCopy?.({ project, home: project, scratch: '' });
    expect(readFileSync(join(project.root, '.mvn/maven.config'), 'utf8')).toBe(
      '-Dmaven.test.failure.ignore=false\n-Dmaven.compiler.failOnWarning=false',
    );
  });

  it("are turned off by properties, which follow the user's own options", () => {
    vi.stubEnv('MAVEN_OPTS', '-Xmx1g').stubEnv('GRADLE_OPTS', undefined);
    const project = { root: '', directory: '' };
    const { MAVEN_OPTS = '', GRADLE_OPTS } =
      java.environment?.({ project, home: project, scratch: '' }) ?? {};
    expect(GRADLE_OPTS).toBe('-Dorg.gradle.daemon=false -Dorg.gradle.caching=false');
    expect(MAVEN_OPTS).toMatch(/^-XX:TieredStopAtLevel=1 -Xss16m -Xmx1g( -D[\w.-]+=(true|false))+$/);
    const plugins = [
      'checkstyle',
      'spotless.check',
      'enforcer',
      'pmd',
      'spotbugs',
      'rat',
      'license',
      'jacoco',
    ];
    for (const plugin of plugins) expect(MAVEN_OPTS).toContain(` -D${plugin}.skip=true`);
    expect(MAVEN_OPTS).toContain(' -Dmaven.compiler.failOnWarning=false -Dmaven.test.failure.ignore=false');
  });
});

describe("PIT's filters", () => {
  const plugin = (name: string, lists: string) => `<plugin><artifactId>${name}</artifactId>${lists}</plugin>`;

  it("of a module overrule its parent's", () => {
    const { root } = projectWith({
      'pom.xml':
        plugin('other', '<excludedClasses>a</excludedClasses>') +
        plugin(
          'pitest-maven',
          '<targetTests>a, b</targetTests><targetClasses>a</targetClasses><excludedMethods/>',
        ),
      'api/pom.xml': plugin(
        'pitest-maven',
        '<targetClasses>\n<param>b</param><param>c</param></targetClasses><excludedTestClasses><param>a</param><param>${b}</param></excludedTestClasses>',
      ),
    });
    expect(filtersOf(join(root, 'api'), root)).toEqual({
      targetTests: ['a', 'b'],
      targetClasses: ['b', 'c'],
    });
  });

  it.each([
    [
      "pitest {\n// excludedMethods = ['a']\nexcludedTestClasses = ['b', 'c'] }",
      { excludedTestClasses: ['b', 'c'] },
    ],
    ["pitest { targetClasses = ['a.*', '~b(c|d)[0-9]'] }", { targetClasses: ['a.*', '~b(c|d)[0-9]'] }],
    ["other { targetClasses = ['a'] }", {}],
  ])('are read from %j', (script, filters) => {
    const { root } = projectWith({ 'build.gradle': script });
    expect(filtersOf(root, root)).toEqual(filters);
  });

  it.each([
    ['shop.V?', 'shop.V1', true],
    ['shop.V?', 'shop.V', false],
    ['shop.**.Cart', 'shop.Cart', true],
    ['shop.**.Cart', 'shop.a.b.Cart', true],
    ['shop.**.Cart', 'shop.MyCart', false],
    ['shop.Cart', 'shop.Carts', false],
    ['~shop.*+', 'shop.Cart', false],
  ])('%s matches %s: %s', (pattern, name, expected) => {
    expect(isLeftOut(name, undefined, [pattern])).toBe(expected);
    expect(isLeftOut(name, ['other', pattern])).toBe(!expected);
  });
});

describe('the workflow', () => {
  const planFor = (files: Files, folder = '') => {
    const { root } = projectWith(files);
    return java.ci.plan({ root, directory: join(root, folder) }, new Set(Object.keys(files)));
  };
  const setUp = (settings: object) => [
    { uses: expect.stringMatching(/^actions\/setup-java@/), with: { distribution: 'temurin', ...settings } },
  ];

  it.each([
    ['<release>21</release>', 21, []],
    ['<java.version>1.8</java.version>', 17, []],
    [
      '',
      17,
      ['The build names no Java version, so the workflow uses 17. Add a `.java-version` file to choose one.'],
    ],
  ])('for a module below a POM with %j uses Java %i', async (text, version, advice) => {
    const files = { 'pom.xml': `<module>a</module>${text}`, 'a/pom.xml': '', 'a/ATest.java': '' };
    expect(await planFor(files, 'a')).toEqual({
      summary: `Maven, and Java ${version}`,
      steps: setUp({ 'java-version': version, cache: 'maven' }),
      reads: [],
      hasTests: true,
      advice,
    });
  });

  it('prefers a version file', async () => {
    expect(await planFor({ '.java-version': '21', 'a/build.gradle': '' }, 'a')).toEqual({
      summary: 'Gradle, and Java from `.java-version`',
      steps: setUp({ 'java-version-file': '.java-version', cache: 'gradle' }),
      reads: ['.java-version'],
      hasTests: false,
      advice: [],
    });
  });
});
