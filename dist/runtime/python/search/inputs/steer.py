"""Changes a call so that a comparison in the code comes out even, or the other way."""

from __future__ import annotations

import datetime
import decimal
import itertools
import math
from typing import Any, Iterator, List, Sequence, Tuple

from ..project.catalogue import parameters_of
from ..values.encode import MOST_ITEMS, try_encode
from ..values.terms import ARGUMENTS, NUMBERS, Place, Term, replace, scalar, walk
from .vary_text import in_turn, resized

LONGEST_TEXT = 80
Parts = List[Tuple[Place, Term]]


def is_number(value: Any) -> bool:
    return type(value) in (int, float, decimal.Decimal) and abs(value) < 1e60 and math.isfinite(value)


def steered(term: Term, comparisons: Sequence[Tuple[Any, Any]]) -> Iterator[Term]:
    parts = list(walk(term))[1:]
    edits = in_turn(
        _edits(parts, *sides) for left, right in comparisons for sides in ((right, left), (left, right))[::-1]
    )
    return (replace(term, place, new) for place, new in in_turn([_overriding(term, comparisons), edits]))


def _overriding(term: Term, comparisons: Sequence[Tuple[Any, Any]]) -> Iterator[Tuple[Place, Term]]:
    """What was compared may be the default of an argument that the call leaves out."""
    calls = [(place, part) for place, part in walk(term) if part.kind in ("call", "method")]
    for seen, wanted in (sides for each in comparisons for sides in (each, each[::-1])):
        if type(seen) is not type(wanted) or type(seen) not in (int, float, str):
            continue
        for place, part in calls:
            given = {each.label for each in part.parts if each.kind in ARGUMENTS}
            for each in parameters_of(part) if "" not in given else ():
                if each.name not in given and type(each.default) is type(seen) and each.default == seen:
                    for value in (
                        [wanted]
                        if type(seen) is str
                        else [wanted, wanted + 1, wanted - 1] * is_number(wanted)
                    ):
                        yield place, part.having([*part.parts, Term("keyword", each.name, (scalar(value),))])


def _edits(parts: Parts, seen: Any, wanted: Any) -> Iterator[Tuple[Place, Term]]:
    if type(wanted) in (list, tuple, set, frozenset, dict, range) and type(seen) is not type(wanted):
        members = sorted(wanted, key=repr) if isinstance(wanted, (set, frozenset)) else wanted
        yield from in_turn(_edits(parts, seen, member) for member in itertools.islice(members, 8))
        return
    old, new = try_encode(seen), try_encode(wanted)
    if new and old != new and not (is_number(seen) and is_number(wanted)):
        yield from ((place, new) for place, part in parts if part == old and old.kind == new.kind)
    if is_number(seen) and is_number(wanted):
        yield from _towards(parts, seen, wanted)
    elif type(seen) is str and type(wanted) is str and len(seen) == 1 and len(wanted) > 2:
        # A character is looked up in a set of them.
        yield from in_turn(_edits(parts, seen, each) for each in wanted[:3])
    elif type(seen) is str and type(wanted) is str:
        for place, part in parts:
            if part.kind == "str" and seen and seen in part.label:
                yield place, scalar(part.label.replace(seen, wanted, 1))
            elif part.kind == "str" and part.label == wanted:
                yield from ((place, scalar(text)) for text in (wanted + seen, seen + wanted))
    elif type(seen) is type(wanted) is datetime.timedelta:
        yield from _towards(parts, seen.days, wanted.days)
        yield from _towards(parts, seen.total_seconds(), wanted.total_seconds())


def _towards(parts: Parts, seen: Any, wanted: Any) -> Iterator[Tuple[Place, Term]]:
    gap = float(wanted) - float(seen) if type(seen) is not int or type(wanted) is not int else wanted - seen
    numbers = [(place, part) for place, part in parts if part.kind in NUMBERS or _is_decimal(part)]
    same = [(place, part) for place, part in numbers if _value_of(part) == seen]
    sized = [
        (place, part) for place, part in parts if part.kind in ("str", "bytes", "list", "tuple", "after")
    ]
    for step in (0, 1, -1):
        yield from ((place, _like(part, _value_of(part) + gap + step)) for place, part in same)
        if gap + step == int(gap + step) and gap + step != 0:
            for place, part in sorted(sized, key=lambda each: _length_of(each[1]) != seen)[:3]:
                yield from ((place, each) for each in _resized(part, _length_of(part) + int(gap + step)))
        for place, part in [] if same else numbers:
            value = _value_of(part)
            if seen and step == 0:
                yield place, _like(part, value * float(wanted) / float(seen))
            yield place, _like(part, value + gap + step)
            yield place, _like(part, value - gap - step)


def _is_decimal(term: Term) -> bool:
    return (
        term.kind == "call"
        and term.label.path == "Decimal"
        and str(_text_in(term)).strip("-").replace(".", "", 1).isdecimal()
    )


def _text_in(term: Term) -> Any:
    return term.parts[0].parts[0].label if term.parts else None


def _value_of(term: Term) -> Any:
    return term.label if term.kind in NUMBERS else float(_text_in(term))


def _like(term: Term, value: float) -> Term:
    if term.kind == "call":
        return replace(term, (0, 0), scalar(f"{value:.2f}"))
    return scalar(round(value) if term.kind == "int" else float(f"{value:.10g}"))


def _length_of(term: Term) -> int:
    return len(term.label) if term.kind in ("str", "bytes") else len(term.parts) - (term.kind == "after")


def _resized(term: Term, length: int) -> Iterator[Term]:
    if term.kind == "str" and 0 <= length <= LONGEST_TEXT:
        yield scalar(resized(term.label, length))
    elif term.kind == "bytes" and 0 <= length <= LONGEST_TEXT:
        yield scalar((term.label + b"a" * length)[:length])
    elif term.kind in ("list", "tuple", "after") and 0 <= length <= MOST_ITEMS // 3:
        items = list(term.parts)
        while len(items) < length + (term.kind == "after"):
            items.append(successor_of(items[-1]) if items else scalar(1))
        kept = items[: length + (term.kind == "after")]
        yield kept[0] if term.kind == "after" and length == 0 else term.having(kept)


def successor_of(term: Term) -> Term:
    """A like value that is not equal: one more item for a list."""
    if term.kind in NUMBERS:
        return scalar(term.label + 1)
    if term.kind == "str":
        last = term.label[-1:]
        return scalar(
            term.label[:-1] + chr(ord(last) + 1) if last.isalnum() and last not in "zZ9" else term.label + "a"
        )
    for place, part in walk(term):
        is_key = term.kind == "dict" and place[1:2] == (0,)
        if part.kind in (*NUMBERS, "str") and not is_key:
            return replace(term, place, successor_of(part))
    return term
