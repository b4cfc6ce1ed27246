"""Does what the code that is written for a term would do."""

from __future__ import annotations

import operator
from typing import Any, Callable, Dict, List, Tuple

from .terms import MEMBER_USES, SCALAR_KINDS, Term

_BINARY = {
    "eq": "==", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">=", "add": "+", "sub": "-", "mul": "*",
    "truediv": "/", "floordiv": "//", "mod": "%", "pow": "**", "matmul": "@", "and": "&", "or": "|", "xor": "^",
    "lshift": "<<", "rshift": ">>",
}  # fmt: skip
_BUILT_INS = (len, str, repr, bool, int, float, abs, iter, next, reversed, bytes, format, round, divmod)


def _reflected(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda receiver, other: function(other, receiver)


#: For each special method: how a caller writes it, with the receiver as `{0}`, and what that does.
SPECIAL: Dict[str, Tuple[str, Callable[..., Any]]] = {
    "__getitem__": ("{0}[{1}]", operator.getitem),
    "__setitem__": ("{0}[{1}] = {2}", operator.setitem),
    "__delitem__": ("del {0}[{1}]", operator.delitem),
    "__contains__": ("{1} in {0}", operator.contains),
    "__neg__": ("-{0}", operator.neg),
    "__pos__": ("+{0}", operator.pos),
    "__invert__": ("~{0}", operator.invert),
    "__call__": ("{0}({rest})", lambda receiver, *values, **named: receiver(*values, **named)),
    **{f"__{each.__name__}__": (each.__name__ + "({all})", each) for each in _BUILT_INS},
}
for _name, _sign in _BINARY.items():
    _function = getattr(operator, f"__{_name}__")
    SPECIAL[f"__{_name}__"] = (f"{{0}} {_sign} {{1}}", _function)
    if hasattr(operator, f"__i{_name}__"):
        SPECIAL[f"__r{_name}__"] = (f"{{1}} {_sign} {{0}}", _reflected(_function))
        SPECIAL[f"__i{_name}__"] = (f"{{0}} {_sign}= {{1}}", getattr(operator, f"__i{_name}__"))


def is_statement(term: Term) -> bool:
    """Whether it is written as a statement, which has no result."""
    form = SPECIAL.get(term.label.name, ("",))[0] if term.kind == "method" else ""
    return (
        term.kind == "set-to"
        or form.startswith("del ")
        or ("= " in form and term.label.name[2:-2] not in _BINARY)
    )


def evaluate(term: Term) -> Any:
    kind = term.kind
    if kind in SCALAR_KINDS:
        return term.label
    if kind == "name":
        return term.label.resolve()
    if kind == "lambda":
        return eval(term.label, {})
    if kind == "after":
        receiver = evaluate(term.parts[0])
        for use in term.parts[1:]:
            apply(use, [receiver, *map(evaluate, use.parts[1:])])
        return receiver
    values = [evaluate(part) for part in term.parts]
    if kind in ("arg", "keyword"):
        return values[0]
    if kind == "call" or kind in MEMBER_USES:
        return apply(term, values)
    return {"list": list, "tuple": tuple, "pair": tuple, "set": set, "dict": dict}[kind](values)


def apply(term: Term, values: List[Any]) -> Any:
    """Makes the call, given the values of its parts."""
    name = term.label.name
    if term.kind == "get":
        return getattr(values[0], name)
    if term.kind == "set-to":
        return setattr(values[0], name, values[1])
    plain = [value for part, value in zip(term.parts, values) if part.kind != "keyword"]
    named = {part.label: value for part, value in zip(term.parts, values) if part.kind == "keyword"}
    if term.kind == "call":
        return term.label.resolve()(*plain, **named)
    if name in SPECIAL:
        return SPECIAL[name][1](*plain, **named)
    return getattr(plain[0], name)(*plain[1:], **named)
