import { join } from 'node:path';
import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { ci } from './ci.js';
import { isTest, perlMutator } from './mutator.js';
import { readOutput, syntaxCheck } from './output.js';
import { environment, proveCommand, rootAmong } from './project.js';
import { prove } from './prove.js';

const PLATFORM_MODULE = /\/(Win32|MSWin32|Windows|Cygwin|VMS|OS2)(?:\.pm$|\/)/;

export const perl: Language = {
  ...perlMutator,
  title: 'Perl',
  isTest,
  findProjects: findProjectsBy(rootAmong),
  findTestCommand: orUsersCommand((project) => proveCommand(project)),
  toolFolders: ({ directory }) => [join(directory, 'local', 'bin')],
  environment,
  buildOutput: /(?:^|\/)(?:blib\/|(?:pm_to_blib|Makefile)$)/,
  readOutput,
  syntaxCheck,
  // No `eval` around a `require` catches an exit. The first line stays, for a script that is run by its name.
  breakFile: ({ text }) =>
    `${/^#!.*\n/.exec(text)?.[0] ?? ''}BEGIN { print STDOUT "\\nBail out!\\n"; CORE::exit(255) }\n`,
  isForOtherBuilds: ({ path }) => process.platform !== 'win32' && PLATFORM_MODULE.test(path),
  copyRunners: [prove],
  ci,
};
