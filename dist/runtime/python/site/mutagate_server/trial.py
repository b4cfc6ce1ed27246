"""One run of some tests in a fork, and all that is noted about it."""

from __future__ import annotations

import mmap
import os
import re
import sys
from os import getcwd
from os.path import join, normpath
from time import perf_counter
from typing import Any, Iterable, Protocol

from . import loops, project, state
from .forks import Desk, Message

WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC
#: For each audit event that alters files, which of its arguments name them.
ALTERING = {
    **dict.fromkeys("os.remove os.mkdir os.rmdir os.chmod os.truncate shutil.rmtree sqlite3.connect".split(), (0,)),
    **dict.fromkeys(["os.rename", "os.link", "os.symlink"], (0, 1)),
}
SPAWNING = {"subprocess.Popen", "os.system", "os.posix_spawn", "os.spawn", "os.exec", "os.fork"}
WATCHED = {*ALTERING, *SPAWNING, "open", "import", "tempfile.mkdtemp"}
HIT = re.compile(b"\x01")


def watch_effects(desk: Desk, folders: list[str]) -> None:
    """Notes whether the copy may need to be restored, which is cheaper than to look, and lists temporary folders."""

    def is_in_copy(path: object) -> bool:
        if not isinstance(path, (str, bytes, os.PathLike)) or path == ":memory:":
            return False
        try:
            return normpath(join(getcwd(), os.fsdecode(path))).startswith(project.ROOT)
        except Exception:
            return True

    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event not in WATCHED:
            return
        if event == "tempfile.mkdtemp":
            folders.append(arguments[0])
        elif event == "open":
            if arguments[2] & WRITING and is_in_copy(arguments[0]):
                desk.note_write()
        elif event in ALTERING:
            # With a folder's descriptor, the name says nothing; `shutil.rmtree` has its own event.
            is_relative = event in ("os.remove", "os.rmdir") and arguments[1] not in (None, -1)
            if not is_relative and any(is_in_copy(arguments[at]) for at in ALTERING[event]):
                desk.note_write()
        elif event in SPAWNING or (event == "import" and arguments[0].startswith("multiprocessing.popen")):
            desk.note_process()

    sys.addaudithook(hook)


class Suite(Protocol):
    """A framework's collected tests."""

    size: int

    def describe(self, index: int) -> Message: ...

    def run(self, indexes: list[int], trial: Trial) -> None: ...


class Trial:
    def __init__(self, suite: Suite, request: Message, desk: Desk) -> None:
        self.suite, self.request, self.desk = suite, request, desk
        #: Whether to go on after a failure, and to explain it.
        self.is_thorough = bool(request.get("describe"))
        self.failed: list[int] = []
        #: Objects that outlive a test, though no module holds them.
        self.shared: list[object] = []
        self.times: dict[int, float] = {}
        self._started = 0.0
        #: Where only some tests were collected: each one's place among all.
        self._numbers: dict[int, int] = {}
        self._hits = open_hits(request["hitsFile"]) if "hitsFile" in request else None
        self._reached: dict[int, set[int]] = {}

    def run(self) -> Message:
        request, suite = self.request, self.suite
        indexes = self._choose()
        take_hits(self._hits)
        if "patienceMs" in request:
            loops.watch(request["patienceMs"] / 1000)
        suite.run(indexes, self)
        result: Message = {
            "failed": [self._numbers.get(index, index) for index in self.failed],
            "count": request["count"] if "names" in request else suite.size,
        }
        if self.failed:
            result["killer"] = suite.describe(self.failed[0])
        if self._hits is not None:
            result["reached"] = {probe: sorted(tests) for probe, tests in self._reached.items()}
        if self.is_thorough:
            result["times"] = [1000 * self.times.get(index, 0) for index in range(suite.size)]
        if request.get("wantsState") and not self.failed:
            started = perf_counter()
            result.update(state=state.of_project(self.shared), stateMs=1000 * (perf_counter() - started))
        return result

    def _choose(self) -> list[int]:
        """A mutant may change which tests there are."""
        request, suite = self.request, self.suite
        if "names" not in request:
            is_same = request.get("count", suite.size) == suite.size
            return request["tests"] if is_same and "tests" in request else list(range(suite.size))
        places = {tuple(suite.describe(index).values()): index for index in range(suite.size)}
        for number, test in zip(request["tests"], request["names"]):
            if (test["file"], test["name"]) in places:
                self._numbers[places[test["file"], test["name"]]] = number
        return list(self._numbers)

    def start(self, index: int) -> None:
        self.desk.note_test(self._numbers.get(index, index))
        self._started = perf_counter()

    def stop(self, index: int) -> None:
        self.times[index] = perf_counter() - self._started
        self.credit([index])

    def credit(self, tests: Iterable[int]) -> None:
        """These tests depend on the code that has run since the last call."""
        probes = take_hits(self._hits)
        users = list(tests) if probes else []
        for probe in probes:
            self._reached.setdefault(probe, set()).update(users)


def take_hits(hits: mmap.mmap | None) -> list[int]:
    probes = [] if hits is None else [match.start() for match in HIT.finditer(hits[:])]
    for probe in probes:
        hits[probe] = 0
    return probes


def open_hits(path: str) -> mmap.mmap:
    """One byte for each probe, which all processes of the tests share."""
    with open(path, "r+b") as file:
        return mmap.mmap(file.fileno(), 0)
