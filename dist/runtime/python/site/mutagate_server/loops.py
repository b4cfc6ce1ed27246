"""Ends a test once a `while` loop is proven endless: it came round to the same state, and asked nothing outside."""

from __future__ import annotations

import linecache
import re
import signal
import sys
import threading
from types import FrameType, ModuleType
from typing import Any

from . import project, state

ROUNDS = 200
LINES_WATCHED = 20_000
PURE_MODULES = {"builtins", "math", "_operator", "_bisect", "_heapq", "unicodedata", "_sre"}
PURE_TYPES = (str, bytes, bytearray, int, float, list, tuple, dict, set, frozenset, re.Pattern, re.Match)


def watch(patience: float) -> None:
    """Starts to look after so many seconds of computing."""
    signal.signal(signal.SIGPROF, lambda _, frame: Watch().begin(frame))
    signal.setitimer(signal.ITIMER_PROF, patience)


class Watch:
    def __init__(self) -> None:
        self._lines = 0
        self._rounds: dict[tuple[FrameType, int], tuple[int, str | None]] = {}

    def begin(self, frame: FrameType | None) -> None:
        # Another thread, an alarm or a debugger may yet end the loop.
        has_alarm = signal.getitimer(signal.ITIMER_REAL)[0] > 0
        if threading.active_count() > 1 or has_alarm or sys.gettrace() or sys.getprofile():
            return
        while frame is not None:
            if frame.f_code.co_filename.startswith(project.ROOT):
                frame.f_trace = self._on_line
            frame = frame.f_back
        sys.settrace(lambda *_: None)
        sys.setprofile(self._on_call)

    def _end(self) -> None:
        sys.settrace(None)
        sys.setprofile(None)

    def _on_call(self, frame: FrameType, event: str, function: Any) -> None:
        if event != "c_call" or frame.f_globals is globals():
            return
        owner = getattr(function, "__self__", None)
        is_module = type(owner) is ModuleType
        if not (owner.__name__ in PURE_MODULES if is_module else issubclass(type(owner), PURE_TYPES)):
            self._end()

    def _on_line(self, frame: FrameType, event: str, _: object) -> Any:
        self._lines += 1
        if self._lines > LINES_WATCHED:
            self._end()
        elif event == "line" and re.match(r"\s*while\b", linecache.getline(frame.f_code.co_filename, frame.f_lineno)):
            self._on_round(frame)
        return self._on_line

    def _on_round(self, frame: FrameType) -> None:
        place = frame, frame.f_lineno
        rounds, first = self._rounds.get(place) or (0, state_of(frame))
        self._rounds[place] = rounds + 1, first
        if rounds == ROUNDS:
            if first is not None and first == state_of(frame):
                signal.raise_signal(signal.SIGVTALRM)
            self._end()


def state_of(frame: FrameType) -> str | None:
    try:
        own = state.Summary([dict(frame.f_locals)])
        return own.digest + state.Summary(state.module_state()).digest if own.is_whole else None
    except Exception:
        return None
