import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestCommand } from '../../../model/runner.js';
import { assetPath } from '../../../system/assets.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny } from '../../common/projects.js';
import { GRADLE_SCRIPTS, GRADLE_SETTINGS } from '../project/layout.js';
import { asFilePath, launcherOf, type BuildTool } from './build-tool.js';

const FLAGS = [
  '--no-daemon',
  '--no-build-cache',
  '--console=plain',
  '-Dorg.gradle.configuration-cache=false',
  '-Dorg.gradle.unsafe.configuration-cache=false',
  '-Dorg.gradle.configureondemand=false',
  '-Pkotlin.compiler.execution.strategy=in-process',
];

function run(directory: string, task: string, env?: Record<string, string>): TestCommand {
  const launcher = launcherOf(directory, 'gradlew', 'gradlew.bat', 'gradle');
  const script = quoteForShell(assetPath('runtime', 'java', 'init.gradle'));
  return { command: [launcher, task, ...FLAGS, '--init-script', script].join(' '), directory, env };
}

export const gradle: BuildTool = {
  name: 'gradle',
  detect: ({ directory }) => hasAny(directory, ...GRADLE_SCRIPTS, ...GRADLE_SETTINGS),
  classesFolder: 'build/classes/java/main',
  allTests: ({ directory }) => run(directory, 'test'),

  someTests({ project: { directory }, scratch }, { modules, only = [], leftOut }) {
    const file = join(scratch, 'left-out.txt');
    writeFileSync(file, leftOut.map(asFilePath).join('\n'));
    // Where the output goes elsewhere, a class path does not show which modules are on it.
    const outputs = modules.map((module) => join(directory, module, 'build'));
    const areKnown = outputs.every((folder) => hasAny(folder, 'classes'));
    return run(directory, 'test', {
      MUTAGATE_MODULES: areKnown ? outputs.join('\n') : '',
      MUTAGATE_ONLY: only.map(asFilePath).join('\n'),
      MUTAGATE_LEFT_OUT: file,
    });
  },

  fetchJars: ({ directory }, jars, folder) =>
    run(directory, 'mutagateJacoco', { MUTAGATE_JACOCO: jars.join('\n'), MUTAGATE_JACOCO_FOLDER: folder }),
};
