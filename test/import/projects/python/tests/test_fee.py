from shop.fee import Cart, shipping_fee


def test_ships_large_orders_free():
    assert shipping_fee(80, 50) == 0


def test_charges_small_orders():
    assert shipping_fee(20, 50) == 5


def test_cart_doubles():
    assert Cart([1, 2]).total() == 6
