import type { Language } from '../../model/language.js';
import { findProjectsBy, isOnPath } from '../common/projects.js';
import { rCi } from './ci.js';
import { isTest, rMutator } from './mutator.js';
import { createLibrary, environment, findTestCommand, hasTests, isPackage, rscript } from './project.js';
import { testthat } from './runner.js';

export const r: Language = {
  ...rMutator,
  title: 'R',
  isTest,
  findProjects: findProjectsBy((around) => around.find((folder) => isPackage(folder) || hasTests(folder))),
  findTestCommand,
  environment,
  prepareCopy: createLibrary,
  buildOutput: /(?:^|\/)src\/.*\.(?:o|so|dll)$/,
  readOutput: (output) => (/^(?:Error.*|!) No test files found/m.test(output) ? 'no-tests' : undefined),
  // In any language, a parse error gives its place as `:line:column:`.
  syntaxCheck: (path, output) =>
    /:\d+:\d+: |\bparse\(/.test(output) && isOnPath('Rscript')
      ? rscript('check-syntax.R', `./${path}`)
      : undefined,
  // No `tryCatch` can catch this.
  breakFile: () => 'quit(save = "no", status = 1)\n',
  copyRunners: [testthat],
  ci: rCi,
};
