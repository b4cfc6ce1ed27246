"""
Keeps calls with invented arguments from doing harm, and from running for ever. It is no defence against
malice.
"""

from __future__ import annotations

import _thread
import contextlib
import functools
import os
import signal
import sys
import threading
from types import ModuleType
from typing import Any, Iterable, Iterator, NoReturn, Optional, Tuple

BLOCKED_EVENTS = (
    "os.remove", "os.rename", "os.rmdir", "os.mkdir", "os.chmod", "os.chown", "os.chflags", "os.chdir", "os.link",
    "os.symlink", "os.truncate", "os.utime", "os.setxattr", "os.removexattr", "os.system", "os.exec", "os.spawn",
    "os.posix_spawn", "os.fork", "os.kill", "os.startfile", "os.putenv", "os.unsetenv", "os.walk", "shutil.",
    "tempfile.", "subprocess.", "pty.", "socket.connect", "socket.bind", "socket.send", "socket.get", "socket.seth",
    "sqlite3.connect", "ctypes.dlopen", "winreg.", "_winapi.Create", "_winapi.Terminate", "webbrowser.", "syslog.",
    "urllib.Request", "builtins.input", "builtins.breakpoint", "signal.", "resource.", "glob.", "fcntl.",
)  # fmt: skip
#: These raise no audit event, or not in every version.
BLOCKED_FUNCTIONS = {
    ("os",): "_exit abort mkfifo mknod write close fork kill killpg remove unlink rename replace rmdir mkdir",
    ("time",): "sleep",
    ("threading", "Thread"): "start",
    ("_thread",): "start_new_thread",
    ("_posixsubprocess",): "fork_exec",
    ("django.db.backends.base.base", "BaseDatabaseWrapper"): "ensure_connection",
    ("psycopg", "Connection"): "connect",
    **{(driver,): "connect" for driver in ("psycopg", "psycopg2", "MySQLdb", "pyodbc", "oracledb", "duckdb")},
}
FREQUENT_EVENTS = frozenset(["object.__getattr__", "builtins.id", "sys.settrace"])
TIME_ZONES = "/usr/share/zoneinfo"
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
SPARE_MEMORY = 1 << 29
#: Time spent waiting, for a lock or a busy machine, counts for less.
WAITING_FACTOR = 10


class Stopped(BaseException):
    """Not an `Exception`, so that the tested code does not catch it by the way."""


class Guard:
    def __init__(self) -> None:
        self.is_on = False
        #: Whether a call was refused or cut off, even if the tested code has caught that.
        self.has_stopped = False
        self.has_overrun = False
        self._readable: Optional[Tuple[str, ...]] = None

    def install(self, root: str, modules: Iterable[ModuleType] = ()) -> None:
        """The project's `modules` may have names of their own for the blocked functions."""
        folders = [root, sys.prefix, sys.base_prefix, *sys.path, TIME_ZONES]
        if self._readable is None:
            sys.addaudithook(self._audit)
        self._readable = tuple({os.path.abspath(each) + os.sep for each in folders})
        guarded = {}
        for (module, *path), names in BLOCKED_FUNCTIONS.items():
            owner = functools.reduce(
                lambda found, name: getattr(found, name, None), path, sys.modules.get(module)
            )
            for name in names.split():
                function = getattr(owner, name, None)
                if function:
                    guarded[id(function)] = self._guarded(function)
                    setattr(owner, name, guarded[id(function)])
        for scope in map(vars, modules):
            scope.update({name: guarded[id(value)] for name, value in scope.items() if id(value) in guarded})

    def _guarded(self, function: Any) -> Any:
        def guarded(*values: Any, **named: Any) -> Any:
            return self._stop() if self.is_on else function(*values, **named)

        return guarded

    def _cut_off(self, *_: Any) -> NoReturn:
        self.has_overrun = True
        self._stop()

    def _stop(self) -> NoReturn:
        self.has_stopped = True
        raise Stopped

    def _audit(self, event: str, values: Tuple[Any, ...]) -> None:
        if event in FREQUENT_EVENTS or not self.is_on:
            return
        if event == "open":
            path, _, flags = values
            # The project's own data has an absolute path. What is at any other depends on the machine.
            if (
                flags & WRITING
                or isinstance(path, int)
                or not os.fsdecode(path).startswith(self._readable or ())
            ):
                self._stop()
        elif event.startswith(BLOCKED_EVENTS):
            self._stop()

    @contextlib.contextmanager
    def limited(self, seconds: float, blocks: bool = True) -> Iterator[None]:
        """The timers repeat, for code that catches everything."""
        self.has_stopped = self.has_overrun = False
        timer = None
        if hasattr(signal, "setitimer"):
            signal.signal(signal.SIGPROF, self._cut_off)
            signal.signal(signal.SIGALRM, self._cut_off)
            signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
            signal.setitimer(signal.ITIMER_REAL, seconds * WAITING_FACTOR, seconds)
        else:
            signal.signal(signal.SIGINT, self._cut_off)
            timer = threading.Timer(seconds * 2, _thread.interrupt_main)
            timer.start()
        self.is_on = blocks
        try:
            yield
        finally:
            self.is_on = False
            if timer:
                timer.cancel()
            else:
                signal.setitimer(signal.ITIMER_PROF, 0)
                signal.setitimer(signal.ITIMER_REAL, 0)


def limit_resources(seconds: float) -> None:
    """
    For a fork, which is ended if it hangs where no signal is handled. Memory is also watched from outside.
    """
    if not hasattr(os, "fork"):
        return
    import resource

    with contextlib.suppress(OSError, ValueError):
        resource.setrlimit(resource.RLIMIT_CPU, (int(seconds) + 2,) * 2)
        with open("/proc/self/statm") as figures:
            limit = int(figures.read().split()[0]) * resource.getpagesize() + SPARE_MEMORY
        resource.setrlimit(resource.RLIMIT_AS, (limit, limit))


guard = Guard()
