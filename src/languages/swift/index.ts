import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { swiftCi } from './ci.js';
import { isTest, swiftMutator } from './mutator.js';
import { environment, packageHasTests, prepareCopy, rootOf, UNMOVABLE } from './project.js';
import { readOutput } from './runners/output.js';
import { packageTests, swiftTest } from './runners/swift-test.js';
import { xcodebuild, xcodeTests } from './runners/xcodebuild.js';
import { COMPILE_ERROR } from './syntax/directives.js';

export const swift: Language = {
  ...swiftMutator,
  title: 'Swift',
  isTest,
  findProjects: findProjectsBy(rootOf),
  findTestCommand: orUsersCommand((project) =>
    packageHasTests(project.directory) ? packageTests(project) : xcodeTests(project),
  ),
  environment,
  prepareCopy,
  isNotCopied: UNMOVABLE,
  buildOutput: /(?:^|\/)(?:\.build|\.swiftpm|DerivedData)\/|(?:^|\/)Package\.resolved$/,
  readOutput,
  // No code of a file runs when it is loaded, so this tells only whether it is built.
  breakFile: ({ text }) => text + COMPILE_ERROR,
  copyRunners: [swiftTest, xcodebuild],
  ci: swiftCi,
};
