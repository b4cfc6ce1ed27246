"""What a test can see of a value through its public face, and where two values differ."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Collection, Mapping
from collections.abc import Iterator as AnyIterator
from typing import Any, Dict, Iterator, NamedTuple, Optional, Tuple

from .encode import MOST_ITEMS, SELF_DESCRIBING, ref_of, try_encode
from .evaluate import evaluate
from .terms import SCALARS, Term, pair, scalar

#: One way to look at a value: `("attribute", name)`, `("item", key)`, `("each", view)`, or a built-in, as
#: `("len", None)`.
View = Tuple[str, Any]
Path = Tuple[View, ...]
BUILT_IN_VIEWS = {"len": len, "list": list, "dict": dict, "str": str, "repr": repr, "type": type, "set": set}
MOST_ATTRIBUTES = 24
MOST_OBJECTS = 6


class Seen(NamedTuple):
    #: Equals the value.
    term: Optional[Term]
    views: Dict[View, Seen]


def look(value: Any, view: View) -> Any:
    kind, label = view
    if kind == "attribute":
        return getattr(value, label)
    if kind == "item":
        return value[evaluate(label)]
    if kind == "each":
        return [look(item, label) for item in value]
    if kind == "getvalue":
        return value.getvalue()
    return BUILT_IN_VIEWS[kind](value)


def see(value: Any, depth: float = 2) -> Seen:
    """`depth` is how many objects deep it looks."""
    kind = type(value)
    if kind in SCALARS or isinstance(value, type):
        return Seen(try_encode(value), {})
    if depth < -3:
        return Seen(None, {})
    if kind in (list, tuple, dict):
        return _see_collection(value, depth)
    term = try_encode(value) if kind.__eq__ is not object.__eq__ or hasattr(value, "_name_") else None
    if term and (kind.__module__ in SELF_DESCRIBING or term.kind == "name"):
        return Seen(term, {})
    views: Dict[View, Seen] = {}
    for view in _views_of(value, depth):
        try:
            if view[0] == "list":
                items = list(itertools.islice(value, MOST_ITEMS + 1))
                if len(items) <= MOST_ITEMS:
                    views[view] = see(items, depth - 1)
            else:
                part = look(value, view)
                # A property that gives the object itself is a step of a builder, and those after it may be
                # too.
                if part is value:
                    break
                views[view] = see(part, depth - 1)
        except Exception:
            continue
    return Seen(term, views)


def _see_collection(value: Any, depth: float) -> Seen:
    is_dict = type(value) is dict
    keys = [try_encode(key) for key in itertools.islice(value if is_dict else range(len(value)), MOST_ITEMS)]
    values = list(itertools.islice(value.values() if is_dict else value, MOST_ITEMS))
    # Data may nest deeply. Objects are costly, and the first few tell enough.
    items = [
        see(item, depth - 0.5 if type(item) in (list, tuple, dict) else depth if at < MOST_OBJECTS else -4)
        for at, item in enumerate(values)
    ]
    views: Dict[View, Seen] = {("item", key): item for key, item in zip(keys, items) if key}
    views["len", None] = Seen(scalar(len(value)), {})
    if len(value) > MOST_ITEMS:
        return Seen(None, views)
    if items and not is_dict:
        for view in items[0].views:
            terms = [item.views[view].term if view in item.views else None for item in items]
            if view[0] in ("attribute", "str", "list", "dict") and all(terms):
                views["each", view] = Seen(Term("list", None, tuple(terms)), {})
    if not all(keys) or not all(item.term for item in items):
        return Seen(None, views)
    parts = [pair(key, item.term) if is_dict else item.term for key, item in zip(keys, items)]
    return Seen(Term(type(value).__name__, None, tuple(parts)), views)


def _views_of(value: Any, depth: float) -> Iterator[View]:
    kind = type(value)
    if kind.__module__ in ("_io", "unittest.mock"):
        yield ("getvalue", None) if kind.__module__ == "_io" else ("attribute", "call_count")
        return
    if ref_of(kind) and not kind.__name__.startswith("_") and kind.__module__ != "builtins":
        yield "type", None
    if kind.__str__ is not object.__str__:
        yield "str", None
    elif kind.__repr__ is not object.__repr__ and kind.__module__ != "builtins":
        yield "repr", None
    if depth <= 0:
        return
    if hasattr(kind, "__len__"):
        yield "len", None
    if kind.__module__ != "builtins":
        own = [name for name in getattr(value, "__dict__", ()) if not name.startswith("_")]
        for name in list(dict.fromkeys([*own, *_properties_of(kind)]))[:MOST_ATTRIBUTES]:
            yield "attribute", name
    if isinstance(value, Mapping):
        yield "dict", None
    elif isinstance(value, (Collection, AnyIterator)) or hasattr(kind, "__iter__"):
        yield ("set" if hasattr(kind, "isdisjoint") else "list"), None


@functools.lru_cache(maxsize=None)
def _properties_of(kind: type) -> Tuple[str, ...]:
    members = {name: member for base in reversed(kind.__mro__[:-1]) for name, member in vars(base).items()}
    return tuple(
        name
        for name, member in members.items()
        if not name.startswith("_")
        and hasattr(member, "__get__")
        and not callable(member)
        and not isinstance(member, (classmethod, staticmethod))
    )


def differences(original: Seen, other: Optional[Seen], path: Path = ()) -> Iterator[Tuple[Path, Term]]:
    """Each part of the original that can be written and that the other lacks, with its value."""
    if original == other:
        return
    if original.term and (other is None or original.term != other.term):
        yield path, original.term
    for view, part in original.views.items():
        yield from differences(part, other and other.views.get(view), (*path, view))
