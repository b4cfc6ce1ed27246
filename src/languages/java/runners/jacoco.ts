import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CommandResult, Copy, Limits, LineCoverage } from '../../../model/harness.js';
import type { SourceFile } from '../../../model/source.js';
import { addCoverage } from '../../../system/coverage/read-coverage.js';
import { groupBy } from '../../../system/group-by.js';
import { textOf } from '../../common/projects.js';
import { classNameOf, moduleOf } from '../project/layout.js';
import { asFilePath, type BuildTool } from './build-tool.js';
import { jdkCommand, QUICK_START, withAgent } from './jdk.js';

const VERSION = '0.8.14';
const JARS = [
  ['org.jacoco.agent', 'runtime'],
  ['org.jacoco.cli', 'nodeps'],
] as const;

/** Runs the tests under JaCoCo, which the build need not know. Undefined where it can't be had, or fails. */
export async function measureCoverage(
  sources: readonly SourceFile[],
  tool: BuildTool,
  copy: Copy,
  limits: Limits,
  runTests: (env: Record<string, string>) => Promise<CommandResult>,
): Promise<LineCoverage | undefined> {
  const { root, directory } = copy.project;
  const folder = join(copy.scratch, 'jacoco');
  mkdirSync(folder, { recursive: true });
  const [agent, reporter] = await findJars(tool, copy, limits, folder);
  if (!agent || !reporter) return undefined;
  const data = join(folder, 'jacoco.exec');
  const includes = new Set(sources.map((source) => classNameOf(source).replace(/[^.]*$/, '*')));
  const tested = await runTests(withAgent(agent, `destfile=${data},includes=${[...includes].join(':')}`));
  if (tested.status !== 'passed' || !existsSync(data)) return undefined;

  const coverage: LineCoverage = new Map();
  // Two modules may have a class of one name, which one report can't hold.
  for (const [module, own] of groupBy(sources, ({ path }) => moduleOf(join(root, path), directory))) {
    const packages = own.map((source) =>
      join(module, tool.classesFolder, asFilePath(classNameOf(source)), '..'),
    );
    const report = join(folder, `report-${coverage.size}.xml`);
    const words = [...new Set(packages)].filter(existsSync).flatMap((each) => ['--classfiles', each]);
    const command = jdkCommand(process.env.JAVA_HOME, 'java', [
      ...QUICK_START,
      '-jar',
      reporter,
      'report',
      data,
      ...words,
      '--xml',
      report,
    ]);
    const { status, output } = await copy.run({ command, directory }, [], limits);
    if (status === 'passed' && !output.includes('does not match'))
      await addCoverage(
        coverage,
        textOf(report),
        own.map(({ path }) => path),
      );
  }
  return coverage;
}

/** From Maven's local repository, else through the build tool, which knows the project's mirrors. */
async function findJars(
  tool: BuildTool,
  copy: Copy,
  limits: Limits,
  folder: string,
): Promise<(string | undefined)[]> {
  const find = (): (string | undefined)[] =>
    JARS.map(([artifact, classifier]) =>
      [folder, join(homedir(), '.m2', 'repository', 'org', 'jacoco', artifact, VERSION)]
        .map((each) => join(each, `${artifact}-${VERSION}-${classifier}.jar`))
        .find(existsSync),
    );
  const names = JARS.map(([artifact, classifier]) => `org.jacoco:${artifact}:${VERSION}:${classifier}`);
  if (find().includes(undefined)) await copy.run(tool.fetchJars(copy.project, names, folder), [], limits);
  return find();
}
