import { posix } from 'node:path';
import type { Project } from '../../model/runner.js';
import { asPath, type CiPlan, type CiPlanner } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { isBesideTheSource } from '../common/source-files.js';
import { LISTS, testFolderOf } from './project/cmake.js';
import { MAKEFILES, testGoalOf } from './project/make.js';
import { DIALECTS } from './source/read.js';

const AUTOTOOLS = 'configure.ac';
const OTHER_MANIFESTS = [
  'package.json',
  'go.mod',
  'pyproject.toml',
  'setup.py',
  'Cargo.toml',
  'pom.xml',
  'build.gradle',
  'Gemfile',
  'composer.json',
  'Package.swift',
  'DESCRIPTION',
  'Makefile.PL',
];
const ANY_CODE = /\.(?:[cm]?[jt]sx?|go|py|rs|java|rb|php|swift|R|pm)$/;

/** A Makefile is any language's list of tasks, and CMake also builds others' native parts. So the files decide. */
function isProject(folder: string, files: ReadonlySet<string>): boolean {
  const own = [...files]
    .filter((path) => folder === '' || path.startsWith(`${folder}/`))
    .filter((path) => !isBesideTheSource({ path, text: '', encoding: 'utf8' }));
  const sources = own.filter((path) => Object.hasOwn(DIALECTS, posix.extname(path))).length;
  const isShared = OTHER_MANIFESTS.some((name) => files.has(posix.join(folder, name)));
  return sources > 0 && (!isShared || sources > own.filter((path) => ANY_CODE.test(path)).length);
}

function plan({ root, directory }: Project, files: ReadonlySet<string>): CiPlan {
  const folder = fromRoot(root, directory);
  const present = (...names: string[]): string[] =>
    names.map((name) => posix.join(folder, name)).filter((path) => files.has(path));
  const hasCTest = testFolderOf(directory) !== undefined;
  const needsConfigure = !hasCTest && present(AUTOTOOLS).length > 0 && present(...MAKEFILES).length === 0;
  const isCMake = hasCTest || (!needsConfigure && present(...MAKEFILES).length === 0);
  const configure = `${present('configure').length > 0 ? '' : 'autoreconf --install && '}./configure`;
  return {
    summary: `${isCMake ? 'CMake and CTest' : needsConfigure ? 'Autotools' : 'make'}, with the runner's compiler`,
    steps: [
      ...(files.has('.gitmodules') ? [{ run: 'git submodule update --init --recursive' }] : []),
      ...(needsConfigure
        ? [{ run: configure, ...(folder !== '' && { 'working-directory': asPath(folder) }) }]
        : []),
    ],
    reads: present(LISTS, AUTOTOOLS, ...MAKEFILES),
    hasTests: hasCTest || needsConfigure || testGoalOf(directory) !== undefined,
    advice: ['If the build needs libraries that the runner lacks, add a step that installs them.'],
  };
}

export const ci: CiPlanner = {
  manifests: [LISTS, AUTOTOOLS, ...MAKEFILES],
  isProject,
  plan: (project, files) => Promise.resolve(plan(project, files)),
};
