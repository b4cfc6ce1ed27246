import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { assetPath } from '../../../src/system/assets.js';
import { quoteForShell } from '../../../src/system/shell.js';
import { projectWith, type Files } from '../../support/repository.js';
import { ciPlan, copyOf, inFolder, onlyOnPath, setVariables } from '../common/support.js';

const script = (name: string) => `Rscript ${quoteForShell(assetPath('runtime', 'r', name))}`;
const RUN = script('run-tests.R');
const PACKAGE = { DESCRIPTION: 'Type: Package\nPackage: shop' };
const TESTS = { 'tests/testthat/test-a.R': '' };
const INSTALLS = expect.stringMatching(/^R CMD INSTALL .*--library="\WMUTAGATE_R_LIBRARY%?" \.$/);

describe('the R test command', () => {
  it.each<[Files, string | undefined]>([
    [{ ...PACKAGE, ...TESTS }, RUN],
    [{ 'tests/testthat/test_a.r': '' }, RUN],
    [{ 'tests/test-a.R': 'test_that("a", {})' }, RUN],
    [{ 'tests/test-a.R': 'stopifnot(a)' }, undefined],
    [{ 'tests/a.R': '', DESCRIPTION: 'The Package: none' }, undefined],
    [
      { ...PACKAGE, 'tests/testthat/helper-test.R': '', 'tests/testthat/test-a.Rmd': '', 'tests/a.Rout': '' },
      undefined,
    ],
  ])('of %j', (files, command) => {
    const project = projectWith(files);
    expect(r.findTestCommand(project)).toEqual(command && { command, directory: project.directory });
  });

  it('installs a package that has only scripts, and runs each', () => {
    const project = projectWith({
      ...PACKAGE,
      'tests/a.R': '',
      'tests/test-b.r': 'describe(b)',
      'tests/tests/c.R': '',
    });
    expect(r.findTestCommand(project)).toMatchObject({
      command: 'cd tests && Rscript ./a.R && Rscript ./test-b.r',
      build: INSTALLS,
    });
  });

  it('fails where tinytest is missing, which its starter would not', () => {
    const project = projectWith({ ...PACKAGE, 'tests/tinytest.R': '', 'inst/tinytest/test_a.R': '' });
    expect(r.findTestCommand(project)?.command).toBe(
      'Rscript -e "library(tinytest)" && cd tests && Rscript ./tinytest.R',
    );
  });

  it.each<[Files, string, boolean]>([
    [PACKAGE, 'Rscript tests/testthat.R', true],
    [PACKAGE, 'Rscript -e "devtools::test()"', false],
    [PACKAGE, 'R CMD check .', false],
    [TESTS, 'Rscript tests/testthat.R', false],
  ])("installs %j before the user's %j: %s", (files, command, installs) => {
    const { root, directory } = projectWith(files);
    const build = installs ? INSTALLS : undefined;
    expect(r.findTestCommand({ root, directory, command })).toEqual({ command, directory, build });
  });

  it("finds renv's library by the path of the original", () => {
    const home = projectWith({ 'renv/activate.R': '' });
    const copy = { ...copyOf(projectWith({})), home };
    expect(r.environment?.(copy)).toMatchObject({ RENV_PROJECT: home.directory });
  });

  it("has a library of its own, ahead of the user's", () => {
    const copy = copyOf(projectWith({}));
    const library = join(copy.scratch, 'r-library');
    r.prepareCopy?.(copy);
    r.prepareCopy?.(copy);
    expect(existsSync(library)).toBe(true);
    setVariables({ R_LIBS: undefined, NOT_CRAN: undefined });
    expect(r.environment?.(copy)).toEqual({ MUTAGATE_R_LIBRARY: library, R_LIBS: library, NOT_CRAN: 'true' });
    setVariables({ R_LIBS: 'own', NOT_CRAN: 'false' });
    expect(r.environment?.(copy)).toMatchObject({ R_LIBS: `${library}${delimiter}own`, NOT_CRAN: 'false' });
  });
});

it('gives an R file to the nearest package or folder with tests', async () => {
  const start = projectWith({ 'a/DESCRIPTION': 'Package: a', 'b/tests/testthat/test-b.R': '' });
  expect(await r.findProjects(['a/R/a.R', 'b/R/b.R', 'c/c.R'], start)).toEqual(
    ['a', 'b', '.'].map((folder) => [inFolder(start, folder)]),
  );
});

it('tells R test files from their helpers', () => {
  const tests = ['tests/testthat/test-a.R', 'pkg/inst/tinytest/test_a.r', 'test/unit/test.R'];
  const others = ['tests/testthat/helper.R', 'latest/test-a.R', 'tests/test-a.Rmd'];
  expect([...tests, ...others].filter((path) => r.isTest(path))).toEqual(tests);
  expect(['a.R', 'a.r', 'a.Rmd'].map((path) => r.dialectOf(path))).toEqual(['r', 'r', undefined]);
});

it.each([
  ['Error in test_dir() : No test files found', 'no-tests'],
  ['Error:\n! No test files found', 'no-tests'],
  ['Expected Error: No test files found', undefined],
])('reads %j as %s', (output, meaning) => {
  expect(r.readOutput(output)).toBe(meaning);
});

it('asks R whether a file parses only after a parse error, and if R is there', () => {
  const outputs = ['a.R:12:34: unexpected symbol', 'Error in parse(file)', 'Failure (test-a.R:3): a'];
  const check = `${script('check-syntax.R')} ./a.R`;
  onlyOnPath('Rscript');
  expect(outputs.map((output) => r.syntaxCheck?.('a.R', output))).toEqual([check, check, undefined]);
  onlyOnPath();
  expect(r.syntaxCheck?.('a.R', 'Error in parse(file)')).toBeUndefined();
});

describe('the workflow for R', () => {
  const setUp = (version?: string) => ({
    uses: 'r-lib/actions/setup-r@v2',
    with: { 'r-version': version, 'use-public-rspm': true },
  });
  const [RENV, extras] = ['r-lib/actions/setup-renv@v2', 'any::testthat, any::pkgbuild, any::covr'];

  it('installs what DESCRIPTION names, and the tools for testing', async () => {
    expect(await ciPlan(r, { ...PACKAGE, ...TESTS })).toEqual({
      summary: 'R, with the packages of `DESCRIPTION`',
      steps: [setUp(), { uses: 'r-lib/actions/setup-r-dependencies@v2', with: { 'extra-packages': extras } }],
      reads: ['DESCRIPTION'],
      hasTests: true,
      advice: [],
    });
  });

  it("restores a lockfile, and takes R's version from it only at the root", async () => {
    expect((await ciPlan(r, { 'renv.lock': '' })).steps).toEqual([setUp('renv'), { uses: RENV }]);
    expect(await ciPlan(r, { 'a/renv.lock': '' }, 'a')).toEqual({
      summary: 'R, with the packages of `renv.lock`',
      steps: [setUp(), { uses: RENV, with: { 'working-directory': 'a' } }],
      reads: ['a/renv.lock'],
      hasTests: false,
      advice: [],
    });
  });

  it('takes a folder for a project by its own tests', () => {
    const files = new Set(['app/tests/test-a.R', 'ap/a.R']);
    expect(['', 'app', 'ap'].map((folder) => r.ci.isProject?.(folder, files))).toEqual([true, true, false]);
  });
});
