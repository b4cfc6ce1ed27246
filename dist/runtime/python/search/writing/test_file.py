"""A test file as it is today: its tests, its classes and its habits."""

from __future__ import annotations

import ast
import functools
import os
import re
import unittest
from typing import Any, Dict, List, NamedTuple, Optional

from ..project.catalogue import Catalogue
from ..project.sites import first_line_of

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFAULT_WIDTH = 88


class Neighbour(NamedTuple):
    """A test, and its class."""

    node: Any
    owner: Optional[ast.ClassDef]
    text: str


class TestFile:
    def __init__(self, path: str, catalogue: Catalogue, model: Optional[TestFile] = None) -> None:
        """A file that does not exist yet takes its habits from the `model`."""
        self.path = path
        self.text = ""
        if os.path.exists(path):
            with open(path, encoding="utf-8-sig", newline="") as file:
                self.text = file.read().replace("\r\n", "\n")
        self.lines = self.text.split("\n")
        module = catalogue.module_at(path)
        self.module_name = module.__name__ if module else None
        self.scope: Dict[str, Any] = vars(module) if module else {}
        self.model = model if model and not self.text.strip() else self

    @functools.cached_property
    def tree(self) -> ast.Module:
        return ast.parse(self.text)

    @functools.cached_property
    def quote(self) -> str:
        strings = re.findall(r"""[(\[ =](["'])[^"'\n]+\1""", self.model.text)
        return "'" if strings.count("'") > strings.count('"') else '"'

    @functools.cached_property
    def unit(self) -> str:
        found = re.search(r"^(?:async def|def|class) .*:\n+([ \t]+)\S", self.model.text, re.MULTILINE)
        return found.group(1) if found else "    "

    @functools.cached_property
    def tests(self) -> List[Neighbour]:
        """Those beside which another can stand."""
        members = [(node, None) for node in self.tree.body]
        members += [(node, owner) for owner in self.tree.body if self._is_open(owner) for node in owner.body]
        return sorted(
            (
                Neighbour(node, owner, "\n".join(self.lines[first_line_of(node) - 1 : node.end_lineno]))
                for node, owner in members
                if isinstance(node, FUNCTIONS) and node.name.startswith("test") and node.name != "test_suite"
            ),
            key=lambda each: each.node.lineno,
        )

    def _is_open(self, node: ast.stmt) -> bool:
        """
        A class that is patched, skipped, parametrized or inherited from would not run a new test just once,
        as it is.
        """
        kind = (
            self.scope.get(node.name) if isinstance(node, ast.ClassDef) and not node.decorator_list else None
        )
        if not isinstance(kind, type) or type.__subclasses__(kind) or hasattr(kind, "pytestmark"):
            return False
        return issubclass(kind, unittest.TestCase) or kind.__name__.startswith("Test")

    def is_test_case(self, owner: Optional[ast.ClassDef]) -> bool:
        return owner is not None and issubclass(self.scope[owner.name], unittest.TestCase)

    def end_of(self, node: Any) -> int:
        """How many lines there are up to its end, with the comments that trail inside it."""
        end = node.end_lineno
        while end < len(self.lines) and re.match(rf"\s{{{node.col_offset + 1},}}#", self.lines[end]):
            end += 1
        return end

    @property
    def end(self) -> int:
        """Before `if __name__ == "__main__"`."""
        body = self.tree.body
        is_main = (
            bool(body) and isinstance(body[-1], ast.If) and "__main__" in self.lines[body[-1].lineno - 1]
        )
        return self.end_of(body[-2]) if is_main and len(body) > 1 else len(self.text.rstrip().split("\n"))


def width_for(directory: str) -> int:
    """The line length that the project's formatter or linter is set to."""
    for name in ("pyproject.toml", "ruff.toml", ".ruff.toml", "setup.cfg", "tox.ini", ".flake8"):
        if os.path.exists(os.path.join(directory, name)):
            with open(os.path.join(directory, name), encoding="utf8", errors="replace") as file:
                found = re.search(r"^\s*(?:max[-_])?line[-_]length\s*=\s*(\d+)", file.read(), re.MULTILINE)
            if found:
                return int(found.group(1))
    return DEFAULT_WIDTH
