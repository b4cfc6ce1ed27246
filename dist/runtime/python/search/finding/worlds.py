"""Tells whether a test would pass on another day, and on another machine."""

from __future__ import annotations

import contextlib
import datetime
import os
import random
import sys
import time
from types import ModuleType
from typing import Any, Callable, Dict, Iterable, Iterator

from ..project.catalogue import Catalogue
from ..values.terms import walk
from .checks import Test

DAY = 86_400
#: How far the clock is moved, and the time zone.
WORLDS = [
    (9_000 * DAY + 47_111.3, "AAA-13"),
    (-9_000 * DAY - 20_000.7, "BBB+11"),
    (200 * DAY + 30_001, "CCC-5:30"),
]
CLOCKS = {"time": 1, "monotonic": 1, "perf_counter": 1, "time_ns": 10**9, "monotonic_ns": 10**9}
ROLLS = 24


def passes_at_other_times(passes: Callable[[], Any], catalogue: Catalogue) -> bool:
    """A quick first look, which lets the search go on to another assertion."""
    with _clock_moved(WORLDS[0][0], catalogue.modules.values()):
        return bool(passes())


def is_steady(test: Test, passes: Callable[[], Any], catalogue: Catalogue) -> bool:
    texts = [part.label for check in test.checks for _, part in walk(check.expected) if part.kind == "str"]
    texts += [check.detail for check in test.checks] + [
        part.label for _, part in walk(test.term) if part.kind == "str"
    ]
    places = [each for each in (catalogue.root, sys.prefix, os.path.expanduser("~")) if len(each) > 4]
    if any(place in text for place in places for text in texts):
        return False
    chance = random.getstate()
    for seconds, zone in WORLDS:
        with _elsewhere(zone), _clock_moved(seconds, catalogue.modules.values()):
            if not passes():
                return False
    return chance == random.getstate() or all(passes() for _ in range(ROLLS))


@contextlib.contextmanager
def _elsewhere(zone: str) -> Iterator[None]:
    folder, variables = os.getcwd(), dict(os.environ)
    changed = {
        "TZ": zone,
        "HOME": "/home/other",
        "USER": "other",
        "LOGNAME": "other",
        "LANG": "fr_FR.UTF-8",
        "COLUMNS": "133",
    }
    try:
        os.environ.update(changed)
        os.chdir(os.path.dirname(__file__))
        getattr(time, "tzset", int)()
        yield
    finally:
        for name in changed:
            del os.environ[name]
        os.environ.update({name: variables[name] for name in changed if name in variables})
        os.chdir(folder)
        getattr(time, "tzset", int)()


@contextlib.contextmanager
def _clock_moved(seconds: float, modules: Iterable[ModuleType]) -> Iterator[None]:
    """The `modules` may have names of their own for the clock."""

    def moved(clock: Any, unit: int) -> Any:
        return lambda: clock() + (seconds if unit == 1 else int(seconds * unit))

    def of_now(convert: Any) -> Any:
        return lambda moment=None: convert(time.time() if moment is None else moment)

    fakes: Dict[int, Any] = {
        id(getattr(time, name)): moved(getattr(time, name), unit) for name, unit in CLOCKS.items()
    }
    fakes.update({id(each): of_now(each) for each in (time.localtime, time.gmtime, time.ctime)})
    fakes[id(datetime.datetime)] = _moved_datetime()
    fakes[id(os.getpid)] = lambda: 1
    scopes = map(vars, [time, datetime, os, *modules])
    reals = [(scope, name, value) for scope in scopes for name, value in scope.items() if id(value) in fakes]
    for scope, name, value in reals:
        scope[name] = fakes[id(value)]
    try:
        yield
    finally:
        for scope, name, value in reals:
            scope[name] = value


def _moved_datetime() -> Any:
    """
    `datetime.now` reads the system's clock itself. This stand-in makes real ones, and passes for their class.
    """
    real = datetime.datetime

    class StandIn(type):
        def __instancecheck__(cls, value: Any) -> bool:
            return isinstance(value, real)

        def __call__(cls, *values: Any, **named: Any) -> Any:
            return real(*values, **named)

        def __getattr__(cls, name: str) -> Any:
            return getattr(real, name)

    class Moved(metaclass=StandIn):
        @staticmethod
        def now(tz: Any = None) -> Any:
            return real.fromtimestamp(time.time(), tz)

        @staticmethod
        def utcnow() -> Any:
            return real.fromtimestamp(time.time(), datetime.timezone.utc).replace(tzinfo=None)

    return Moved
