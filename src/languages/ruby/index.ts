import { existsSync, readdirSync } from 'node:fs';
import type { Language } from '../../model/language.js';
import type { Project } from '../../model/runner.js';
import { quoteForShell } from '../../system/shell.js';
import { withDependents } from '../common/dependents.js';
import { findProjectsBy, hasAny, isOnPath, orUsersCommand } from '../common/projects.js';
import { rubyCi } from './ci.js';
import { environment } from './environment.js';
import { isTest, rubyMutator } from './mutator.js';
import { RUNNERS } from './runners.js';
import { findTestCommand, suitesOf } from './suites.js';

const hasTests = (project: Project): boolean => suitesOf(project).length > 0;

const isGem = (folder: string): boolean =>
  existsSync(folder) && readdirSync(folder).some((name) => /^Gemfile$|\.gemspec$/.test(name));

/** What looks like a test among the sources may be a helper for the gem's users, so a test folder counts for more. */
const findOwnProject = findProjectsBy((around, { root }) => {
  const tested = around.filter((directory) => hasTests({ root, directory }));
  return (
    tested.find((folder) => hasAny(folder, 'spec', 'test', 'tests', '.rspec')) ??
    tested[0] ??
    around.find(isGem)
  );
});

const LOCAL_GEM = /^[^#\n]*\bpath(?::|\s*=>|\s|\()\s*['"]([^'"]+)['"]/gm;

/** A bundle that was never installed can't load them. */
const localGems = (gemfile: string, directory: string): string[] =>
  hasAny(directory, 'Gemfile.lock') ? [...gemfile.matchAll(LOCAL_GEM)].map(([, path = '']) => path) : [];

export const ruby: Language = {
  ...rubyMutator,
  title: 'Ruby',
  isTest,
  findProjects: withDependents(findOwnProject, 'Gemfile', localGems, hasTests),
  findTestCommand: orUsersCommand(findTestCommand),
  environment,
  readOutput: (output) =>
    /^(?:0 examples, 0 failures|0 (?:runs|tests), 0 assertions.*)\r?$/m.test(output) &&
    !/^[1-9]\d* (?:examples?|runs|tests), /m.test(output)
      ? 'no-tests'
      : undefined,
  syntaxCheck: (path, output) =>
    /SyntaxError|syntax error/.test(output) && isOnPath('ruby')
      ? `ruby -c -- ${quoteForShell(path)}`
      : undefined,
  // No `rescue` can catch this.
  breakFile: () => 'Process.exit!(1)\n',
  copyRunners: RUNNERS,
  ci: rubyCi,
};
