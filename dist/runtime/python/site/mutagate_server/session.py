"""What happens once a test framework has collected its tests."""

from __future__ import annotations

import atexit
import gc
import importlib
import os
import stat
import sys
import sysconfig
import threading
from contextlib import suppress
from fcntl import F_GETFL, fcntl

from . import forks, project, swap
from .forks import Message
from .loading import Loading
from .trial import Suite, Trial, watch_effects

#: Importing these does something.
NOT_PRELOADED = ("this", "antigravity", "readline", "rlcompleter", "turtle", "idlelib", "test")


def shared_descriptors() -> set[int]:
    """The open files and connections on which forks would get in each other's way."""
    found = set()
    for descriptor in map(int, os.listdir("/dev/fd")):
        with suppress(OSError):
            status = os.fstat(descriptor)
            is_file = stat.S_ISREG(status.st_mode) and status.st_nlink > 0
            is_log = fcntl(descriptor, F_GETFL) & os.O_APPEND
            if (is_file and not is_log) or stat.S_ISSOCK(status.st_mode) or stat.S_ISFIFO(status.st_mode):
                found.add(descriptor)
    return found


def preload(names: list[str]) -> None:
    """Imports once what each fork would import from the standard library."""
    for name in names:
        if name not in sys.modules and name.split(".")[0] not in NOT_PRELOADED and not name.endswith("__main__"):
            with suppress(Exception):
                importlib.import_module(name)


def standard_modules() -> set[str]:
    library = os.path.dirname(os.__file__), sysconfig.get_path("platstdlib")
    files = {name: project.file_of(module) for name, module in list(sys.modules.items())}
    return {name for name, path in files.items() if path.startswith(library) and "-packages" not in path}


class Session:
    def __init__(self, folder: str) -> None:
        self.start = forks.Start(folder)
        self.descriptors: set[int] = set()
        self.folders: list[str] = []
        self.loading: Loading | None = None

    def before_collection(self) -> None:
        self.start.wait(lambda request: preload(request.get("preload", [])))
        self.descriptors = shared_descriptors()
        watch_effects(self.start.desk, self.folders)
        request = self.start.request
        if request.get("describe") and "hitsFile" in request:
            self.loading = Loading(request["hitsFile"])

    def run(self, suite: Suite) -> None:
        """In a cold fork it returns, so that the framework ends as it always does."""
        start = self.start
        if start.upstream is None:
            self._try(suite, start.request)
            return
        # A fork would lack the threads, and share the rest with every other fork.
        has_folder = any(map(os.path.exists, self.folders))
        if threading.active_count() > 1 or has_folder or shared_descriptors() - self.descriptors:
            return
        swapper = swap.Swapper()
        gc.freeze()

        def prepare(request: Message) -> Message | None:
            preload(request.get("preload", []))
            return None if swapper.prepare(request.get("swap")) else {"status": "unfit"}

        request = forks.serve(start.upstream, start.desk, prepare)
        atexit._clear()
        swapper.apply(request.get("hitsFile"))
        forks.leave(0 if self._try(suite, request) else 1)

    def _try(self, suite: Suite, request: Message) -> bool:
        trial = Trial(suite, request, self.start.desk)
        result = {"atLoad": self.loading.finish() if self.loading else {}, **trial.run()}
        if request.get("describe"):
            tests = [suite.describe(index) for index in range(suite.size)]
            result.update(tests=tests, imported=sorted(standard_modules()))
        self.start.desk.report(result)
        return not trial.failed
