import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../../model/language.js';
import { hasAny } from '../../common/projects.js';
import { ownFilesOf } from './layout.js';

/** Plugins that judge the code's form, or do work that no test needs. */
const SKIPPED = [
  'checkstyle.skip',
  'spotless.check.skip',
  'spotless.apply.skip',
  'enforcer.skip',
  'pmd.skip',
  'cpd.skip',
  'spotbugs.skip',
  'findbugs.skip',
  'rat.skip',
  'license.skip',
  'fmt.skip',
  'formatter.skip',
  'impsort.skip',
  'spring-javaformat.skip',
  'prettier.skip',
  'animal.sniffer.skip',
  'forbiddenapis.skip',
  'modernizer.skip',
  'japicmp.skip',
  'revapi.skip',
  'maven.javadoc.skip',
  'jacoco.skip',
  'skipPitest',
];
const MAVEN_PROPERTIES = [
  ...SKIPPED.map((name) => `${name}=true`),
  'maven.compiler.failOnWarning=false',
  'maven.test.failure.ignore=false',
  'maven.build.cache.enabled=false',
];
/** No daemon may outlive the run, and no mutant may reach a build cache. */
const GRADLE_PROPERTIES = ['org.gradle.daemon=false', 'org.gradle.caching=false'];

/**
 * Maven's own JVM lives for seconds, in which its optimising compiler only takes CPU time from the tests.
 * Without that, javac needs more stack for a long chain of calls.
 */
const SHORT_LIVED = '-XX:TieredStopAtLevel=1 -Xss16m';

const withProperties = (name: string, properties: string[], ...flags: string[]): Record<string, string> => ({
  [name]: [...flags, process.env[name] ?? '', ...properties.map((each) => `-D${each}`)].join(' ').trim(),
});

export const environment: Language['environment'] = () => ({
  ...withProperties('MAVEN_OPTS', MAVEN_PROPERTIES, SHORT_LIVED),
  ...withProperties('GRADLE_OPTS', GRADLE_PROPERTIES),
});

/** What a build file says outright, no property overrules. */
export const lenientBuildFile = (text: string): string =>
  text
    .replace(/<Werror\s*(?:\/>|>[^<]*<\/Werror>)/g, '')
    .replace(/-Werror\b/g, '-nowarn')
    .replace(/-Xplugin:ErrorProne\b/g, '$& -XepAllErrorsAsWarnings')
    .replace(/(<(?:failOnWarning|testFailureIgnore)>)[^<]*/g, '$1false')
    .replace(/(-Dmaven\.(?:test\.failure\.ignore|compiler\.failOnWarning))(?:=true)?(?!\S)/g, '$1=false')
    .replace(/(\bignoreFailures\s*=?\s*)true\b(?=[^{]*\})/g, (all, lead: string, at: number) =>
      /\b(?:test|Test)\b[^{}]*\{(?:[^{}]|\{[^{}]*\})*$/.test(text.slice(0, at)) ? `${lead}false` : all,
    );

export const prepareCopy: Language['prepareCopy'] = ({ project: { directory } }) => {
  const scripts = ownFilesOf(directory).filter((each) => /(?:^|\/)pom\.xml$|\.gradle(?:\.kts)?$/.test(each));
  for (const path of [...scripts, '.mvn/maven.config'].filter((each) => hasAny(directory, each))) {
    // Byte for byte, whatever its encoding.
    const text = readFileSync(join(directory, path), 'latin1');
    const lenient = lenientBuildFile(text);
    if (lenient !== text) writeFileSync(join(directory, path), lenient, 'latin1');
  }
};
