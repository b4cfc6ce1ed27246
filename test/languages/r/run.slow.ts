import { execFileSync, spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { r } from '../../../src/languages/r/index.js';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository, temporaryFolder } from '../../support/repository.js';
import { CART, PACKAGE, TESTS } from './fixtures.js';

const BOUNDARY = ['--operators', 'boundary', '--workers', '1'];

describeWith('R, testthat and covr', "Rscript -e \"find.package('testthat'); find.package('covr')\"", () => {
  it('runs a plain folder whose starter loads the code, and fails by its exit code', () => {
    const starter = 'source("code/cart.R")\ntestthat::test_dir("tests/testthat")\n';
    const { root } = Repository.create({
      ...TESTS,
      'tests/testthat.R': starter,
      'code/cart.R': CART.replace('>=', '>'),
    });
    const command = r.findTestCommand({ root, directory: root })?.command ?? '';
    const { status, stdout } = spawnSync(command, { cwd: root, shell: true, encoding: 'utf8' });
    expect(status).toBe(1);
    expect(stdout.match(/^Failed in .*/gm)).toEqual(['Failed in test-shipping.R: 50 is free']);
  });

  it("tests the copy and not the installed version under the user's own command", async () => {
    // On the installed version the tests would pass too, but the verdict would be that they never load the file.
    const repository = Repository.create({ ...PACKAGE, 'R/cart.R': CART.replace('20', '21') }).write({
      'R/cart.R': CART,
    });
    const library = temporaryFolder();
    execFileSync('R', ['CMD', 'INSTALL', '--no-test-load', `--library=${library}`, repository.root], {
      stdio: 'pipe',
    });
    const args = ['run', '--base', 'main', ...BOUNDARY, '--test-command', 'cd tests && Rscript testthat.R'];
    const { report } = await mutagate(repository.root, args, { R_LIBS: library });
    expect(verdictsOf(report())).toEqual({ 'boundary: > → >=': 'Survived' });
  });

  it('learns from covr what no test reaches', async () => {
    const untested =
      'is_fresh <- function(days) {\n  c(days < 1, days < 2, days < 3, days < 4, days < 5, days < 6, days < 7, days < 8)\n}\n';
    const { report } = await testChange(
      { ...PACKAGE, 'R/cart.R': CART },
      { 'R/cart.R': CART + untested },
      BOUNDARY,
    );
    expect(verdictsOf(report())).toEqual({ 'boundary: < → <=': 'NoCoverage' });
  });
});
