"""Undoes what a call does to the project's globals, so that no call depends on an earlier one."""

from __future__ import annotations

import ast
import collections
import enum
import re
from typing import Any, Dict, List, Sequence, Set, Tuple

from ..project.catalogue import Catalogue
from ..project.sites import Source

LARGEST_COMPARED = 30
COLLECTIONS = (dict, list, set, collections.defaultdict, collections.OrderedDict)
_MISSING = object()


class GlobalState:
    def __init__(self, catalogue: Catalogue, sources: Sequence[Source]) -> None:
        self._caches: List[Any] = []
        self._collections: List[Tuple[str, Any, Any]] = []
        self._variables: List[Tuple[Dict[str, Any], str, Any]] = []
        changed = [source.module for source in sources if source.module]
        classes = [
            each for ref, each in catalogue.classes.items() if catalogue.modules[ref.module] in changed
        ]
        values = [value for module in changed for value in vars(module).values()]
        singletons = [
            each
            for each in values
            if type(each).__module__ in catalogue.modules and not isinstance(each, (type, enum.Enum))
        ]
        watched = [*changed, *classes, *(each for each in singletons if hasattr(each, "__dict__"))]
        for owner in catalogue.modules.values():
            self._caches += [
                each for each in vars(owner).values() if type(each).__name__ == "_lru_cache_wrapper"
            ]
        for owner in watched:
            for name, value in vars(owner).items():
                value = value.__func__ if type(value) in (classmethod, staticmethod) else value
                if type(value).__name__ == "_lru_cache_wrapper" and isinstance(owner, type):
                    self._caches.append(value)
                elif type(value) in COLLECTIONS and not name.startswith("__"):
                    self._collections.append((name, value, value.copy()))
        for source in sources:
            names = (
                {
                    name
                    for node in ast.walk(source.tree)
                    if isinstance(node, ast.Global)
                    for name in node.names
                }
                if "global " in source.text
                else ()
            )
            scope = vars(source.module) if source.module else {}
            self._variables += [(scope, name, scope[name]) for name in names if name in scope]

    def restore(self) -> Set[str]:
        """Returns the names that had changed and are no caches. A test would leave those to the next."""
        for cache in self._caches:
            cache.cache_clear()
        changed = []
        for name, value, before in self._collections:
            if len(value) != len(before) or (len(value) <= LARGEST_COMPARED and _differ(value, before)):
                value.clear()
                (value.extend if isinstance(value, list) else value.update)(before)
                changed.append(name)
        for scope, name, before in self._variables:
            if scope.get(name, _MISSING) is not before:
                scope[name] = before
                changed.append(name)
        return {name for name in changed if not re.search("cache|memo", name, re.IGNORECASE)}


def _differ(value: Any, before: Any) -> bool:
    try:
        return bool(value != before)
    except Exception:
        return True
