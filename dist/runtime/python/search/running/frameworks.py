"""Loads test files as their framework does, and runs single tests of them."""

from __future__ import annotations

import contextlib
import importlib
import inspect
import os
import re
import sys
import unittest
from typing import Any, Callable, ContextManager, Dict, Iterator, List, NamedTuple, Optional

from ..inputs.capture import Origin, Seed
from .guard import Stopped, guard

TEST_SECONDS = 0.3
MOST_PARAMETER_SETS = 60


class Case(NamedTuple):
    origin: Origin
    function: Any
    #: Takes what records, and the case that will run next. Returns what was recorded.
    run: Callable[[ContextManager[List[Seed]], Optional[Any]], List[Seed]]
    item: Any


def import_file(path: str, is_test: bool) -> Any:
    folder, name = os.path.split(os.path.splitext(path)[0])
    names = [] if name == "__init__" else [name]
    roots = {os.path.abspath(each) for each in sys.path}
    # A source may be in a namespace package. unittest puts a test's folder on the path.
    top, inner = folder, list(names)
    while os.path.exists(os.path.join(top, "__init__.py")):
        top, package = os.path.split(top)
        inner.insert(0, package)
    outer, longer = top, list(inner)
    while not is_test and outer not in roots and os.path.basename(outer).isidentifier():
        outer, package = os.path.split(outer)
        longer.insert(0, package)
    if outer not in roots:
        sys.path.insert(0, top)
    return importlib.import_module(".".join(longer if outer in roots else inner))


def pytest_arguments(scratch: str) -> List[str]:
    """Rewriting assertions and printing failures take time, and change no result unless Python drops `assert`."""
    cache, temporary = (os.path.join(scratch, name) for name in ("pytest-cache", "pytest-temp"))
    asserts = "plain" if __debug__ else "rewrite"
    return ["-q", "--tb=no", f"--assert={asserts}", "-o", f"cache_dir={cache}", f"--basetemp={temporary}"]


def in_one_process() -> Any:
    """A pytest plugin that keeps xdist from starting workers."""
    import pytest

    class OneProcess:
        @pytest.hookimpl(hookwrapper=True, tryfirst=True)
        def pytest_cmdline_main(self, config: Any) -> Iterator[None]:
            if hasattr(config.option, "numprocesses"):
                config.option.numprocesses, config.option.dist, config.option.tx = 0, "no", []
            yield

    return OneProcess()


def with_tests(request: Dict[str, Any], work: Callable[[List[Case]], None]) -> None:
    """Does the work while the project is set up as it is for its tests."""
    if request["framework"] == "pytest":
        _with_pytest(request["testFiles"], request["scratch"], work)
        return
    is_django = request["framework"] == "django"
    if is_django:
        set_up_django()
    cases: List[Case] = []
    for path in request["testFiles"]:
        with contextlib.suppress(Exception):
            tests = tests_in(unittest.defaultTestLoader.loadTestsFromModule(import_file(path, True)))
            cases += [_unittest_case(test, is_django) for test in tests]
    work(cases)


def set_up_django() -> None:
    with open("manage.py", encoding="utf8") as script:
        named = re.search(r"""DJANGO_SETTINGS_MODULE["']\s*,\s*["']([\w.]+)""", script.read())
    if named:
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", named.group(1))
    importlib.import_module("django").setup()
    importlib.import_module("django.test.utils").setup_test_environment()


def tests_in(suite: Any) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from tests_in(test) if isinstance(test, unittest.TestSuite) else [test]


def _origin_of(function: Any) -> Origin:
    code = getattr(inspect.unwrap(function), "__code__", None)
    return Origin(code.co_filename, code.co_firstlineno) if code else Origin("", 0)


def _unittest_case(test: unittest.TestCase, is_guarded: bool) -> Case:
    """Only Django's own runner gives tests a database of their own, so here they get none."""

    def run(recording: ContextManager[List[Seed]], _following: Any) -> List[Seed]:
        with recording as seeds, contextlib.suppress(Stopped, Exception), guard.limited(
            TEST_SECONDS, is_guarded
        ):
            if is_guarded:
                test.setUp()
                function()
            else:
                unittest.TestSuite([test]).run(unittest.TestResult())
        return seeds

    function = getattr(test, test._testMethodName)
    return Case(_origin_of(function), function, run, test)


def _with_pytest(files: List[str], scratch: str, work: Callable[[List[Case]], None]) -> None:
    import pytest

    def case_of(item: Any) -> Case:
        def run(recording: ContextManager[List[Seed]], following: Any) -> List[Seed]:
            with recording as seeds, contextlib.suppress(Stopped):
                item.config.hook.pytest_runtest_protocol(item=item, nextitem=following and following.item)
            return seeds

        function = getattr(item, "function", None)
        return Case(_origin_of(function), function, run, item)

    class Host:
        @pytest.hookimpl(tryfirst=True)
        def pytest_generate_tests(self, metafunc: Any) -> None:
            """Tens of thousands of cases would take all the time to collect."""
            parametrize = metafunc.parametrize

            def sampled(argnames: Any, argvalues: Any, *rest: Any, **options: Any) -> None:
                values = list(argvalues)
                room = max(2, MOST_PARAMETER_SETS // max(1, len(metafunc._calls)))
                if len(values) > room and not rest:
                    values = [values[index * len(values) // room] for index in range(room)]
                    options.pop("ids", None)
                parametrize(argnames, values, *rest, **options)

            metafunc.parametrize = sampled

        @pytest.hookimpl(hookwrapper=True)
        def pytest_runtest_call(self) -> Iterator[None]:
            with guard.limited(TEST_SECONDS, blocks=False):
                yield

        @pytest.hookimpl(tryfirst=True)
        def pytest_collection(self, session: Any) -> Optional[bool]:
            return None if files else True

        @pytest.hookimpl(tryfirst=True)
        def pytest_runtestloop(self, session: Any) -> bool:
            work([case_of(item) for item in getattr(session, "items", [])])
            return True

    pytest.main([*pytest_arguments(scratch), "-s", *files], plugins=[in_one_process(), Host()])
