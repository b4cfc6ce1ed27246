from mutmut.mutation.trampoline import wrap_in_trampoline as _mutmut_mutated, MutantDict


from mutmut.mutation.trampoline import get_class_attribute as _mutmut_get_class_attribute
mutants_x_shipping_fee__mutmut: MutantDict = {}  # type: ignore # mutmut generated
@_mutmut_mutated(mutants_x_shipping_fee__mutmut)
def shipping_fee(total: int, limit: int) -> int:
    if total >= limit:
        return 0
    return 5
def x_shipping_fee__mutmut_orig(total: int, limit: int) -> int:
    if total >= limit:
        return 0
    return 5
def x_shipping_fee__mutmut_1(total: int, limit: int) -> int:
    if total > limit:
        return 0
    return 5
def x_shipping_fee__mutmut_2(total: int, limit: int) -> int:
    if total >= limit:
        return 1
    return 5
def x_shipping_fee__mutmut_3(total: int, limit: int) -> int:
    if total >= limit:
        return 0
    return 6

mutants_x_shipping_fee__mutmut['_mutmut_orig'] = x_shipping_fee__mutmut_orig # type: ignore # mutmut generated
mutants_x_shipping_fee__mutmut['x_shipping_fee__mutmut_1'] = x_shipping_fee__mutmut_1 # type: ignore # mutmut generated
mutants_x_shipping_fee__mutmut['x_shipping_fee__mutmut_2'] = x_shipping_fee__mutmut_2 # type: ignore # mutmut generated
mutants_x_shipping_fee__mutmut['x_shipping_fee__mutmut_3'] = x_shipping_fee__mutmut_3 # type: ignore # mutmut generated
mutants_x_refund__mutmut: MutantDict = {}  # type: ignore # mutmut generated


@_mutmut_mutated(mutants_x_refund__mutmut)
def refund(paid: int, used: int) -> int:
    return paid - used


def x_refund__mutmut_orig(paid: int, used: int) -> int:
    return paid - used


def x_refund__mutmut_1(paid: int, used: int) -> int:
    return paid + used

mutants_x_refund__mutmut['_mutmut_orig'] = x_refund__mutmut_orig # type: ignore # mutmut generated
mutants_x_refund__mutmut['x_refund__mutmut_1'] = x_refund__mutmut_1 # type: ignore # mutmut generated
mutants_xǁCartǁ__init____mutmut: MutantDict = {}  # type: ignore # mutmut generated
mutants_xǁCartǁtotal__mutmut: MutantDict = {}  # type: ignore # mutmut generated


class Cart:
    @_mutmut_mutated(mutants_xǁCartǁ__init____mutmut)
    def __init__(self, prices: list[int]) -> None:
        self.prices = prices
    def xǁCartǁ__init____mutmut_orig(self, prices: list[int]) -> None:
        self.prices = prices
    def xǁCartǁ__init____mutmut_1(self, prices: list[int]) -> None:
        self.prices = None

    @_mutmut_mutated(mutants_xǁCartǁtotal__mutmut)
    def total(self) -> int:
        return sum(self.prices) * 2

    def xǁCartǁtotal__mutmut_orig(self) -> int:
        return sum(self.prices) * 2

    def xǁCartǁtotal__mutmut_1(self) -> int:
        return sum(self.prices) / 2

    def xǁCartǁtotal__mutmut_2(self) -> int:
        return sum(None) * 2

    def xǁCartǁtotal__mutmut_3(self) -> int:
        return sum(self.prices) * 3

mutants_xǁCartǁ__init____mutmut['_mutmut_orig'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁ__init____mutmut_orig') # type: ignore # mutmut generated
mutants_xǁCartǁ__init____mutmut['xǁCartǁ__init____mutmut_1'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁ__init____mutmut_1') # type: ignore # mutmut generated

mutants_xǁCartǁtotal__mutmut['_mutmut_orig'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁtotal__mutmut_orig') # type: ignore # mutmut generated
mutants_xǁCartǁtotal__mutmut['xǁCartǁtotal__mutmut_1'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁtotal__mutmut_1') # type: ignore # mutmut generated
mutants_xǁCartǁtotal__mutmut['xǁCartǁtotal__mutmut_2'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁtotal__mutmut_2') # type: ignore # mutmut generated
mutants_xǁCartǁtotal__mutmut['xǁCartǁtotal__mutmut_3'] = _mutmut_get_class_attribute(Cart, 'xǁCartǁtotal__mutmut_3') # type: ignore # mutmut generated
