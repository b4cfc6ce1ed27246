def shipping_fee(total: int, limit: int) -> int:
    if total >= limit:
        return 0
    return 5


def refund(paid: int, used: int) -> int:
    return paid - used


class Cart:
    def __init__(self, prices: list[int]) -> None:
        self.prices = prices

    def total(self) -> int:
        return sum(self.prices) * 2
