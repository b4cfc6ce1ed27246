import type { Language } from '../../model/language.js';
import type { Project } from '../../model/runner.js';
import { quoteForShell } from '../../system/shell.js';
import { withDependents } from '../common/dependents.js';
import { findProjectsBy, hasAny, isOnPath, orUsersCommand } from '../common/projects.js';
import { phpCi } from './ci.js';
import { linkLocalPackages, localPackages } from './composer.js';
import { withSettings } from './environment.js';
import { isTest, phpMutator } from './mutator.js';
import { mayNotCompile, readOutput } from './output.js';
import { RUNNERS } from './runners.js';
import { CONFIGS, findTestCommand, suiteOf } from './suite.js';

const hasTests = (project: Project): boolean => suiteOf(project) !== undefined;

/** A package of a monorepo has a composer.json and tests, but may leave running them to the folder above. */
const findOwnProject = findProjectsBy((around, { root }) => {
  const tested = around.filter((directory) => hasTests({ root, directory }));
  return (
    tested.find((folder) => hasAny(folder, ...CONFIGS, 'vendor/autoload.php')) ??
    tested[0] ??
    around.find((folder) => hasAny(folder, 'composer.json'))
  );
});

export const php: Language = {
  ...phpMutator,
  title: 'PHP',
  isTest,
  findProjects: withDependents(findOwnProject, 'composer.json', localPackages, hasTests),
  findTestCommand: orUsersCommand(findTestCommand),
  environment: () => withSettings(),
  prepareCopy: linkLocalPackages,
  buildOutput: /(?:^|\/)vendor\//,
  readOutput,
  syntaxCheck: (path, output) =>
    mayNotCompile(output) && isOnPath('php')
      ? `php -d display_errors=1 -l ${quoteForShell(`./${path}`)}`
      : undefined,
  breakFile: () => '<?php exit(1);\n',
  copyRunners: RUNNERS,
  ci: phpCi,
};
