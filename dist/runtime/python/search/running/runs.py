"""Makes one call under the guard, and notes all that came of it."""

from __future__ import annotations

import contextlib
import dis
import inspect
import io
import itertools
import sys
import warnings
from collections.abc import Iterator as AnyIterator
from typing import Any, Callable, Dict, Iterator, List, Optional, Set, Union

from ..project.catalogue import Catalogue
from ..values.encode import MOST_ITEMS
from ..values.evaluate import apply, evaluate, is_statement
from ..values.terms import SCALARS, Term
from .guard import Stopped, guard
from .state import GlobalState

CALL_SECONDS = 0.1
#: How many items of an endless iterator a test looks at.
HEAD = 5
#: `result`, `printed`, `warned`, or the index of the call's part: its receiver or an argument.
Subject = Union[str, int]


class Run:
    def __init__(self) -> None:
        self.subjects: Dict[Subject, Any] = {}
        #: What makes the result plain: `list`, `head`, `await`, `async-list`, or nothing.
        self.finish = ""
        self.is_set_up = False
        self.error: Optional[BaseException] = None
        #: Whether the project's own `raise` statement raised the error.
        self.is_deliberate = False
        self.was_stopped = False
        self.has_overrun = False
        self.changed_globals: Set[str] = set()
        self.lines: Dict[str, List[int]] = {}
        self.returns: List[Any] = []
        #: What the caller's `examine` gave.
        self.findings: Any = None


class Runner:
    def __init__(self, catalogue: Catalogue, state: GlobalState) -> None:
        self._catalogue = catalogue
        self._state = state
        self._loop: Any = None
        #: By file, the lines of the functions to trace.
        self.traced: Dict[str, Set[int]] = {}

    def prepare(self) -> None:
        """Once in each process. An event loop opens sockets, which the guard would refuse."""
        flags = inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR
        if any(entry.function.__code__.co_flags & flags for entry in self._catalogue.entries):
            import asyncio

            self._loop = asyncio.new_event_loop()

    def run(
        self,
        term: Term,
        examine: Callable[[Run], Any] = lambda _: None,
        finish: Optional[str] = None,
        traces: bool = True,
        note_return: Optional[Callable[[Any], Any]] = None,
    ) -> Run:
        """`examine` may run the project's code too, as a property does."""
        run = Run()
        try:
            with _listening() as (output, warned), guard.limited(CALL_SECONDS):
                sys.settrace(self._tracer(run, note_return) if traces else None)
                try:
                    self._call(term, run, finish)
                    run.subjects["printed"] = output.getvalue()
                    run.subjects["warned"] = [
                        each.category for each in warned if each.category is not ResourceWarning
                    ]
                    if not _holds_iterators(run.subjects.get("result")):
                        sys.settrace(None)
                    if run.is_set_up:
                        run.findings = examine(run)
                finally:
                    sys.settrace(None)
        except (Stopped, Exception):
            run.was_stopped = True
        run.was_stopped |= guard.has_stopped or isinstance(run.error, (MemoryError, RecursionError))
        run.has_overrun = guard.has_overrun
        run.changed_globals = self._state.restore()
        return run

    def _call(self, term: Term, run: Run, finish: Optional[str]) -> None:
        try:
            values = [evaluate(part) for part in term.parts]
            run.is_set_up = True
            run.subjects.update(
                (index, value) for index, value in enumerate(values) if type(value) not in SCALARS
            )
            result = apply(term, values)
            if not is_statement(term):
                run.subjects["result"] = self._finish(result, run, finish)
        except (Exception, SystemExit) as error:
            run.error = error
            run.is_deliberate = self._is_deliberate(error)

    def _finish(self, result: Any, run: Run, finish: Optional[str]) -> Any:
        is_chosen = finish is not None
        if finish is None:
            is_iterator = isinstance(result, AnyIterator) and not isinstance(result, io.IOBase)
            is_async = inspect.isasyncgen(result)
            finish = (
                "await" if inspect.iscoroutine(result) else "async-list" if is_async else "list" * is_iterator
            )
        run.finish = finish
        if finish in ("await", "async-list"):
            if self._loop is None:
                raise Stopped
            return self._loop.run_until_complete(result if finish == "await" else _collect(result))
        if not finish:
            return result
        items = list(itertools.islice(result, HEAD if finish == "head" else MOST_ITEMS + 1))
        if len(items) <= MOST_ITEMS:
            return items
        if is_chosen:
            # A test that makes a list of it might never end.
            raise Stopped
        run.finish = "head"
        return items[:HEAD]

    def _is_deliberate(self, error: BaseException) -> bool:
        last = error.__traceback__
        while last and last.tb_next:
            last = last.tb_next
        if last is None or isinstance(error, (AssertionError, NotImplementedError, StopIteration)):
            return False
        code = last.tb_frame.f_code
        is_raised = (
            isinstance(error, SystemExit) or dis.opname[code.co_code[last.tb_lasti]] == "RAISE_VARARGS"
        )
        return (is_raised and self._catalogue.owns(code.co_filename)) or type(
            error
        ).__module__ in self._catalogue.modules

    def _tracer(self, run: Run, note_return: Optional[Callable[[Any], Any]]) -> Callable[..., Any]:
        def tracer_for(lines: List[int]) -> Callable[..., Any]:
            def trace(frame: Any, event: str, value: Any) -> Any:
                if event == "line":
                    lines.append(frame.f_lineno)
                elif note_return and event == "return":
                    run.returns.append(note_return(value))
                return trace

            return trace

        traced = self.traced
        tracers = {file: tracer_for(run.lines.setdefault(file, [])) for file in traced}

        def enter(frame: Any, _event: str, _value: Any) -> Any:
            code = frame.f_code
            file = code.co_filename
            return tracers[file] if file in traced and code.co_firstlineno in traced[file] else None

        return enter


def _holds_iterators(result: Any) -> bool:
    """Their code has yet to run."""
    return isinstance(result, (list, tuple)) and any(hasattr(type(item), "__next__") for item in result[:3])


async def _collect(items: Any) -> List[Any]:
    found = []
    async for item in items:
        found.append(item)
        if len(found) > MOST_ITEMS:
            raise Stopped
    return found


@contextlib.contextmanager
def _listening() -> Iterator[Any]:
    streams = sys.stdout, sys.stderr
    sys.stdout, sys.stderr = output, _ = io.StringIO(), io.StringIO()
    try:
        with warnings.catch_warnings(record=True) as warned:
            warnings.simplefilter("always")
            yield output, warned
    finally:
        sys.stdout, sys.stderr = streams
