import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { breakFile, goMutator, isTest } from './mutator.js';
import { goCi } from './project/ci.js';
import { isForOtherBuilds } from './project/constraints.js';
import { environment, prepareCopy } from './project/copies.js';
import { findTestCommand, projectFolder } from './project/modules.js';
import { readOutput, syntaxCheck } from './project/output.js';
import { goRunner } from './runner/index.js';
import { goTestWriter } from './test-writer/index.js';

export const go: Language = {
  ...goMutator,
  title: 'Go',
  isTest,
  findProjects: findProjectsBy(projectFolder),
  findTestCommand: orUsersCommand(findTestCommand),
  environment,
  prepareCopy,
  readOutput,
  syntaxCheck,
  breakFile,
  isForOtherBuilds,
  copyRunners: [goRunner],
  copyTestWriter: goTestWriter,
  async fuzzer(settings, project) {
    if (settings.build !== undefined && !/(?:^|\/)Fuzz\w*$/.test(settings.target)) return undefined;
    return (await import('./fuzz/go-fuzz.js')).goFuzzTarget(settings, project);
  },
  ci: goCi,
};
