import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository, temporaryFolder } from '../../support/repository.js';
import { CART, PROJECT, testClass } from './fixtures.js';

describeWith('PHPUnit and Composer', 'phpunit --version && composer --version', () => {
  it("runs every test under the user's command, past OPcache, and tells what does not compile from a TypeError", async () => {
    const operator = (name: string, number: number, replacement: string) =>
      `  - { name: ${name}, language: php, query: '((integer) @target (#eq? @target "${number}"))', replacement: '${replacement}', hint: None. }`;
    const cache = `-d opcache.enable_cli=1 -d opcache.file_cache=${temporaryFolder()} -d opcache.validate_timestamps=0 -d opcache.file_update_protection=0`;
    const settings = [
      `test-command: php ${cache} "$(command -v phpunit)"`,
      'operators: [boundary, unparsable, uncompilable, ill-typed]',
      'custom-operators:',
      operator('unparsable', 50, '(1 < 2 < 3)'),
      operator('uncompilable', 3, 'isset(3)'),
      operator('ill-typed', 20, 'strlen([])'),
    ].join('\n');
    const { report } = await testChange({ ...PROJECT, '.mutagate.yml': settings }, { 'src/Cart.php': CART });
    expect(verdictsOf(report())).toEqual({
      'boundary: >= → >': 'Killed',
      'boundary: > → >=': 'Killed',
      'boundary: < → <=': 'Survived',
      'unparsable: 50 → (1 < 2 < 3)': 'CompileError',
      'uncompilable: 3 → isset(3)': 'CompileError',
      'ill-typed: 20 → strlen([])': 'Killed',
    });
  });

  it('finds no coverage, and not no tests, where each method covers something else', async () => {
    const method = '/** @covers \\Shop\\Scale */ function testLight(): void { $this->assertTrue(true); }';
    const { report } = await testChange(
      { 'tests/ScaleTest.php': testClass('ScaleTest', method) },
      { 'src/Cart.php': CART },
      ['--operators', 'boundary'],
    );
    expect(Object.values(verdictsOf(report()))).toEqual(['NoCoverage', 'NoCoverage', 'NoCoverage']);
  });

  it.each([true, false])('loads the mutant from a path repository with symlink: %s', async (symlink) => {
    const repository = Repository.create({
      '.gitignore': 'vendor\ncomposer.lock\n',
      'packages/cart/composer.json': JSON.stringify({
        name: 'shop/cart',
        version: '1.0.0',
        autoload: { 'psr-4': { 'Shop\\': 'src' } },
      }),
      'app/composer.json': JSON.stringify({
        require: { 'shop/cart': '*' },
        repositories: [
          { type: 'path', url: '../packages/*', options: { symlink } },
          { 'packagist.org': false },
        ],
      }),
      'app/tests/ShippingTest.php': PROJECT['tests/ShippingTest.php'],
    }).write({ 'packages/cart/src/Cart.php': CART });
    execFileSync('composer', ['install', '--optimize-autoloader', '--no-interaction'], {
      cwd: join(repository.root, 'app'),
      env: { ...process.env, COMPOSER_HOME: temporaryFolder(), COMPOSER_DISABLE_NETWORK: '1' },
      stdio: 'pipe',
    });
    const { report } = await mutagate(repository.root, ['run', '--base', 'main', '--operators', 'boundary']);
    expect(verdictsOf(report())['boundary: >= → >']).toBe('Killed');
    expect(repository.read('app/vendor/shop/cart/src/Cart.php')).toBe(CART);
  });
});
