import { join } from 'node:path';
import type { Project } from '../../model/runner.js';
import { code } from '../../model/words.js';
import { asPath, type CiPlan, type CiPlanner } from '../../model/workflow.js';
import { foldersUpFrom, fromRoot } from '../../system/paths.js';
import { hasAny, textOf } from '../common/projects.js';
import { buildRootOf, GRADLE_SCRIPTS, GRADLE_SETTINGS, hasTests } from './project/layout.js';

const MANIFESTS = ['pom.xml', ...GRADLE_SCRIPTS, ...GRADLE_SETTINGS];
const VERSION_FILE = '.java-version';
const VERSIONS =
  /(?:<(?:maven\.compiler\.(?:release|source|target)|java\.version|release)>\s*|JavaLanguageVersion\.of\(|jvmToolchain\(|JavaVersion\.VERSION_|sourceCompatibility\s*=\s*['"]?)(?:1[._])?(\d+)/g;
/** Today's Gradle and many Maven plugins need it, and it still compiles for Java 8. */
const OLDEST_JDK = 17;

export const javaCi: CiPlanner = {
  manifests: MANIFESTS,
  plan: (project, files) => Promise.resolve(plan(project, files)),
};

function plan({ root, directory }: Project, files: ReadonlySet<string>): CiPlan {
  const around = [...foldersUpFrom(directory, root)];
  const build = buildRootOf(around) ?? directory;
  const isMaven = hasAny(build, 'pom.xml');
  const versionFile = around
    .map((folder) => fromRoot(root, join(folder, VERSION_FILE)))
    .find((path) => files.has(path));
  const scripts = [build, directory]
    .flatMap((folder) => MANIFESTS.map((name) => textOf(folder, name)))
    .join('\n');
  const named = [...scripts.matchAll(VERSIONS)].map(([, version]) => Number(version));
  const version = Math.max(OLDEST_JDK, ...named);
  return {
    summary: `${isMaven ? 'Maven' : 'Gradle'}, and ${versionFile ? `Java from ${code(versionFile)}` : `Java ${version}`}`,
    steps: [
      {
        uses: 'actions/setup-java@v6',
        with: {
          distribution: 'temurin',
          ...(versionFile ? { 'java-version-file': asPath(versionFile) } : { 'java-version': version }),
          cache: isMaven ? 'maven' : 'gradle',
        },
      },
    ],
    reads: versionFile ? [versionFile] : [],
    hasTests: hasTests(directory),
    advice:
      versionFile || named.length > 0
        ? []
        : [
            `The build names no Java version, so the workflow uses ${version}. Add a ${code(VERSION_FILE)} file to choose one.`,
          ],
  };
}
