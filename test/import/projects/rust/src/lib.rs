pub fn shipping_fee(total: u32, limit: u32) -> u32 {
    if total > limit {
        return 0;
    }
    5
}

pub fn refund(paid: u32, used: u32) -> u32 {
    paid - used
}

#[test]
fn ships_large_orders_free() {
    assert_eq!(shipping_fee(80, 50), 0);
}

#[test]
fn charges_small_orders() {
    assert_eq!(shipping_fee(20, 50), 5);
}
