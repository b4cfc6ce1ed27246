"""
Runs a test file, or one test of it, each time in a new process. Mutagate puts the mutant on disk between runs.

The first run starts from nothing. Later ones are forked from a process that holds what that run imported from outside
the project, and, if that loads no mutated file, a pytest that is about to collect.
"""

from __future__ import annotations

import contextlib
import importlib
import json
import os
import runpy
import subprocess
import sys
import time
import unittest
from importlib.machinery import SourceFileLoader
from types import CodeType
from typing import Any, Callable, Dict, Iterator, List, Optional, Set, Tuple

from .running.channel import Channel, note
from .running.frameworks import import_file, in_one_process, pytest_arguments, tests_in
from .running.processes import GRACE, Work, share_out


class Prover:
    def __init__(self, setting: Dict[str, Any]) -> None:
        self._setting = setting
        self._root = os.path.realpath(setting["root"]) + os.sep
        self._compiled: Dict[Tuple[str, bytes], CodeType] = {}
        self._title: Optional[str] = None
        self._outcomes: Set[str] = set()
        self._loads_sources_early = True
        get_code = SourceFileLoader.get_code

        def get_own_code(loader: SourceFileLoader, name: str) -> Any:
            return self._code_of(loader.path) if self._owns(loader.path) else get_code(loader, name)

        SourceFileLoader.get_code = get_own_code

    def _owns(self, path: Any) -> bool:
        return (
            isinstance(path, str)
            and "site-packages" not in path
            and os.path.realpath(path).startswith(self._root)
        )

    def _code_of(self, path: str) -> CodeType:
        """Kept by content, so that a mutant is never taken for the original."""
        with open(path, "rb") as file:
            key = path, file.read()
        if key not in self._compiled:
            self._compiled[key] = compile(key[1], path, "exec", dont_inherit=True)
        return self._compiled[key]

    def _loaded(self) -> Dict[str, Any]:
        """The file of each module."""
        return {
            name: vars(each).get("__file__")
            for name, each in list(sys.modules.items())
            if isinstance(each, type(sys))
        }

    def _has_loaded_sources(self) -> bool:
        files = {os.path.realpath(file) for file in self._loaded().values() if self._owns(file)}
        return any(os.path.realpath(source) in files for source in self._setting["sources"])

    def serve(self, channel: Channel) -> None:
        requests = iter(channel)

        def answer(run: Callable[[], None], request: Dict[str, Any]) -> List[Any]:
            def results() -> Iterator[Any]:
                yield self.result_of(run, request.get("title"))
                if not request.get("title"):
                    yield self._loaded(), self._loads_sources_early

            until = time.monotonic() + request["seconds"] - GRACE
            found = next(share_out([Work(None, results, until)], 1))[1]
            channel.send(found[0] if found else "broken")
            note(f"{request.get('title') or 'the file'} has {found[0] if found else 'broken'}")
            return found[1:]

        def answer_all(run: Callable[[], None]) -> None:
            for request in requests:
                answer(run, request)
            os._exit(0)

        if self._setting["framework"] == "pytest":
            importlib.import_module("pytest")
        for loaded, is_early in answer(self.run_from_start, next(requests)):
            self._load_ahead(loaded)
            if not is_early and not self._has_loaded_sources():
                self._run_pytest(lambda session: answer_all(lambda: self._run_session(session)))
        answer_all(self.run_from_start)

    def _load_ahead(self, loaded: Dict[str, Any]) -> None:
        for name, file in loaded.items():
            with contextlib.suppress(Exception, SystemExit):
                if self._owns(file):
                    self._code_of(file)
                elif file and name not in sys.modules:
                    importlib.import_module(name)
        # A library, even pytest, may import the project.
        if self._has_loaded_sources():
            self._unload_project()

    def _unload_project(self) -> None:
        for name, file in self._loaded().items():
            if self._owns(file):
                del sys.modules[name]

    def result_of(self, run: Callable[[], None], title: Optional[str]) -> str:
        self._title = title
        with contextlib.suppress(SystemExit):
            run()
        return next((each for each in ("broken", "failed", "passed") if each in self._outcomes), "broken")

    def run_from_start(self) -> None:
        self._unload_project()
        framework, path = self._setting["framework"], self._setting["testFile"]
        if framework == "pytest":
            self._run_pytest(lambda _: setattr(self, "_loads_sources_early", self._has_loaded_sources()))
        elif framework == "unittest":
            suite = unittest.defaultTestLoader.loadTestsFromModule(import_file(path, True))
            self._run_suite(unittest.TextTestRunner(failfast=True), suite)
        else:
            run_suite = self._run_suite
            unittest.TextTestRunner.run = lambda runner, suite: run_suite(runner, suite)
            label = os.path.splitext(os.path.relpath(path))[0].replace(os.sep, ".")
            sys.argv = [
                "manage.py",
                "test",
                "--noinput",
                label,
                *(["-k", self._title] if self._title else []),
            ]
            runpy.run_path("manage.py", run_name="__main__")

    def _run_suite(self, runner: Any, suite: Any, run: Any = unittest.TextTestRunner.run) -> Any:
        tests = [test for test in tests_in(suite) if self._title in (None, test._testMethodName)]
        result = run(runner, unittest.TestSuite(tests))
        culprits = [test for test, _ in result.failures + result.errors]
        # A failure outside any test, as in `setUpClass`, has a stand-in for its test.
        self._outcomes.update(
            "failed" if isinstance(test, unittest.TestCase) else "broken" for test in culprits
        )
        self._outcomes.update(["passed"] * (result.testsRun > len(result.skipped)))
        return result

    def _run_pytest(self, before_collection: Callable[[Any], None]) -> None:
        import pytest

        prover = self

        class Reporter:
            @pytest.hookimpl(tryfirst=True)
            def pytest_collection(self, session: Any) -> None:
                before_collection(session)

            @pytest.hookimpl(tryfirst=True)
            def pytest_pycollect_makeitem(self, name: str, obj: Any) -> Optional[List[Any]]:
                is_wanted = prover._title in (None, name) or (
                    isinstance(obj, type) and hasattr(obj, prover._title or "")
                )
                return None if is_wanted else []

            def pytest_collection_modifyitems(self, items: List[Any]) -> None:
                items[:] = [item for item in items if prover._title in (None, item.name.partition("[")[0])]

            def pytest_collectreport(self, report: Any) -> None:
                prover._outcomes.update(["broken"] * report.failed)

            def pytest_runtest_logreport(self, report: Any) -> None:
                if report.when == "call" and not report.skipped:
                    prover._outcomes.add("failed" if report.failed else "passed")
                elif report.failed:
                    prover._outcomes.add("broken")

        arguments = [*pytest_arguments(self._setting["scratch"]), "-x", self._setting["testFile"]]
        if pytest.main(arguments, plugins=[in_one_process(), Reporter()]) not in (0, 1):
            self._outcomes.add("broken")

    def _run_session(self, session: Any) -> None:
        session.perform_collect()
        with contextlib.suppress(session.Failed, session.Interrupted):
            session.config.hook.pytest_runtestloop(session=session)


def main(single: Optional[str] = None) -> None:
    """Where there is no fork, it starts itself for each run, with the setting and the title as `single`."""
    channel = Channel()
    if single:
        setting, title = json.loads(single)
        prover = Prover(setting)
        channel.send(prover.result_of(prover.run_from_start, title))
        os._exit(0)
    setting = next(iter(channel))
    if hasattr(os, "fork"):
        Prover(setting).serve(channel)
    for request in channel:
        command = [sys.executable, *sys.argv[:2], json.dumps([setting, request.get("title")])]
        try:
            done = subprocess.run(command, stdout=subprocess.PIPE, timeout=request["seconds"], text=True)
            channel.send(json.loads(done.stdout))
        except (subprocess.TimeoutExpired, ValueError):
            channel.send("broken")
