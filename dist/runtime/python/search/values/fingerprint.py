"""A cheap way to tell whether anything in a value differs."""

from __future__ import annotations

import collections
import enum
import functools
import itertools
from types import FunctionType, MemberDescriptorType, ModuleType
from typing import Any, List, Tuple

from .encode import MOST_ITEMS
from .terms import SCALARS

MOST_PARTS = 100


def fingerprint(value: Any, depth: int = 4, drains: bool = False) -> List[Any]:
    """All that it holds, private parts too, in one flat list."""
    leaves: List[Any] = []
    visited = set()

    def add(item: Any, depth: int) -> None:
        kind = type(item)
        if kind in SCALARS:
            leaves.append(repr(item) if kind is float or kind is bool else item)
            return
        leaves.append(kind.__name__)
        if depth == 0 or id(item) in visited:
            return
        if kind in (list, tuple, set, frozenset):
            parts: Any = item
        elif kind is dict:
            parts = itertools.chain.from_iterable(item.items())
        else:
            visited.add(id(item))
            parts = _parts_of(item, drains)
        for part in itertools.islice(parts, MOST_PARTS):
            add(part, depth - 1)
        leaves.append(...)

    add(value, depth)
    return leaves


def _parts_of(value: Any, drains: bool) -> List[Any]:
    kind = type(value)
    if isinstance(value, (type, FunctionType, ModuleType, enum.Enum)):
        return [getattr(value, "__name__", None) or value.name]
    if kind.__module__ in ("_io", "unittest.mock"):
        return [value.call_count if kind.__module__ != "_io" else getattr(value, "getvalue", str)()]
    parts = [
        *getattr(value, "__dict__", {}).values(),
        *(getattr(value, name, None) for name in _slots_of(kind)),
    ]
    if isinstance(value, dict):
        parts += itertools.chain.from_iterable(itertools.islice(dict.items(value), MOST_PARTS))
    elif isinstance(value, (list, tuple, set, frozenset, collections.deque)) or (
        drains and hasattr(kind, "__next__")
    ):
        parts += itertools.islice(value, MOST_ITEMS)
    elif not parts or isinstance(value, (str, int, float, BaseException)):
        parts.append(repr(value).partition(" at 0x")[0])
    return parts


@functools.lru_cache(maxsize=None)
def _slots_of(kind: type) -> Tuple[str, ...]:
    members = [
        each for base in kind.__mro__[:-1] for each in vars(base).items() if base.__module__ != "builtins"
    ]
    return tuple(
        name for name, member in members if type(member) is MemberDescriptorType and not name.startswith("__")
    )
