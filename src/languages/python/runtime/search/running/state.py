"""Undoes what a call does to the project's globals, so that no call depends on an earlier one."""

from __future__ import annotations

import ast
import re
from typing import Any, Dict, List, Sequence, Tuple

from ..project.catalogue import Catalogue
from ..project.sites import Source

LARGEST_COMPARED = 30
_MISSING = object()


class GlobalState:
    def __init__(self, catalogue: Catalogue, sources: Sequence[Source]) -> None:
        self._caches: List[Any] = []
        self._collections: List[Tuple[str, Any, Any]] = []
        self._variables: List[Tuple[Dict[str, Any], str, Any]] = []
        changed = [source.module for source in sources if source.module]
        classes = [each for ref, each in catalogue.classes.items() if catalogue.modules[ref.module] in changed]
        for owner in [*catalogue.modules.values(), *classes]:
            for name, value in list(vars(owner).items()):
                value = value.__func__ if type(value) in (classmethod, staticmethod) else value
                if type(value).__name__ == "_lru_cache_wrapper":
                    self._caches.append(value)
                elif (owner in changed or owner in classes) and not name.startswith("__"):
                    if type(value).__name__ in ("dict", "list", "set", "defaultdict", "OrderedDict"):
                        self._collections.append((name, value, value.copy()))
        for source in sources:
            names = {name for node in ast.walk(source.tree) if isinstance(node, ast.Global) for name in node.names} if "global " in source.text else ()
            scope = vars(source.module) if source.module else {}
            self._variables += [(scope, name, scope[name]) for name in names if name in scope]

    def restore(self) -> bool:
        """Whether anything had changed that is no cache, and that a test would leave to the next."""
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
        return any(not re.search("cache|memo", name, re.IGNORECASE) for name in changed)


def _differ(value: Any, before: Any) -> bool:
    try:
        return bool(value != before)
    except Exception:
        return True
