export const CART = `package Shop::Cart;
use strict;
use warnings;

sub shipping {
    my ($total) = @_;
    return 0 if $total >= 50;
    return $total / 10;
}

sub refund { $_[0] - 1 }

1;
`;

export const testOf = (body: string) => `use strict;\nuse Test::More;\n${body}\ndone_testing;\n`;

export const CART_TEST = testOf(
  "use Shop::Cart;\nis Shop::Cart::shipping(80), 0, 'free';\nis Shop::Cart::shipping(20), 2, 'a tenth';",
);
