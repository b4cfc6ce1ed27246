import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project, TestCommand } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { isSetUpFor, scriptVariables } from './packages.js';
import { readTestScript, type Step } from './script-steps.js';
import { withoutUnwanted } from './unwanted-options.js';

const NO_TESTS =
  /^(?:[#ℹ] tests 0|1\.\.0)$|^\s*0 passing\b(?![^]*\d failing)|\bNo tests? (?:files )?found\b/m;
/** The TypeScript compiler, also inside ts-jest and ts-node; and ESLint. */
const BUILD_ERROR = /\berror\s+TS\d{4,5}:|^✖ \d+ problems? \(/m;

function render({ env, words }: Step): string {
  const kept = withoutUnwanted(words[0]?.value ?? '', words);
  const variables = Object.entries(env).map(([name, value]) =>
    process.platform === 'win32' ? `set "${name}=${value}" &&` : `${name}=${quoteForShell(value)}`,
  );
  return [...variables, ...kept.map((word) => word.raw)].join(' ');
}

export function findTestCommand(project: Project): TestCommand | undefined {
  const { root, directory } = project;
  const steps = readTestScript(project);
  const firstTest = steps.findIndex((step) => step.kind === 'test');
  if (project.command !== undefined) return { command: project.command, directory };
  if (firstTest === -1) {
    const command = ['vitest run', 'jest', 'mocha'].find((each) =>
      isSetUpFor(each.replace(' run', ''), directory),
    );
    return command === undefined ? undefined : { command, directory };
  }
  // With Plug'n'Play, only Yarn can find a package.
  if ([...foldersUpFrom(directory, root)].some((folder) => existsSync(join(folder, '.pnp.cjs')))) {
    return { command: 'yarn run test', directory };
  }
  const chain = (part: Step[]): string => part.map(render).join(' && ');
  const lastTest = steps.findLastIndex((step) => step.kind === 'test');
  const changesFolder = steps.some((step) => step.words[0]?.value === 'cd');
  const split = changesFolder ? 0 : firstTest;
  return {
    build: chain(steps.slice(0, split)) || undefined,
    command: chain(steps.slice(split, lastTest + 1)),
    directory,
    env: scriptVariables(project),
  };
}

export function readOutput(output: string): 'no-tests' | 'build-error' | undefined {
  if (BUILD_ERROR.test(output)) return 'build-error';
  return NO_TESTS.test(output) ? 'no-tests' : undefined;
}
