"""Chooses the file, the class and the neighbour of a new test."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any, Dict, List, NamedTuple, Optional, Sequence, Set, Tuple

from ..finding.checks import Test
from ..inputs.capture import Seed
from ..project.catalogue import Catalogue, real_path
from ..project.sites import Site, first_line_of
from ..values.terms import Ref, walk
from .spelling import snake_case
from .test_file import Neighbour, TestFile


class Home(NamedTuple):
    file: TestFile
    #: The test to follow. With none, the new one goes at the end of the file.
    neighbour: Optional[Neighbour]


class Placement:
    def __init__(self, request: Dict[str, Any], catalogue: Catalogue, seeds: Sequence[Seed]) -> None:
        self._catalogue = catalogue
        self._homes = {real_path(each["file"]): each["home"] for each in request["sources"]}
        self._files: Dict[str, TestFile] = {}
        for path in request["testFiles"]:
            try:
                if catalogue.module_at(path):
                    self._files[real_path(path)] = TestFile(path, catalogue)
            except UnicodeDecodeError:
                continue
        self._callers: Dict[Ref, Set[Tuple[str, int]]] = defaultdict(set)
        for seed in seeds:
            if seed.origin and seed.is_direct:
                self._callers[seed.term.label].add((real_path(seed.origin.file), seed.origin.line))

    def home_for(self, test: Test, site: Site) -> Optional[Home]:
        """None if it needs what two test files define."""
        terms = [test.term, *(check.expected for check in test.checks)]
        modules = {
            part.label.module for term in terms for _, part in walk(term) if isinstance(part.label, Ref)
        }
        bound = [file for file in self._files.values() if file.module_name in modules]
        if len(bound) > 1:
            return None
        path = self._homes[real_path(site.source.file)]
        namesake = self._files.get(real_path(path))
        callee = test.term.label
        words = [word for word in callee.path.split(".") if not word.endswith("__")]
        files = bound or [
            file
            for file in self._files.values()
            if file is namesake or any(word in file.text for word in words)
        ]
        scored = [
            (self._affinity(file, each, test, words) + 2 * (file is namesake), file, each)
            for file in files
            for each in file.tests
        ]
        best = max(reversed(scored), key=lambda each: each[0], default=None)
        if best and best[0] > 2:
            return Home(best[1], best[2])
        file = next(iter(bound), namesake) or self._new_file(path)
        classes = {each.owner for each in file.tests}
        return Home(
            file,
            file.tests[-1]
            if len(classes) == 1 and None not in classes and file.is_test_case(file.tests[-1].owner)
            else None,
        )

    def _new_file(self, path: str) -> TestFile:
        return TestFile(path, self._catalogue, next(iter(self._files.values()), None))

    def _affinity(self, file: TestFile, neighbour: Neighbour, test: Test, words: List[str]) -> float:
        place = real_path(file.path), first_line_of(neighbour.node)
        origin = test.seed.origin
        name, owner = (f"_{snake_case(getattr(each, 'name', ''))}_" for each in neighbour[:2])
        own = [f"_{snake_case(word)}_" for word in words]
        is_caller = place in self._callers[test.term.label] or bool(
            re.search(rf"\b{words[-1]}\b", neighbour.text)
        )
        is_origin = origin is not None and place == (real_path(origin.file), origin.line)
        score = (
            3 * is_caller + 2 * (own[-1] in name) + 2 * any(each in owner for each in own) + 0.5 * is_origin
        )
        is_about_it = re.sub("_tests?_|_case_", "_", owner) in own
        return score + 2 * is_about_it + (len(words) > 1 and words[0] in neighbour.text)
