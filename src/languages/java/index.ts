import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { breakFile } from './break-file.js';
import { javaCi } from './ci.js';
import { isTest, javaMutator } from './mutator.js';
import { BUILD_OUTPUT, buildRootOf, hasTests } from './project/layout.js';
import { environment, prepareCopy } from './project/lenient-build.js';
import { gradle } from './runners/gradle.js';
import { maven } from './runners/maven.js';
import { readOutput } from './runners/output.js';

const TOOLS = [maven, gradle];

export const java: Language = {
  ...javaMutator,
  title: 'Java',
  isTest,
  findProjects: findProjectsBy(buildRootOf),
  findTestCommand: orUsersCommand((project) =>
    hasTests(project.directory) ? TOOLS.find((tool) => tool.detect(project))?.allTests(project) : undefined,
  ),
  environment,
  prepareCopy,
  buildOutput: BUILD_OUTPUT,
  readOutput,
  breakFile,
  copyRunners: TOOLS.map((tool) => ({
    name: tool.name,
    detect: tool.detect,
    open: async (task) => new (await import('./runners/harness.js')).JavaHarness(task, tool),
  })),
  ci: javaCi,
};
