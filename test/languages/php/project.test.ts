import { lstatSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { assetPath } from '../../../src/system/assets.js';
import { projectWith, Repository, type Files } from '../../support/repository.js';
import {
  ciPlan,
  copyOf,
  fileOf,
  inFolder,
  listedProject,
  onlyOnPath,
  setVariables,
} from '../common/support.js';

const [TEST, CONFIG] = [{ 'tests/ATest.php': '' }, { 'phpunit.xml': '<testsuite name="a"/>' }];
const AUTOLOAD = { 'vendor/autoload.php': '' };
const manifest = (content: object | null) => ({ 'composer.json': JSON.stringify(content) });

describe('the PHP test command', () => {
  it.each<[Files, string | undefined]>([
    [TEST, 'phpunit --no-coverage tests'],
    [{ 'test/unit/ATest.php': '', 'test/a.php': '' }, 'phpunit --no-coverage test'],
    [{ 'ATest.php': 'use PHPUnit', 'BTest.php': '' }, 'phpunit --no-coverage .'],
    [{ 'ATest.php': '', 'a.php': 'use PHPUnit', 'tests/a.php': '' }, undefined],
    [{ 'ATest.php': 'use PHPUnit', ...AUTOLOAD }, undefined],
    [{ 'phpunit.dist.xml': '', ...manifest(null) }, 'phpunit --no-coverage'],
    [{ ...TEST, 'phpunit.xml.dist': '<testsuites/>' }, 'phpunit --no-coverage tests'],
    [{ ...TEST, ...CONFIG, 'tests/bootstrap.php': '' }, 'phpunit --no-coverage'],
    [
      { ...TEST, ...AUTOLOAD, 'tests/bootstrap.php': '' },
      'phpunit --no-coverage --bootstrap tests/bootstrap.php tests',
    ],
    [{ ...CONFIG, ...AUTOLOAD }, 'phpunit --no-coverage --bootstrap vendor/autoload.php'],
    [{ 'phpunit.xml': '<phpunit bootstrap = "a.php"/>', ...AUTOLOAD }, 'phpunit --no-coverage'],
    [{ ...CONFIG, ...AUTOLOAD, 'vendor/bin/phpunit': '<?php' }, 'php vendor/bin/phpunit --no-coverage'],
    [
      { ...CONFIG, ...manifest({ config: { 'vendor-dir': 'deps' } }), 'deps/bin/phpunit': '<?php' },
      'php deps/bin/phpunit --no-coverage',
    ],
    [{ ...CONFIG, 'bin/simple-phpunit': '#!/bin/php -q\r\n<?php' }, 'php bin/simple-phpunit --no-coverage'],
    [{ ...CONFIG, 'phpunit.phar': '<?php' }, 'php phpunit.phar --no-coverage'],
    [
      { ...CONFIG, 'tools/phpunit': '<?php', 'bin/phpunit': '#!/bin/sh\necho "<?php"' },
      'php tools/phpunit --no-coverage',
    ],
    [{ ...TEST, 'tests/Pest.php': '', 'tests/bootstrap.php': '' }, 'php vendor/bin/pest --no-coverage'],
    [
      { ...TEST, ...manifest({ 'require-dev': { 'pestphp/pest': '*' } }) },
      'php vendor/bin/pest --no-coverage',
    ],
  ])('of %j', (files, expected) => {
    expect(php.findTestCommand(projectWith(files))?.command).toBe(expected);
  });

  it('takes the PHPUnit of the repository around a package', () => {
    const start = projectWith({ 'a/phpunit.xml': '', 'vendor/bin/phpunit': '<?php' });
    expect(php.findTestCommand(inFolder(start, 'a'))?.command).toBe(
      'php ../vendor/bin/phpunit --no-coverage',
    );
    expect(php.findTestCommand(inFolder(start, 'gone'))).toBeUndefined();
  });

  it.each([undefined, '/etc/php'])('adds its settings to those in %s', (PHP_INI_SCAN_DIR) => {
    setVariables({ PHP_INI_SCAN_DIR });
    expect(php.environment?.(copyOf(projectWith({})))).toEqual({
      PHP_INI_SCAN_DIR: `${PHP_INI_SCAN_DIR ?? ''}${delimiter}${assetPath('runtime', 'php', 'ini')}`,
    });
  });
});

describe('the projects of a PHP file', () => {
  const user = (...repositories: unknown[]) => ({
    'packages/a/phpunit.xml': '',
    'app/phpunit.xml': '',
    'app/composer.json': JSON.stringify({ repositories }),
  });
  const [OWN, INSTALLED] = [join('packages', 'a'), { 'app/vendor/autoload.php': '' }];
  it.each<[Files, string[]]>([
    [{ 'packages/a/tests/ATest.php': '', ...TEST, ...AUTOLOAD }, ['']],
    [{ 'packages/a/tests/ATest.php': '', ...TEST }, [OWN]],
    [{ 'packages/a/composer.json': '' }, [OWN]],
    [
      { ...user(false, { type: 'path' }, { type: 'path', url: '../packages/*/' }), ...INSTALLED },
      [OWN, 'app'],
    ],
    [{ ...user({ type: 'vcs', url: '../packages/a' }), ...INSTALLED }, [OWN]],
    [user({ type: 'path', url: '../packages/a' }), [OWN]],
  ])('in %j', async (files, expected) => {
    const start = listedProject(files);
    const [projects] = await php.findProjects(['packages/a/src/A.php'], start);
    expect(projects?.map(({ directory }) => relative(start.root, directory))).toEqual(expected);
  });
});

describe('a package that Composer has copied into vendor/', () => {
  const installed = (dist?: object) => ({
    'vendor/composer/installed.json': JSON.stringify({ packages: [{ dist, 'install-path': '../shop/a' }] }),
    'a/A.php': 'source',
  });
  const COPIED = { 'vendor/shop/a/A.php': 'copy' };

  it('is linked to its sources, for a project below too', () => {
    const project = projectWith({ ...installed({ type: 'path', url: 'a' }), ...COPIED });
    php.prepareCopy?.(copyOf(inFolder(project, 'a')));
    expect(new Repository(project.root).write({ 'a/A.php': 'mutant' }).read('vendor/shop/a/A.php')).toBe(
      'mutant',
    );
  });

  it.each([
    undefined,
    { type: 'zip', url: 'a' },
    { type: 'path' },
    { type: 'path', url: 'gone' },
    { type: 'path', url: '..' },
    { type: 'path', url: 'vendor/shop/a' },
  ])('stays as it is when it comes from %j', (dist) => {
    const project = projectWith({ ...installed(dist), ...COPIED });
    php.prepareCopy?.(copyOf(project));
    expect(lstatSync(join(project.root, 'vendor/shop/a')).isDirectory()).toBe(true);
  });

  it("is not touched through a link, which may lead to the user's own folder", () => {
    const outside = projectWith({ 'a/A.php': 'own' }).root;
    const project = projectWith(installed({ type: 'path', url: 'a' }));
    new Repository(project.root).link('vendor/shop', outside);
    php.prepareCopy?.(copyOf(project));
    expect(new Repository(outside).read('a/A.php')).toBe('own');
  });
});

it('leaves out PHP templates and tooling, but not what is named alike', () => {
  const sources = ['avar/a.php', 'director.php', 'pkg/app/views/a.php', 'src/Latest.php'];
  const others = [
    'pkg/var/a.php',
    '.php-cs-fixer.php',
    '_ide_helper_models.php',
    'src/a.blade.php',
    'src/a_test.php',
  ];
  expect([...sources, ...others].filter((path) => php.isSource(fileOf(path)))).toEqual(sources);
  expect(['a.php', 'a.phpt'].map((path) => php.dialectOf(path))).toEqual(['php', undefined]);
});

it('asks PHP whether a file compiles unless the tests ran to their end without a fatal error', () => {
  const outputs = [
    '',
    'ParseError\nTests: 1',
    'FatalException\nTests: 1',
    'A\n  Tests:  1 failed',
    'OK (1 test)',
  ];
  const check = 'php -d display_errors=1 -l ./a.php';
  onlyOnPath('php');
  expect(outputs.map((output) => php.syntaxCheck?.('a.php', output))).toEqual([
    check,
    check,
    check,
    undefined,
    undefined,
  ]);
  onlyOnPath();
  expect(php.syntaxCheck?.('a.php', '')).toBeUndefined();
});

describe('the workflow for PHP', () => {
  const [uses, run] = ['shivammathur/setup-php@v2', 'composer install --no-interaction --no-progress'];

  it('takes the version and the extensions from composer.json', async () => {
    const content = {
      config: { platform: { php: '8.10.2' } },
      require: { 'ext-intl': '*', 'a/text-b': '*', 'ext-a/b': '*' },
      'require-dev': { 'ext-pdo_mysql': '*', 'phpunit/phpunit': '*' },
    };
    const files = { 'a/composer.json': JSON.stringify(content), 'a/composer.lock': '', 'a/phpunit.xml': '' };
    expect(await ciPlan(php, files, 'a')).toEqual({
      summary: 'Composer, and PHP 8.10',
      steps: [
        { uses, with: { 'php-version': '8.10', coverage: 'pcov', extensions: 'intl, pdo_mysql' } },
        { run, 'working-directory': 'a' },
      ],
      reads: ['a/composer.json', 'a/composer.lock'],
      hasTests: true,
      advice: [],
    });
    expect((await ciPlan(php, manifest({}))).steps[1]).toEqual({ run });
  });

  it('installs PHPUnit itself where Composer does not, and says that the version is a guess', async () => {
    expect(await ciPlan(php, {})).toEqual({
      summary: 'the latest PHP',
      steps: [{ uses, with: { 'php-version': 'latest', coverage: 'pcov', tools: 'phpunit' } }],
      reads: [],
      hasTests: false,
      advice: [expect.stringContaining('config.platform.php')],
    });
  });

  it('takes a folder for a project by its own tests', () => {
    const files = new Set(['app/tests/ATest.php', 'ap/ATest.phpt']);
    expect(['', 'app', 'ap'].map((folder) => php.ci.isProject?.(folder, files))).toEqual([true, true, false]);
  });
});
