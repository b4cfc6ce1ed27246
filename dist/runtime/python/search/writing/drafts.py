"""Puts a test's name, body and imports together, as edits to its file."""

from __future__ import annotations

import ast
import itertools
import re
import unittest
from typing import Any, Dict, Iterable, List, Optional, Sequence, Set, Tuple

from ..finding.checks import Test
from ..inputs.capture import Seed
from ..project.catalogue import Catalogue
from ..project.sites import Site
from ..values.terms import Ref, walk
from .body import DEEPER, Body, Style
from .imports import Edit, Imports
from .layout import wrap
from .placement import Home, Placement
from .test_file import TestFile, width_for
from .titles import titles_for
from .words import subject_of


class Writer:
    def __init__(self, request: Dict[str, Any], catalogue: Catalogue, seeds: Sequence[Seed]) -> None:
        self._catalogue = catalogue
        self._framework = request["framework"]
        self._placement = Placement(request, catalogue, seeds)
        self._width = width_for(".")
        self._names: Set[Tuple[str, str]] = set()

    def write(self, test: Test, site: Site) -> Optional[Dict[str, Any]]:
        home = self._placement.home_for(test, site)
        if home is None:
            return None
        file, neighbour = home
        owner = neighbour and neighbour.owner
        imports = Imports(file, self._catalogue, self._width)
        is_unittest = file.is_test_case(owner) if neighbour else self._wants_test_case(file.model)
        needs_class = is_unittest and not owner
        indent = (
            file.lines[neighbour.node.lineno - 1][: neighbour.node.col_offset]
            if neighbour
            else file.unit * needs_class
        )
        marks = self._async_marks(home) if test.finish in ("await", "async-list") else None
        room = self._width - len((indent + file.unit).expandtabs(4))
        style = Style(
            is_unittest,
            marks is not None,
            " is True" in file.model.text or " is False" in file.model.text,
            room,
        )
        body = Body(test, style, imports, file.quote)
        statements = body.lines()

        is_typed = bool(re.search(r"def test\w*\(.*\) -> None:", file.model.text))
        fixtures = [
            f"{name}: {imports.spell(Ref('pytest', 'CaptureFixture'))}[str]" if is_typed else name
            for name in body.fixtures
        ]
        ending = f"({', '.join(['self'] * bool(owner or needs_class) + fixtures)}){' -> None' * is_typed}:"
        opening = "async def " if style.is_async else "def "
        titles = list(titles_for(test, site, owner.name if owner else file.path))
        title = self._title(file, titles, self._width - len(indent + opening + ending))
        lines = [*(indent + mark for mark in marks or []), f"{indent}{opening}{title}{ending}"]
        for line in statements:
            deep = indent + file.unit * (1 + line.startswith(DEEPER))
            lines += wrap(line.lstrip(DEEPER), deep, file.unit, self._width) if line else [""]
        if needs_class:
            lines.insert(
                0,
                f"class {self._class_name(file, test, titles)}({imports.spell(Ref('unittest', 'TestCase'))}):",
            )

        if file.text.strip():
            end = file.end_of(neighbour.node) if neighbour else file.end
            edits = [*imports.edits(), Edit(end, 0, [""] * (1 if owner else 2) + lines)]
        else:
            edits = [Edit(0, 0, [*imports.lines(), "", "", *lines])]
        code = "\n".join(line[len(indent) if owner else 0 :] for line in lines)
        edited = [edit._asdict() for edit in edits]
        return {
            "file": file.path,
            "edits": edited,
            "title": title,
            "code": code,
            "kills": test.kills,
            "shows": _lack_shown_by(test),
        }

    def _wants_test_case(self, model: TestFile) -> bool:
        has_cases = any(
            isinstance(each, type) and issubclass(each, unittest.TestCase) for each in model.scope.values()
        )
        return self._framework != "pytest" or (
            has_cases and all(model.is_test_case(each.owner) for each in model.tests)
        )

    @staticmethod
    def _async_marks(home: Home) -> Optional[List[str]]:
        """The decorators of an asynchronous test there. None if there is no such test to go by."""
        file, neighbour = home
        owner = neighbour and neighbour.owner
        for each in file.tests:
            if isinstance(each.node, ast.AsyncFunctionDef) and (
                each.owner is owner or not file.is_test_case(owner or each.owner)
            ):
                return re.findall(r"^\s*(@[\w.]*\b(?:asyncio|anyio|trio)\b.*)", each.text, re.MULTILINE)
        return None

    def _title(self, file: TestFile, titles: List[str], room: int) -> str:
        is_camel = len(re.findall(r"def test[A-Z]", file.model.text)) > file.model.text.count("def test_")
        names = [f"test{_pascal_case(title)}" if is_camel else f"test_{title}" for title in titles]
        fitting = [name for name in names if len(name) <= room]
        return self._claim(file, fitting or [min(names, key=len)], "" if is_camel else "_")

    def _class_name(self, file: TestFile, test: Test, titles: List[str]) -> str:
        """Each patch must stand alone, so two tests can't share a new class."""
        endings = re.findall(r"^class (?!Test)\w+?(Tests?|TestCase)\(", file.model.text, re.MULTILINE)
        names = map(
            _pascal_case,
            [subject_of(test.term)[0], "_".join(subject_of(test.term)), *sorted(titles, key=len)],
        )
        return self._claim(file, [name + endings[0] if endings else f"Test{name}" for name in names], "")

    def _claim(self, file: TestFile, names: List[str], joint: str) -> str:
        numbered: Iterable[str] = (f"{names[0]}{joint}{number}" for number in itertools.count(2))
        for name in itertools.chain(names, numbered):
            if (file.path, name) not in self._names and not re.search(rf"\b{name}\b", file.text):
                break
        self._names.add((file.path, name))
        return name


def _pascal_case(words: str) -> str:
    return "".join(word.capitalize() for word in words.split("_"))


def _lack_shown_by(test: Test) -> str:
    def steps_in(term: Any) -> int:
        return sum(len(part.parts) - 1 for _, part in walk(term) if part.kind == "after")

    if test.distance == 0 and test.seed.origin and test.term == test.seed.term:
        return "weak-assertion"
    return "state-dependent" if steps_in(test.term) > steps_in(test.seed.term) else "missed-edge-case"
