"""Serves unittest, and Django's runner that is built on it."""

from __future__ import annotations

import os
import runpy
import sys
import unittest
from typing import Any, Iterator

from . import project
from .forks import Message
from .session import Session
from .trial import Trial

run_as_usual = unittest.TextTestRunner.run


def main(folder: str, arguments: list[str]) -> object:
    session = Session(folder)

    def run(runner: unittest.TextTestRunner, tests: unittest.TestSuite) -> unittest.TestResult:
        unittest.TextTestRunner.run = run_as_usual
        suite = Suite(runner, tests)
        if suite.size > 0:
            session.run(suite)
        return suite.result or run_as_usual(runner, unittest.TestSuite())

    unittest.TextTestRunner.run = run
    session.before_collection()
    if arguments[0] == "-m":
        sys.argv[:] = arguments[1:]
        runpy.run_module(arguments[1], run_name="__main__", alter_sys=True)
    else:
        sys.argv[:] = arguments
        runpy.run_path(os.path.abspath(arguments[0]), run_name="__main__")
    return 0


def cases_in(test: Any) -> Iterator[unittest.TestCase]:
    if isinstance(test, unittest.TestCase):
        yield test
    elif getattr(type(test), "run", None) is unittest.TestSuite.run:
        for each in test:
            yield from cases_in(each)
    else:
        raise TypeError(f"A {type(test).__name__} runs its tests in a way of its own.")


class Suite:
    def __init__(self, runner: unittest.TextTestRunner, tests: unittest.TestSuite) -> None:
        self._runner = runner
        self._cases = list(cases_in(tests))
        self.size = len(self._cases)
        self.result: unittest.TestResult | None = None

    def describe(self, index: int) -> Message:
        case = self._cases[index]
        doctest = getattr(case, "_dt_test", None)
        if doctest is not None:
            return {"file": project.from_root(doctest.filename), "name": doctest.name}
        path = project.file_of(sys.modules.get(type(case).__module__))
        return {"file": project.from_root(path or "."), "name": f"{type(case).__name__} > {case._testMethodName}"}

    def _neighbours(self, *indexes: int) -> Iterator[int]:
        """What runs between two tests sets up or tears down the class or module of one of them."""
        modules = {type(self._cases[index]).__module__ for index in indexes}
        yield from (index for index, case in enumerate(self._cases) if type(case).__module__ in modules)

    def run(self, indexes: list[int], trial: Trial) -> None:
        if not indexes:
            return
        index_of = {id(self._cases[index]): index for index in indexes}
        neighbours, last, problems = self._neighbours, indexes[0], 0

        def note_failure(result: unittest.TestResult, index: int) -> None:
            nonlocal problems
            count = len(result.errors) + len(result.failures) + len(result.unexpectedSuccesses)
            if count > problems:
                trial.failed.append(index)
            problems = count

        class Result(self._runner.resultclass):
            def startTest(self, test: unittest.TestCase) -> None:
                nonlocal last
                previous, last = last, index_of.get(id(test), last)
                trial.credit(neighbours(previous, last))
                trial.start(last)
                super().startTest(test)

            def stopTest(self, test: unittest.TestCase) -> None:
                super().stopTest(test)
                trial.stop(last)
                note_failure(self, last)

        self._runner.resultclass = Result
        self._runner.failfast = not trial.is_thorough
        self.result = run_as_usual(self._runner, unittest.TestSuite(self._cases[index] for index in indexes))
        trial.credit(neighbours(last, indexes[-1]))
        # A class that can't be set up starts none of its tests.
        note_failure(self.result, indexes[min(indexes.index(last) + (last in trial.times), len(indexes) - 1)])
