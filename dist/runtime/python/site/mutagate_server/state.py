"""Sums up what objects hold, to tell whether two runs leave the same behind for later tests."""

from __future__ import annotations

import os
import sys
from functools import lru_cache
from gc import get_referents
from importlib.util import source_hash
from io import BytesIO, StringIO
from types import (
    BuiltinFunctionType,
    CodeType,
    FrameType,
    FunctionType,
    GetSetDescriptorType,
    MemberDescriptorType,
    ModuleType,
    TracebackType,
)
from typing import Iterable

from . import project

#: By id, since a class may have a metaclass that makes it unhashable.
PLAIN_IDS = set(map(id, [int, str, bytes, bool, float, complex, type(None)]))
DESCRIPTORS = (GetSetDescriptorType, MemberDescriptorType)
FIXED = (ModuleType, CodeType, FrameType, TracebackType, BuiltinFunctionType, *DESCRIPTORS)
#: Their objects lead to the whole test run, and to all that was logged.
MACHINERY = {"_pytest", "pluggy", "logging", "unittest", "doctest", "typing", "_abc", "_frozen_importlib"}
BOOKKEEPING = set("__builtins__ __loader__ __spec__ __warningregistry__ __doc__ __slotnames__ _mutagate_hits".split())


@lru_cache(maxsize=None)
def package_of(kind: type) -> str:
    return str(type.__getattribute__(kind, "__module__")).partition(".")[0]


class Summary:
    """`is_whole` says that no object had a part that can't be seen, such as an iterator's position."""

    def __init__(self, roots: Iterable[object]) -> None:
        self.is_whole = True
        self._own = project.own_modules()
        self._words: list[object] = []
        # Holding each object keeps its id from being given to another.
        seen: dict[int, tuple[int, object]] = {}
        stack = list(roots)
        while stack:
            value = stack.pop()
            if id(type(value)) in PLAIN_IDS:
                self._words.append(hex(value) if type(value) is int else value)
            elif id(value) in seen:
                self._words.append(seen[id(value)][0])
            else:
                seen[id(value)] = len(seen), value
                parts = self._parts_of(value)
                self._words.append(len(parts))
                stack += parts
        self.digest = source_hash(ascii(self._words).encode()).hex()

    def _parts_of(self, value: object) -> list[object]:
        kind = type(value)
        if kind is dict:
            items = list(value.items())
            return [part for item in items if type(item[0]) is not str or item[0] not in BOOKKEEPING for part in item]
        if kind is list or kind is tuple or kind is set or kind is frozenset:
            return list(value)
        if issubclass(kind, (BytesIO, StringIO)):
            self.is_whole = False
            return [] if value.closed else [value.getvalue(), value.tell()]
        if kind is FunctionType:
            held = value.__closure__, value.__dict__, value.__defaults__, value.__kwdefaults__
            return [value.__qualname__, *filter(None, held)]
        if issubclass(kind, type):
            name, members = type.__getattribute__(value, "__name__"), type.__getattribute__(value, "__dict__")
            module = members.get("__module__")
            return [name, dict(members)] if type(module) is str and module in self._own else [name]
        if issubclass(kind, FIXED):
            return []
        if package_of(kind) in MACHINERY:
            self.is_whole = False
            return []
        if hasattr(kind, "__next__") or kind.__name__ in ("ndarray", "memoryview"):
            self.is_whole = False
        parts = [*get_referents(value), kind]
        # A subclass's `__repr__` may hide the number or text, as an enum's does.
        for base in (int, float, str, bytes):
            if issubclass(kind, base):
                return [*parts, base.__repr__(value)]
        if issubclass(kind, dict):
            parts += dict.keys(value)
        elif type(kind.__repr__) is type(object.__repr__) and not issubclass(kind, (list, tuple, set)):
            # What a type written in C holds shows only in its text.
            parts.append(text_of(value, parts))
        return parts


def text_of(value: object, parts: list[object]) -> str:
    """Only for what holds no other object, whose own `__repr__` might run."""
    if not all(id(type(part)) in PLAIN_IDS or isinstance(part, type) for part in parts):
        return ""
    text = repr(value)
    return "" if " at 0x" in text else text


def module_state() -> list[object]:
    return [object.__getattribute__(module, "__dict__") for _, module in sorted(project.own_modules().items())]


def of_project(shared: list[object]) -> str | None:
    """None if it can't be told."""
    try:
        variables = {name: value for name, value in os.environ.items() if name != "PYTEST_CURRENT_TEST"}
        return Summary([*module_state(), shared, variables, os.getcwd(), sys.path]).digest
    except Exception:
        return None
