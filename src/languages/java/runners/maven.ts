import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestCommand } from '../../../model/runner.js';
import { fromRoot } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny } from '../../common/projects.js';
import { elementsOf, mavenModules, pomOf } from '../project/layout.js';
import { asFilePath, launcherOf, type BuildTool } from './build-tool.js';

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';

function mvn(directory: string, ...words: string[]): TestCommand {
  const hasWrapper = hasAny(directory, '.mvn/wrapper');
  const launcher = hasWrapper ? launcherOf(directory, 'mvnw', 'mvnw.cmd', 'mvn') : 'mvn';
  return { command: [launcher, '-B', ...words.map(quoteForShell)].join(' '), directory };
}

export const maven: BuildTool = {
  name: 'maven',
  detect: ({ directory }) => hasAny(directory, 'pom.xml'),
  classesFolder: 'target/classes',
  allTests: ({ directory }) => mvn(directory, 'test'),

  someTests({ project: { directory }, scratch }, { modules, only, leftOut }) {
    // A failure that passes on its rerun still skips the other tests, and the build would pass without them.
    const reruns = [...mavenModules(directory)].some((each) =>
      pomOf(each).includes('rerunFailingTestsCount'),
    );
    const words = ['test', ...(reruns ? [] : ['-Dsurefire.skipAfterFailureCount=1'])];
    const affected = affectedModules(directory, modules);
    if (affected) words.push('-pl', affected.join(','), '-am');
    if (only) words.push(`-Dtest=${only.map((name) => name.split('.').at(-1)).join(',')}`);
    else if (leftOut.length > 0) {
      const file = join(scratch, 'left-out.txt');
      // A list of exclusions takes the place of Surefire's own, which holds the nested classes.
      writeFileSync(file, ['**/*$*', ...leftOut.map((name) => `${asFilePath(name)}.java`)].join('\n'));
      words.push(`-Dsurefire.excludesFile=${file}`);
    }
    if (only ?? leftOut.length > 0)
      words.push('-Dsurefire.failIfNoSpecifiedTests=false', '-DfailIfNoTests=false');
    return mvn(directory, ...words);
  },

  fetchJars({ directory }, jars, folder) {
    const parts = ['groupId', 'artifactId', 'version', 'classifier'];
    const describe = (jar: string): string =>
      jar
        .split(':')
        .map((value, at) => `<${parts[at]}>${value}</${parts[at]}>`)
        .join('');
    const dependencies = jars.map((jar) => `<dependency>${describe(jar)}</dependency>`).join('');
    const pom = join(folder, 'pom.xml');
    writeFileSync(
      pom,
      `<project><modelVersion>4.0.0</modelVersion>${describe('mutagate:jars:1')}<dependencies>${dependencies}</dependencies></project>`,
    );
    return mvn(directory, '-f', pom, COPY_DEPENDENCIES, '-DexcludeTransitive', `-DoutputDirectory=${folder}`);
  },
};

/** These modules and all that depend on them. Undefined if that is the whole build, or can't be told. */
export function affectedModules(build: string, modules: readonly string[]): string[] | undefined {
  const poms = [...mavenModules(build)].map((folder) => ({
    path: fromRoot(build, folder),
    pom: pomOf(folder),
  }));
  // `-pl` fails on a module whose profile is not active.
  const hasOptional = poms.some(({ pom }) =>
    elementsOf(pom, 'profile').some((each) => each.includes('<module>')),
  );
  const described = poms.map(({ path, pom }) => ({
    path,
    id: elementsOf(
      pom.replace(/<(parent|dependencies|build|profiles|reporting)>[^]*?<\/\1>/g, ''),
      'artifactId',
    )[0],
    uses: elementsOf(pom.replace(/<dependencyManagement>[^]*?<\/dependencyManagement>/g, ''), 'artifactId'),
  }));
  if (hasOptional || described.some(({ uses }) => uses.some((id) => id.includes('${')))) return undefined;
  const affected = new Set(described.filter(({ path }) => modules.includes(path)));
  if (affected.size < new Set(modules).size) return undefined;
  for (const { id = '' } of affected)
    for (const each of described) if (each.uses.includes(id)) affected.add(each);
  return affected.size < described.length ? [...affected].map(({ path }) => path || '.') : undefined;
}
