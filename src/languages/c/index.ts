import type { Language } from '../../model/language.js';
import { findProjectsBy, hasAny, orUsersCommand } from '../common/projects.js';
import { ci } from './ci.js';
import { cMutator, isTest } from './mutator.js';
import { OWN_FOLDER } from './project/build-folders.js';
import { cmakeCommandOf, findCMakeRoot, testFolderOf } from './project/cmake.js';
import { environment, writeStandIns } from './project/compilers.js';
import { includersOf } from './project/includes.js';
import { buildsC, makeCommandOf, MAKEFILES, testGoalOf } from './project/make.js';
import { isMesonProject, mesonCommandOf, renewMesonBuilds } from './project/meson.js';
import { isForOtherBuilds } from './project/platforms.js';
import { relocateBuilds } from './project/relocate.js';
import { ctestRunner } from './runners/ctest.js';
import { makeRunner } from './runners/make.js';
import { readOutput } from './runners/output.js';
import { BROKEN } from './source/preprocessor.js';

function findRoot(around: string[]): string | undefined {
  const cmake = findCMakeRoot(around);
  if (cmake !== undefined && testFolderOf(cmake) !== undefined) return cmake;
  const tested = around.filter((folder) => testGoalOf(folder) !== undefined);
  // Automake gives each folder a `check`, and only the top one reaches the tests.
  const top = tested.findLast((folder) => hasAny(folder, 'config.status'));
  return (
    top ??
    tested.find(buildsC) ??
    tested[0] ??
    around.find(isMesonProject) ??
    cmake ??
    around.find((folder) => hasAny(folder, ...MAKEFILES))
  );
}

export const c: Language = {
  ...cMutator,
  title: 'C and C++',
  isTest,
  findProjects: findProjectsBy(findRoot),
  findTestCommand: orUsersCommand(
    (project) => cmakeCommandOf(project) ?? makeCommandOf(project) ?? mesonCommandOf(project),
  ),
  environment,
  prepareCopy(copy) {
    writeStandIns(copy.scratch);
    return [...renewMesonBuilds(copy), ...relocateBuilds(copy)];
  },
  buildOutput: new RegExp(String.raw`(?:^|/)${OWN_FOLDER}/|\.(?:o|obj|a|so|dylib|d|gcno|gcda)$`),
  staleWith: includersOf,
  readOutput,
  breakFile: ({ text }) => `${BROKEN}\n${text}`,
  isForOtherBuilds,
  copyRunners: [ctestRunner, makeRunner],
  async fuzzer({ build, ...settings }, project) {
    if (build === undefined) return undefined;
    return (await import('./fuzz/lib-fuzzer.js')).libFuzzerTarget({ ...settings, build }, project);
  },
  ci,
};
