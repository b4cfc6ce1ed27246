"""What a test file calls things, and the imports that it lacks."""

from __future__ import annotations

import ast
import importlib
import os
import re
import sys
import sysconfig
from types import ModuleType
from typing import Any, Dict, List, NamedTuple, Optional, Set, Tuple

from ..project.catalogue import Catalogue
from ..values.terms import Ref
from .test_file import TestFile

STANDARD, THIRD_PARTY, OWN = range(3)
#: Tests write `re.compile`, not `compile`.
IMPORTED_WHOLE = (
    "re",
    "io",
    "asyncio",
    "pytest",
    "unittest",
    "contextlib",
    "itertools",
    "operator",
    "math",
    "os",
    "json",
)


class Edit(NamedTuple):
    #: How many lines come before it.
    line: int
    removes: int
    adds: List[str]


class Imports:
    def __init__(self, file: TestFile, catalogue: Catalogue, width: int) -> None:
        self._file = file
        self._catalogue = catalogue
        self._width = width
        #: A module, and the name from it if it is not imported whole.
        self._needed: Set[Tuple[str, str]] = set()
        #: The names that the test uses, which its variables must not hide.
        self.used: Set[str] = set()

    def spell(self, ref: Ref) -> str:
        top, dot, rest = ref.path.partition(".")
        spelled = top if ref.module == "builtins" else self._spell(ref.module, top)
        self.used.add(spelled.partition(".")[0])
        return spelled + dot + rest

    def _spell(self, module: str, name: str) -> str:
        scope = {key: value for key, value in self._file.scope.items() if key.isidentifier()}
        target = Ref(module, name).resolve()
        known = [key for key, value in scope.items() if value is target]
        if known:
            return name if name in known else known[0]
        source = self._public_home(module, name, target)
        nodes = [node for node in self._file.tree.body if isinstance(node, ast.ImportFrom)]
        for alias, value in scope.items():
            if type(value) is ModuleType and value.__name__.partition(".")[0] == module.partition(".")[0]:
                if vars(value).get(name) is target:
                    return f"{alias}.{name}"
                if source.startswith(f"{value.__name__}.") and not any(
                    self._module_of(node) == source for node in nodes
                ):
                    if f"{alias}{source[len(value.__name__) :]}." in self._file.text:
                        return f"{alias}{source[len(value.__name__) :]}.{name}"
        for imported in map(self._module_of, nodes):
            is_related = imported.partition(".")[0] == module.partition(".")[0]
            if (
                is_related
                and getattr(sys.modules.get(imported), "__dict__", {}).get(name) is target
                and imported in (source, module)
            ):
                source = imported
        is_taken = name in scope or any(other == name and each != source for each, other in self._needed)
        top = source.partition(".")[0]
        # Importing the package whole would hide what the file has under its name.
        if is_taken and top in scope and scope[top] is not sys.modules.get(top):
            alias = f"{source.rpartition('.')[2].strip('_')}_{name}"
            self._needed.add((source, f"{name} as {alias}"))
            return alias
        is_whole = is_taken or source in IMPORTED_WHOLE
        self._needed.add((source, "" if is_whole else name))
        return f"{source}.{name}" if is_whole else name

    @staticmethod
    def _public_home(module: str, name: str, target: Any) -> str:
        """The outermost package that offers it."""
        parts = module.split(".")
        packages = (".".join(parts[:count]) for count in range(1, len(parts)))
        return next(
            (each for each in packages if vars(importlib.import_module(each)).get(name) is target), module
        )

    def _module_of(self, node: Any) -> str:
        if isinstance(node, ast.Import):
            return node.names[0].name
        package = (self._file.module_name or "").split(".")[: -node.level] if node.level else []
        return ".".join([*package, *filter(None, [node.module])])

    def _group_of(self, module: str) -> int:
        top = module.partition(".")[0]
        if any(
            name.partition(".")[0] == top
            for name in [*self._catalogue.modules, *self._catalogue.test_modules]
        ):
            return OWN
        file = getattr(sys.modules.get(top), "__file__", None) or ""
        is_installed = "-packages" in file or not file.startswith(
            os.path.dirname(sysconfig.get_path("stdlib"))
        )
        return THIRD_PARTY if file and is_installed else STANDARD

    def _order_of(self, module: str, is_from: bool) -> Tuple[int, bool, str]:
        return (-1 if module == "__future__" else self._group_of(module)), is_from, module.lower()

    def _by_module(self) -> List[Tuple[str, List[str]]]:
        found: Dict[Tuple[str, bool], List[str]] = {}
        for module, name in sorted(self._needed):
            found.setdefault((module, bool(name)), []).extend(filter(None, [name]))
        return [
            (module, found[module, is_from])
            for module, is_from in sorted(found, key=lambda key: self._order_of(*key))
        ]

    def lines(self) -> List[str]:
        """For a new file."""
        return [_statement(module, names) for module, names in self._by_module()]

    def edits(self) -> List[Edit]:
        body = self._file.tree.body
        first_test = next(
            (node.lineno for node in body if hasattr(node, "decorator_list")), len(self._file.lines)
        )
        nodes = [
            node
            for node in body
            if isinstance(node, (ast.Import, ast.ImportFrom)) and node.lineno < first_test
        ]
        edits = []
        for module, names in self._by_module():
            same = [
                node for node in nodes if isinstance(node, ast.ImportFrom) and self._module_of(node) == module
            ]
            joined = self._join(same[0], names) if same and names else None
            edits += joined or [self._insertion(module, names, nodes)]
        # A diff would pair a blank line beside a changed import with an old one, and tear the change apart.
        edges = {line for edit in edits if edit.removes for line in (edit.line, edit.line + 1)}
        return [
            edit._replace(adds=list(filter(None, edit.adds))) if edit.line in edges else edit
            for edit in edits
        ]

    def _join(self, node: Any, names: List[str]) -> Optional[List[Edit]]:
        """Adds the names to an import's list, where each of several patches can do so."""
        lines = self._file.lines[node.lineno - 1 : node.end_lineno]
        old = [alias.name for alias in node.names]
        order = next((key for key in (str.lower, str) if old == sorted(old, key=key)), None)
        one_line = re.fullmatch(r"(from [\w.]+ import )\w+(, \w+)*", lines[0])
        if one_line:
            line = one_line.group(1) + ", ".join(sorted(old + names, key=order) if order else old + names)
            return [Edit(node.lineno - 1, 1, [line])] if len(line) <= self._width else None
        if len(lines) != len(old) + 2 or not all(re.fullmatch(r"\s+\w+,", line) for line in lines[1:-1]):
            return None
        indent = lines[1][: -len(lines[1].lstrip())]
        places = [sum(order(each) < order(name) for each in old) if order else len(old) for name in names]
        return [Edit(node.lineno + place, 0, [f"{indent}{name},"]) for place, name in zip(places, names)]

    def _insertion(self, module: str, names: List[str], nodes: List[Any]) -> Edit:
        """Where isort would put it. A group's first import starts a paragraph."""
        line = _statement(module, names)
        own = self._order_of(module, bool(names))
        orders = [
            (self._order_of(self._module_of(node), isinstance(node, ast.ImportFrom)), node) for node in nodes
        ]
        group = [(order, node) for order, node in orders if order[0] == own[0]]
        news = [
            self._order_of(each, bool(name)) for each, name in self._needed if self._group_of(each) == own[0]
        ]
        is_first, is_last = (not group and own == edge(news) for edge in (min, max))
        before = [node for order, node in group or orders if order <= own]
        if before:
            return Edit(before[-1].end_lineno, 0, [""] * is_first + [line])
        if nodes:
            return Edit((group or orders)[0][1].lineno - 1, 0, [line] + [""] * is_last)
        return Edit(
            self._file.tree.body[0].end_lineno or 0 if ast.get_docstring(self._file.tree) else 0, 0, [line]
        )


def _statement(module: str, names: List[str]) -> str:
    return f"from {module} import {', '.join(names)}" if names else f"import {module}"
