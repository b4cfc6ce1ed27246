import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { assetPath } from '../../../src/system/assets.js';
import { projectWith, type Files } from '../../support/repository.js';
import {
  copyOf,
  coveringFirstLine,
  fileOf,
  harnessOf,
  inFolder,
  LIMITS,
  listedProject,
  mutantIn,
  taskOf,
  type Answer,
} from '../common/support.js';
import { testClass } from './fixtures.js';

const CART = fileOf('app/src/Cart.php', '<?php class Cart {\nconst A = 2; }');
const MUTANT = mutantIn(CART, '2');
const ALL = 'phpunit --no-coverage --stop-on-failure --stop-on-error';
const COVERS_TAX = '/** @covers Tax */';

/** `headings` has what stands above each test class, by the class's name. */
async function opened(
  headings: Record<string, string>,
  { suite = '', touched = [] as string[] } = {},
  answer?: Answer,
) {
  const tests = Object.entries(headings).map(([name, text]) => [
    `app/tests/${name}Test.php`,
    testClass(`${name}Test`, '', text),
  ]);
  const files = {
    'app/phpunit.xml': `<testsuite>${suite}</testsuite>`,
    'app/vendor/CartTest.php': '',
    'app/src/Cart.php': CART.text,
  };
  const project = inFolder(listedProject({ ...files, ...Object.fromEntries(tests) }), 'app');
  const task = taskOf(project, [CART], [MUTANT], touched);
  return { task, harness: await harnessOf(php, task), copy: copyOf(project, answer) };
}

describe('the PHP runners', () => {
  it.each<[Files, string[]]>([
    [{ 'phpunit.xml': '' }, ['phpunit']],
    [{ 'phpunit.xml': '', 'tests/Pest.php': '' }, ['pest']],
    [{}, []],
  ])('that serve %j are %j', (files, expected) => {
    const project = projectWith(files);
    expect(php.copyRunners?.filter((each) => each.detect(project)).map(({ name }) => name)).toEqual(expected);
  });

  it('run the named and the changed tests and then all', async () => {
    const { task, harness, copy } = await opened(
      { A: '', B: '', Cart: '' },
      { touched: ['app/tests/BTest.php'] },
    );
    await harness.control(copy, LIMITS);
    expect(copy.ran).toMatchObject([
      { command: expect.stringContaining('/^(?:P.)?(?:Tests.BTest::|Tests.CartTest::)/'), isShortcut: true },
      { command: ALL },
    ]);
    expect(task.notices.size).toBe(0);
  });

  it.each<[Record<string, string>, string, number]>([
    [{ Cart: '' }, '', 1],
    [{ A: '' }, '', 1],
    [{}, '', 1],
    [{ Cart: '', A: COVERS_TAX }, '', 1],
    [{ A: COVERS_TAX }, '<directory suffix="Test.php">tests</directory>', 0],
    [{ A: COVERS_TAX }, '<directory suffix=".phpt">tests</directory>', 1],
    [{ A: COVERS_TAX }, '\n<file>a.php</file>', 1],
  ])('for %j and the suite %j take %i steps', async (headings, suite, count) => {
    const { harness, copy } = await opened(headings, { suite });
    await harness.control(copy, LIMITS);
    expect(copy.ran).toHaveLength(count);
  });

  it('say when tests were narrowed', async () => {
    const { task } = await opened({ A: COVERS_TAX });
    expect([...task.notices]).toEqual([expect.stringContaining('`runner: command` runs every test')]);
  });

  it.each([
    ['F\nThere was 1 failure:\n\n1) Tests\\ATest::testFree with data set #0', 'ATest > testFree'],
    ['There were 12 errors:\r\n\r\n1) Tests\\ATest::testFree', 'ATest > testFree'],
    ['A\r\nFAILED Tests\\ATest > it is free \r\n', 'ATest > it is free'],
    ['There was 1 failure:\n\n1) Tests\\OtherTest::testFree', undefined],
    ['It FAILED Tests\\ATest > a', undefined],
  ])('name the test that fails in %j', async (output, name) => {
    const { harness, copy } = await opened({ A: '' }, {}, () => ({ status: 'failed', output }));
    const { evidence } = await harness.test(MUTANT, copy, LIMITS, 'first');
    expect(evidence?.killedBy).toEqual(name && { file: 'app/tests/ATest.php', name });
  });

  it('measure coverage with all tests, once PHP shows that it can', async () => {
    const { harness, copy } = await opened({ A: '', Cart: '' }, {}, coveringFirstLine(CART.path));
    expect(await harness.survey?.(copy, LIMITS)).toEqual(new Map([[MUTANT, { status: 'NoCoverage' }]]));
    const [probe, tests] = copy.ran;
    expect(probe?.command).toContain("extension_loaded('pcov')");
    expect(tests).toMatchObject({
      command: ALL,
      env: {
        PHP_INI_SCAN_DIR: expect.stringContaining(delimiter + assetPath('runtime', 'php', 'coverage-ini')),
        MUTAGATE_PREPEND: assetPath('runtime', 'php', 'line-coverage.php'),
        MUTAGATE_ROOT: copy.project.root,
        XDEBUG_MODE: 'coverage',
      },
    });
  });
});
