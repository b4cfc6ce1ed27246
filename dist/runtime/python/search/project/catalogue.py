"""The functions, classes and methods of the project's loaded modules."""

from __future__ import annotations

import functools
import inspect
import os
import re
import sys
from types import CodeType, FunctionType, ModuleType
from typing import Any, Dict, FrozenSet, Iterator, List, NamedTuple, Optional, Sequence, Set, Tuple

from ..values.evaluate import SPECIAL
from ..values.terms import MEMBER_USES, Ref, Term

TEST_PATH = re.compile(r"(^|/)(tests?/|test[^/]*\.py$|[^/]*_tests?\.py$|conftest\.py$)")
CONSTRUCTORS = ("__init__", "__new__", "__post_init__")


class Entry(NamedTuple):
    ref: Ref
    #: `function`, `static`, `class`, `constructor`, or the kind of term that uses the member.
    kind: str
    function: FunctionType
    #: The globals and attributes that it mentions.
    names: FrozenSet[str]

    @property
    def is_public(self) -> bool:
        *owners, name = self.ref.path.split(".")
        is_usable = not name.startswith("_") or name in SPECIAL or self.kind == "constructor"
        return is_usable and not any(owner.startswith("_") for owner in owners)


@functools.lru_cache(maxsize=None)
def real_path(path: str) -> str:
    return os.path.normcase(os.path.realpath(path))


def codes_in(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from codes_in(constant)


@functools.lru_cache(maxsize=None)
def _signature_of(ref: Ref, skipped: int) -> Tuple[inspect.Parameter, ...]:
    try:
        target = ref.resolve()
        return tuple(
            inspect.signature(target.fset if isinstance(target, property) else target).parameters.values()
        )[skipped:]
    except (AttributeError, TypeError, ValueError):
        return ()


def parameters_of(term: Term) -> Tuple[inspect.Parameter, ...]:
    """Those that a caller fills."""
    return () if term.kind == "get" else _signature_of(term.label, int(term.kind in MEMBER_USES))


class Catalogue:
    def __init__(self, root: str, sources: Sequence[str]) -> None:
        self.root = real_path(root)
        self.sources = {real_path(path) for path in sources}
        self.modules: Dict[str, ModuleType] = {}
        self.test_modules: Dict[str, ModuleType] = {}
        self.entries: List[Entry] = []
        self.classes: Dict[Ref, type] = {}
        self._mentions: Dict[str, List[Entry]] = {}
        for name, module in list(sys.modules.items()):
            file = getattr(module, "__dict__", {}).get("__file__")
            if isinstance(file, str) and self.owns(file):
                (self.test_modules if self.is_test(file) else self.modules)[name] = module
        for name, module in self.modules.items():
            self._add_members(Ref(name, ""), vars(module), False)
        for entry in self.entries:
            for name in entry.names:
                self._mentions.setdefault(name, []).append(entry)

    def fake_constructors(self) -> Iterator[Entry]:
        """Those of the classes that tests define to pass to the project."""
        for module, scope in self.test_modules.items():
            for name, kind in vars(scope).items():
                if not issubclass(type(kind), type) or kind.__module__ != module or hasattr(kind, "setUp"):
                    continue
                for form, function in _functions_of("__init__", vars(kind).get("__init__"), True):
                    yield Entry(Ref(module, f"{name}.__init__"), form, function, frozenset())

    def owns(self, file: str) -> bool:
        path = real_path(file)
        return path.startswith(self.root + os.sep) and path.endswith(".py") and "site-packages" not in path

    def is_test(self, file: str) -> bool:
        path = real_path(file)
        return path not in self.sources and bool(
            TEST_PATH.search(path[len(self.root) :].replace(os.sep, "/"))
        )

    def module_at(self, file: str) -> Optional[ModuleType]:
        modules = [*self.modules.values(), *self.test_modules.values()]
        return next((each for each in modules if real_path(each.__file__ or "") == real_path(file)), None)

    def mentioning(self, name: str) -> List[Entry]:
        return self._mentions.get(name, [])

    def callers_of(self, entries: Sequence[Entry], most: int = 12) -> List[Entry]:
        """The entries, and what leads to the private ones, nearest first. Calls are known by name only."""
        found = list(entries)
        seen: Set[Tuple[Ref, str]] = {entry[:2] for entry in found}
        for entry in found:
            if entry.is_public and entry not in entries:
                continue
            owner = entry.ref.owner.name
            names = (
                [owner]
                if entry.ref.name.startswith("__") and entry.ref.name.endswith("__")
                else [entry.ref.name]
            )
            callers = [
                each for name in [*names, f"_{owner}{entry.ref.name}"] for each in self.mentioning(name)
            ]
            if owner.startswith("_"):
                callers += self.mentioning(owner)
            kind, scope = self.classes.get(entry.ref.owner), vars(self.modules[entry.ref.module])
            if names == [owner]:
                callers += [
                    each
                    for name, value in scope.items()
                    if type(value) is kind
                    for each in self.mentioning(name)
                ]
            for caller in sorted(callers, key=lambda each: each.ref.module != entry.ref.module):
                if caller[:2] not in seen and len(found) < len(entries) + most:
                    seen.add(caller[:2])
                    found.append(caller)
        return found

    def _add_members(self, owner: Ref, members: Any, is_class: bool) -> None:
        for name, member in list(members.items()):
            ref = owner.member(name) if is_class else Ref(owner.module, name)
            if issubclass(type(member), type):
                if member.__module__ == owner.module and member.__qualname__ == ref.path:
                    self.classes[ref] = member
                    self._add_members(ref, vars(member), True)
                continue
            for kind, function in _functions_of(name, member, is_class):
                if function.__module__ == owner.module or (is_class and name in CONSTRUCTORS):
                    names = frozenset(each for code in codes_in(function.__code__) for each in code.co_names)
                    self.entries.append(Entry(ref, kind, function, names))


def _functions_of(name: str, member: Any, is_class: bool) -> Iterator[Tuple[str, FunctionType]]:
    form = type(member)
    if issubclass(form, property):
        uses = [("get", member.fget), ("set-to", member.fset)]
    elif form in (classmethod, staticmethod):
        uses = [("class" if form is classmethod else "static", member.__func__)]
    elif form.__name__ == "cached_property":
        uses = [("get", getattr(member, "func", None))]
    else:
        uses = [("method" if is_class else "function", member)]
    for kind, function in uses:
        # Reading `__dict__` wakes no lazy proxy.
        while "__wrapped__" in _own_attributes(function):
            function = _own_attributes(function)["__wrapped__"]
        if type(function) is FunctionType:
            yield ("constructor" if is_class and name in CONSTRUCTORS else kind), function


def _own_attributes(value: Any) -> Dict[str, Any]:
    try:
        return object.__getattribute__(value, "__dict__")
    except Exception:
        return {}
