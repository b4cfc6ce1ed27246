import { describe, expect, it } from 'vitest';
import type { Copy } from '../../../src/model/harness.js';
import { php } from '../../../src/languages/php/index.js';
import { failedTestIn } from '../../../src/languages/php/output.js';
import { plan } from '../../../src/languages/php/runners.js';
import { Repository, type Files } from '../../support/repository.js';
import { CART, testClass } from './fixtures.js';

const LAUNCHER = '#!/usr/bin/env php\n<?php\n';

function projectWith(files: Files) {
  const { root } = Repository.create({
    'phpunit.xml': '<phpunit><testsuite name="a"/></phpunit>',
    'src/Cart.php': CART,
    ...files,
  });
  return { root, directory: root };
}

async function commandsFor(files: Files) {
  const source = { path: 'src/Cart.php', text: CART, encoding: 'utf8' as const };
  const sources = new Map([[source.path, source]]);
  const steps = await plan({
    project: projectWith(files),
    mutants: [],
    sources,
    touched: new Set(),
    notices: new Set(),
  });
  return (await steps.stepsFor(source.path, {} as Copy)).map(({ command }) => command);
}

/** Those of the tests that the last command's filter lets run. */
async function selected(files: Files, names: string[]) {
  const filter = /--filter '\/(.*)\/'/.exec((await commandsFor(files)).at(-1) ?? '')?.[1] ?? '';
  return names.filter((name) => new RegExp(filter).test(name));
}

describe('the tests that run for a PHP source', () => {
  it('follows attributes, annotations, aliases and parents', async () => {
    const method = 'function testA() {}';
    const classes = {
      Own: testClass('OwnTest', method, '#[CoversClass(Cart::class)]'),
      Other: testClass(
        'OtherTest',
        method,
        '#[\\PHPUnit\\Framework\\Attributes\\CoversClass(Tax::class), UsesClass(Cart::class)]',
      ),
      Alias: testClass(
        'AliasTest',
        method,
        'use Shop\\Cart as Basket;\n#[CoversMethod(Basket::class, "isFree")]',
      ),
      Heir: testClass('HeirTest', method, '/** @covers \\Shop\\Trolley */'),
      Nothing: testClass('NothingTest', method, '/** @coversNothing */'),
      Default: testClass(
        'DefaultTest',
        `/** @covers ::tax */\n${method}\nfunction testB() {}`,
        '/** @coversDefaultClass \\Shop\\Tax */',
      ),
      Mixed: testClass(
        'MixedTest',
        `/** @covers \\Shop\\Cart::isFree */\n${method}`,
        '/** @covers \\Shop\\Tax */',
      ),
    };
    const files = Object.fromEntries(
      Object.entries(classes).map(([name, text]) => [`tests/${name}Test.php`, text]),
    );
    const names = [
      ...Object.keys(classes).map((name) => `${name}Test::testA`),
      'DefaultTest::testB',
      'MixedTest::testB',
    ];
    const heir = { 'src/Trolley.php': '<?php class Trolley extends Cart {}' };
    expect(
      await selected(
        { ...files, ...heir },
        names.map((name) => `Tests\\${name}`),
      ),
    ).toEqual([
      'Tests\\OwnTest::testA',
      'Tests\\AliasTest::testA',
      'Tests\\HeirTest::testA',
      'Tests\\NothingTest::testA',
      'Tests\\MixedTest::testA',
      'Tests\\DefaultTest::testB',
    ]);
  });

  it('is none if all cover something else', async () => {
    expect(
      await commandsFor({ 'tests/TaxTest.php': testClass('TaxTest', '', '/** @covers Tax */') }),
    ).toEqual([]);
  });

  it("takes Composer's PHPUnit, from its own folder", () => {
    const project = projectWith({
      'composer.json': '{"config":{"bin-dir":"my tools"}}',
      'my tools/phpunit': LAUNCHER,
    });
    expect(php.findTestCommand(project)?.command).toBe("php 'my tools/phpunit' --no-coverage");
  });
});

describe('Pest', () => {
  it('runs the likeliest file, and then all but those that cover or mutate something else', async () => {
    const pest = 'php vendor/bin/pest --no-coverage --stop-on-failure --stop-on-error --filter';
    expect(
      await commandsFor({
        'vendor/bin/pest': LAUNCHER,
        'vendor/bin/phpunit': LAUNCHER,
        'tests/Unit/CartTest.php': '<?php mutates(Cart::class);',
        'tests/Unit/TaxTest.php': '<?php covers([Tax::class, Rate::class]);',
        'tests/Unit/RateTest.php': '<?php mutates(Rate::class);',
        'tests/Unit/ShopTest.php': "<?php covers('Shop');",
        'tests/Unit/AnyTest.php': '<?php covers($unknown);',
      }),
    ).toEqual([
      `${pest} '/^(?:P.)?(?:Tests.Unit.CartTest::)/'`,
      `${pest} '/^(?!(?:P.)?(?:Tests.Unit.RateTest::|Tests.Unit.TaxTest::))/'`,
    ]);
  });

  it('names the failed test', () => {
    const output =
      '   FAILED  Tests\\Unit\\CartTest > it is free from 50        TypeError   \n\n  Tests:    1 failed';
    const tests = [{ path: 'tests/Unit/CartTest.php', name: 'Tests\\Unit\\CartTest', claims: [] }];
    expect(failedTestIn(output, tests)).toEqual({
      path: 'tests/Unit/CartTest.php',
      name: 'CartTest > it is free from 50',
    });
  });
});

it.each([
  ['No tests executed!', 'no-tests'],
  ['\n   INFO  No tests found.\n', 'no-tests'],
  ['PHP Fatal error:  Declaration of A::f() must be compatible with B::f(int $a) in A.php', 'build-error'],
  ['Fatal error: Declaration of A::f() must be compatible\nFAILURES!\nTests: 1, Failures: 1.', undefined],
  ['PHP Fatal error:  Uncaught TypeError: f(): Return value must be of type int', undefined],
])('reads %j as %s', (output, meaning) => {
  expect(php.readOutput(output)).toBe(meaning);
});
