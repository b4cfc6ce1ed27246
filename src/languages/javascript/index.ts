import type { Language } from '../../model/language.js';
import { javascriptMutator } from './mutator.js';
import { findProject, toolFolders } from './project/packages.js';
import { breakFile, findTestCommand, readOutput } from './project/test-command.js';
import { vitestRunner } from './runners/vitest/index.js';
import { instrument } from './schemata/instrument.js';
import { javascriptTestWriter } from './test-writer/index.js';

export const javascript: Language = {
  ...javascriptMutator,
  findProject,
  toolFolders,
  findTestCommand,
  readOutput,
  breakFile,
  instrument,
  runners: [vitestRunner],
  testWriter: javascriptTestWriter,
};
