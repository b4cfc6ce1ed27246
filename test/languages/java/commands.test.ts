import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { textOf } from '../../../src/languages/common/projects.js';
import { java } from '../../../src/languages/java/index.js';
import type { Selection } from '../../../src/languages/java/runners/build-tool.js';
import { gradle } from '../../../src/languages/java/runners/gradle.js';
import { affectedModules, maven } from '../../../src/languages/java/runners/maven.js';
import { complaintIn, failureIn } from '../../../src/languages/java/runners/output.js';
import { projectWith, type Files } from '../../support/repository.js';
import { dependency, modulePom } from './fixtures.js';

const ON_A = dependency('shop', 'a', '1');
const PARENT = '<artifactId>shop</artifactId><module>a</module><module>b</module><module>c</module>';
const MODULES = {
  'pom.xml': PARENT,
  'a/pom.xml': modulePom('a'),
  'b/pom.xml': modulePom('b', ON_A),
  'c/pom.xml': modulePom('c'),
};

describe('Maven', () => {
  it.skipIf(process.platform === 'win32').each<[Files, string]>([
    [{ mvnw: '', '.mvn/wrapper/maven-wrapper.properties': '' }, 'sh mvnw -B test'],
    [{ mvnw: '' }, 'mvn -B test'],
    [{ '.mvn/wrapper/maven-wrapper.properties': '' }, 'mvn -B test'],
  ])('with %j is started as `%s`', (files, command) => {
    expect(maven.allTests(projectWith(files)).command).toBe(command);
  });

  const ALLOW_NONE = '-Dsurefire.failIfNoSpecifiedTests=false -DfailIfNoTests=false';
  it.each<[Selection, string, string]>([
    [{ modules: [''], leftOut: [] }, '', ''],
    [{ modules: ['a'], leftOut: [] }, ' -pl a,b -am', ''],
    [
      { modules: [''], only: ['shop.ATest', 'BTest'], leftOut: ['C'] },
      ` -Dtest=ATest,BTest ${ALLOW_NONE}`,
      '',
    ],
    [
      { modules: [''], leftOut: ['shop.ATest'] },
      ` -Dsurefire.excludesFile=<list> ${ALLOW_NONE}`,
      '**/*$*\nshop/ATest.java',
    ],
  ])('selects %j', (selection, words, exclusions) => {
    const project = projectWith(MODULES);
    const list = join(project.root, 'left-out.txt');
    const { command } = maven.someTests({ project, scratch: project.root }, selection);
    expect(command.replace(list, '<list>').replace(/['"]/g, '')).toBe(
      `mvn -B test -Dsurefire.skipAfterFailureCount=1${words}`,
    );
    expect(textOf(list)).toBe(exclusions);
  });

  it('does not stop at a failure that Surefire may take back', () => {
    const project = projectWith({ 'pom.xml': '<rerunFailingTestsCount>2</rerunFailingTestsCount>' });
    const { command } = maven.someTests({ project, scratch: project.root }, { modules: [''], leftOut: [] });
    expect(command).toBe('mvn -B test');
  });

  it.each<[string, Files, string[], string[] | undefined]>([
    [
      'those that depend on it through another',
      { 'pom.xml': `${PARENT}<module>d</module>`, 'd/pom.xml': modulePom('d', dependency('shop', 'b', '1')) },
      ['a'],
      ['a', 'b', 'd'],
    ],
    [
      'not one that only manages its version',
      {
        'pom.xml': `${PARENT}<dependencyManagement>${ON_A}</dependencyManagement><profile><id>a</id></profile>`,
      },
      ['a'],
      ['a', 'b'],
    ],
    [
      'the top one, as a dot',
      {
        'pom.xml': PARENT + ON_A,
        'a/pom.xml': '<artifactId>a</artifactId>',
        'b/pom.xml': '',
        'c/pom.xml': '',
      },
      ['a'],
      ['a', '.'],
    ],
    [
      'all, if a profile adds one',
      { 'pom.xml': `${PARENT}<profile><module>d</module></profile>` },
      ['a'],
      undefined,
    ],
    [
      'all, if a variable names one',
      { 'c/pom.xml': modulePom('c', dependency('shop', '${name}', '1')) },
      ['a'],
      undefined,
    ],
    ['all, if one is unknown', {}, ['a', 'z'], undefined],
  ])('the affected modules are %s', (_, files, modules, expected) => {
    expect(affectedModules(projectWith({ ...MODULES, ...files }).root, modules)).toEqual(expected);
  });

  it('fetches jars through a POM of their own', () => {
    const project = projectWith({});
    const { command } = maven.fetchJars(project, ['g:a:1:runtime', 'g:b:2'], project.root);
    expect(command.replaceAll(project.root, '<jars>').replace(/['"]/g, '')).toMatch(
      /^mvn -B -f <jars>.pom\.xml \S+:copy-dependencies -DexcludeTransitive -DoutputDirectory=<jars>$/,
    );
    expect(textOf(project.root, 'pom.xml')).toBe(
      '<project><modelVersion>4.0.0</modelVersion><groupId>mutagate</groupId><artifactId>jars</artifactId><version>1</version>' +
        `<dependencies>${dependency('g', 'a', '1').replace('</version>', '$&<classifier>runtime</classifier>')}${dependency('g', 'b', '2')}</dependencies></project>`,
    );
  });
});

describe('Gradle', () => {
  it('runs without a daemon, a cache or colours', () => {
    const words = gradle.allTests(projectWith({})).command.split(' ');
    expect(words.slice(0, 5)).toEqual([
      'gradle',
      'test',
      '--no-daemon',
      '--no-build-cache',
      '--console=plain',
    ]);
    expect(words).toContain('-Dorg.gradle.configuration-cache=false');
    expect(words).not.toContain('');
    expect(words.slice(words.indexOf('--init-script')).join(' ')).toMatch(/runtime.java.init\.gradle['"]?$/);
  });

  it('is told what to run, a name a line, and of modules only where their output is known', () => {
    const project = projectWith({
      'a/build/classes/A.class': '',
      'b/build/classes/B.class': '',
      'c/build/C.class': '',
    });
    const variablesFor = (selection: Selection) =>
      gradle.someTests({ project, scratch: project.root }, selection).env ?? {};
    expect(variablesFor({ modules: ['a', 'b'], only: ['A', 'B'], leftOut: [] })).toMatchObject({
      MUTAGATE_MODULES: `${join(project.root, 'a/build')}\n${join(project.root, 'b/build')}`,
      MUTAGATE_ONLY: 'A\nB',
    });
    const { MUTAGATE_LEFT_OUT = '', ...rest } = variablesFor({
      modules: ['a', 'c'],
      leftOut: ['shop.A', 'B'],
    });
    expect(rest).toEqual({ MUTAGATE_MODULES: '', MUTAGATE_ONLY: '' });
    expect(textOf(MUTAGATE_LEFT_OUT)).toBe('shop/A\nB');
  });

  it('fetches jars through a task of the init script', () => {
    expect(gradle.fetchJars(projectWith({}), ['a', 'b'], 'jars')).toMatchObject({
      command: expect.stringMatching(/^gradle mutagateJacoco /),
      env: { MUTAGATE_JACOCO: 'a\nb', MUTAGATE_JACOCO_FOLDER: 'jars' },
    });
  });
});

describe('output', () => {
  it.each([
    ['', undefined],
    ['> Task :test-kit:compileJava\n> Task :test NO-SOURCE\n', 'no-tests'],
    ['> Task :test-kit:processResources NO-SOURCE\n', undefined],
    ['[ERROR] Failed to execute goal a:compile\nmutagate: failed ATest#b\n', undefined],
    ['[ERROR] Failed to execute goal a:compile\nmutagate: failed ATest#b\nand more\n', 'build-error'],
  ])('%j is %s', (output, meaning) => {
    expect(java.readOutput(output)).toBe(meaning);
  });

  it.each([
    ['mutagate: failed shop.ATest#adds two \n', { owner: 'shop.ATest', method: 'adds two' }],
    ['BUILD FAILED', undefined],
  ])('%j blames %j', (output, failure) => {
    expect(failureIn(output)).toEqual(failure);
  });

  it.each([
    ['A.java:3: error: unreachable statement\n', 'unreachable statement'],
    ['[ERROR] A.java:[3,9] unreachable statement\n', 'unreachable statement'],
    ['A.java:3: warning: unchecked\n', undefined],
  ])('in %j javac objects to %j', (output, complaint) => {
    expect(complaintIn(output)).toBe(complaint);
  });
});
