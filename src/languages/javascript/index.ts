import type { Language } from '../../model/language.js';
import { javascriptMutator } from './mutator.js';
import { findBuild } from './project/build.js';
import { javascriptCi } from './project/ci/index.js';
import { findProjects } from './project/find-projects.js';
import { toolFolders } from './project/packages.js';
import { guessRelatedTests } from './project/related-tests.js';
import { describeSetUp } from './project/set-up.js';
import { findTestCommand, readOutput } from './project/test-command.js';
import { findTypeErrors } from './project/type-errors.js';
import { jestRunner } from './runners/jest/index.js';
import { mochaRunner } from './runners/native/mocha.js';
import { nodeTestRunner } from './runners/native/node-test.js';
import { tapeRunner } from './runners/native/tape.js';
import { nodeRunner } from './runners/node/index.js';
import { CommandSession } from './runners/node/session.js';
import { vitestRunner } from './runners/vitest/index.js';
import { forCompiler, instrumentAndAnnounce } from './schemata/announcement.js';
import { breakFile } from './syntax/break-file.js';
import { isTest } from './syntax/source-files.js';
import { javascriptTestWriter } from './test-writer/index.js';

export const javascript: Language = {
  ...javascriptMutator,
  title: 'JavaScript',
  findProjects,
  toolFolders,
  findTestCommand,
  findBuild,
  findTypeErrors,
  readOutput,
  isTest,
  guessRelatedTests,
  breakFile,
  switches: {
    describeSetUp,
    instrument: instrumentAndAnnounce,
    forCompiler,
    openCommand: (project, command) => new CommandSession(project, command),
    runners: [vitestRunner, jestRunner, mochaRunner, nodeTestRunner, tapeRunner, nodeRunner],
    testWriter: javascriptTestWriter,
  },
  ci: javascriptCi,
};
