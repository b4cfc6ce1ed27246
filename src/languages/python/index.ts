import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { pythonCi } from './ci.js';
import { pythonMutator } from './mutator.js';
import { environment, forgetCompiled, removeBytecode } from './project/environment.js';
import { rootAmong } from './project/layout.js';
import { findTestCommand, readOutput, syntaxCheck } from './project/test-command.js';
import { copyRunners } from './runners/index.js';
import { CRASH } from './syntax/platforms.js';
import { isTest } from './test-files.js';
import { pythonTestWriter } from './test-writer/index.js';

export const python: Language = {
  ...pythonMutator,
  title: 'Python',
  isTest,
  findProjects: findProjectsBy(rootAmong),
  findTestCommand: orUsersCommand(findTestCommand),
  environment,
  prepareCopy: ({ project }) => removeBytecode(project.root),
  forgetCompiled,
  readOutput,
  syntaxCheck,
  breakFile: () => `${CRASH}\n`,
  copyRunners,
  copyTestWriter: pythonTestWriter,
  ci: pythonCi,
};
