import type { Language } from '../../model/language.js';
import { findProjectsBy, orUsersCommand } from '../common/projects.js';
import { BROKEN } from './attributes.js';
import { ci } from './ci.js';
import { isTest, rustMutator } from './mutator.js';
import { environment, prepareCopy } from './project/copy.js';
import { findRoot } from './project/metadata.js';
import { isForOtherBuilds, servesTests } from './project/modules.js';
import { findTestCommand } from './project/test-command.js';
import { cargoRunner } from './runner/cargo.js';
import { readOutput } from './runner/output.js';

export const rust: Language = {
  ...rustMutator,
  title: 'Rust',
  isTest,
  servesTests,
  findProjects: findProjectsBy(findRoot),
  findTestCommand: orUsersCommand(findTestCommand),
  environment,
  prepareCopy,
  buildOutput: /^(?!(?:.*\/)?src\/)(?:.*\/)?target\/|(?:^|\/)Cargo\.lock$/,
  isNotCopied:
    /^(?!(?:.*\/)?src\/)(?:.*\/)?target\/(?:(?:[^/]+\/){1,2}incremental|doc|package|criterion|llvm-cov-target)$/,
  readOutput,
  // At the end, so that a `#![cfg]` at the top still rules it out.
  breakFile: ({ text }) => `${text}\ncompile_error!("${BROKEN}");\n`,
  isForOtherBuilds,
  copyRunners: [cargoRunner],
  ci,
};
