export const CART = `<?php
namespace Shop;

final class Cart
{
    public static function isFree(int $total): bool
    {
        return $total >= 50;
    }

    public static function isHeavy(int $weight): bool
    {
        return $weight > 20;
    }

    public static function isFresh(int $days): bool
    {
        return $days < 3;
    }
}
`;

export const testClass = (name: string, body: string, heading = '') => `<?php
namespace Tests;

use Shop\\Cart;

${heading}
final class ${name} extends \\PHPUnit\\Framework\\TestCase
{
    ${body}
}
`;

/** Only a test that claims to cover something else tries a weight of 20, and none calls `isFresh`. */
export const PROJECT = {
  'phpunit.xml.dist': `<phpunit bootstrap="tests/bootstrap.php">
  <testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites>
</phpunit>
`,
  'tests/bootstrap.php':
    "<?php\nspl_autoload_register(fn ($name) => $name === 'Shop\\Cart' && require __DIR__ . '/../src/Cart.php');\n",
  'tests/CartTest.php': testClass(
    'CartTest',
    'public function testHeavy(): void { $this->assertTrue(Cart::isHeavy(30)); }',
    '/** @covers \\Shop\\Cart */',
  ),
  'tests/ShippingTest.php': testClass(
    'ShippingTest',
    'public function testFree(): void { $this->assertTrue(Cart::isFree(50), "PHP Parse error: syntax error"); }',
  ),
  'tests/ScaleTest.php': testClass(
    'ScaleTest',
    'public function testLight(): void { $this->assertFalse(Cart::isHeavy(20)); }',
    '/** @covers \\Shop\\Scale */',
  ),
};
