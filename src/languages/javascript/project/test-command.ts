import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project, TestCommand } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { isSetUpFor, scriptVariables } from './packages.js';
import { readTestScript, type Step } from './script-steps.js';

const NO_TESTS =
  /^(?:[#ℹ] tests 0|1\.\.0)$|^\s*0 passing\b(?![^]*\d failing)|\bNo tests? (?:files )?found\b/m;
/** The TypeScript compiler, also inside ts-jest and ts-node; and ESLint. */
const BUILD_ERROR = /\berror\s+TS\d{4,5}:|^✖ \d+ problems? \(/m;

/** Options that make a test framework judge coverage, or accept whatever a mutant gives as the new snapshot. */
const UNWANTED_OPTIONS: { programs: RegExp; alone: RegExp; withValue?: RegExp }[] = [
  {
    programs: /^(vitest|jest)$/,
    alone: /^(-u|--update(Snapshot)?|--coverage([.=].*)?|--watch(All)?)$/,
    withValue:
      /^--coverage\.(provider|reporter|reportsDirectory|include|exclude|thresholds\.(lines|functions|branches|statements))$/,
  },
  { programs: /^ava$/, alone: /^(-u|--update-snapshots)$/ },
  {
    programs: /^(node|tsx)$/,
    alone: /^--(experimental-test-coverage|test-update-snapshots|test-coverage-\w+=.*)$/,
    withValue: /^--test-coverage-\w+$/,
  },
  { programs: /^bnt$/, alone: /^--coverage.*=/, withValue: /^--coverage(-exclude)?$/ },
  { programs: /^borp$/, alone: /^(-C|--coverage|--check-coverage)$/ },
  { programs: /^lab$/, alone: /^(-c|-L|--coverage|--lint)$/, withValue: /^(-t|--threshold)$/ },
];

function render({ env, words }: Step): string {
  const { alone, withValue } =
    UNWANTED_OPTIONS.find(({ programs }) => programs.test(words[0]?.value ?? '')) ?? {};
  const kept = words.filter(
    ({ value }, at) =>
      !alone?.test(value) && !withValue?.test(value) && !withValue?.test(words[at - 1]?.value ?? ''),
  );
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
