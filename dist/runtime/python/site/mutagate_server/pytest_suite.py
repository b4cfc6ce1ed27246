"""Serves pytest, as a plugin."""

from __future__ import annotations

import os
import sys
from typing import Any, Iterator

import pytest

from . import project
from .forks import Message
from .session import Session
from .trial import Trial


def main(folder: str, arguments: list[str]) -> object:
    own = ["--tb=native", "--color=no", f"--basetemp={folder}/tmp", "-o", f"cache_dir={folder}/cache"]
    # Rewriting asserts would be done again in each cold fork, and only improves messages, unless Python drops them.
    if __debug__:
        own.append("--assert=plain")
    sys.argv[:] = [os.path.join(os.path.dirname(pytest.__file__), "__main__.py"), *arguments]
    return pytest.main([*own, *arguments], plugins=[Plugin(Session(folder))])


def brief(error: Any, *_: object, **__: object) -> str:
    """Explaining a failure takes pytest longer than most tests take."""
    return error.typename


class Narrowing:
    """Collects only some files."""

    def __init__(self, files: set[str]) -> None:
        self._files = files

    def _is_needless(self, path: Any) -> bool | None:
        name = project.from_root(path)
        is_needed = name in (".", *self._files) or any(file.startswith(name + os.sep) for file in self._files)
        return None if is_needed or name.endswith("__init__.py") else True

    if int(pytest.__version__.split(".")[0]) >= 7:

        def pytest_ignore_collect(self, collection_path: Any) -> bool | None:
            return self._is_needless(collection_path)

    else:

        def pytest_ignore_collect(self, path: Any) -> bool | None:
            return self._is_needless(path)


class Plugin:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._items: list[Any] = []
        self._trial: Trial | None = None
        self._index = 0
        self.size = 0

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_load_initial_conftests(self, early_config: Any) -> Iterator[None]:
        self._session.before_collection()
        names = self._session.start.request.get("names")
        if names:
            early_config.pluginmanager.register(Narrowing({test["file"] for test in names}))
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_cmdline_main(self, config: Any) -> Iterator[None]:
        for name, value in {"numprocesses": 0, "dist": "no", "tx": [], "forked": False, "xmlpath": None}.items():
            if hasattr(config.option, name):
                setattr(config.option, name, value)
        yield

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: Any) -> bool | None:
        if session.testsfailed or not session.items or session.config.option.collectonly:
            return None
        self._items = list(session.items)
        self.size = len(self._items)
        self._session.run(self)
        return True

    def describe(self, index: int) -> Message:
        item = self._items[index]
        name, bracket, parameters = item.nodeid.partition("::")[2].partition("[")
        path = getattr(item, "path", None) or item.fspath
        title = name.replace("::", " > ") + bracket + parameters.replace(project.ROOT, "")
        return {"file": project.from_root(path), "name": title or item.name}

    def run(self, indexes: list[int], trial: Trial) -> None:
        self._trial = trial
        items = [self._items[index] for index in indexes]
        for self._index, item, following in zip(indexes, items, [*items[1:], None]):
            session = item.session
            failures = session.testsfailed
            if not trial.is_thorough:
                item.repr_failure = item._repr_failure_py = brief
            trial.start(self._index)
            item.config.hook.pytest_runtest_protocol(item=item, nextitem=following)
            trial.stop(self._index)
            if session.testsfailed > failures:
                trial.failed.append(self._index)
                if not trial.is_thorough:
                    return self._tear_down(session)

    @staticmethod
    def _tear_down(session: Any) -> None:
        """pytest before 8 keeps the fixtures for the next test, even after a failure."""
        fixtures = session._setupstate
        if hasattr(fixtures, "teardown_all"):
            fixtures.teardown_all()
        else:
            fixtures.teardown_exact(None)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_fixture_setup(self, fixturedef: Any, request: Any) -> Iterator[None]:
        """A fixture of a wider scope runs for one test, and serves others."""
        trial = self._trial
        if trial is None or request.scope == "function":
            yield
            return

        def credit_test() -> None:
            trial.credit([self._index])

        def users() -> Iterator[int]:
            yield self._index
            for index, item in enumerate(self._items):
                if fixturedef.argname in getattr(item, "fixturenames", ()) and request.node in item.listchain():
                    yield index

        credit_test()
        # Finalizers run last to first, so these two enclose the fixture's own.
        fixturedef.addfinalizer(lambda: trial.credit(users()))
        yield
        fixturedef.addfinalizer(credit_test)
        trial.credit(users())
        trial.shared.append((getattr(fixturedef, "cached_result", None) or [None])[0])
