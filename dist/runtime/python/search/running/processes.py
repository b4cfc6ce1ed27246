"""
Does each piece of work in a fork, so that one that hangs, crashes or spoils its state costs only itself.
"""

from __future__ import annotations

import os
import pickle
import select
import signal
import time
import traceback
from typing import Any, Callable, Dict, Iterable, Iterator, List, NamedTuple, Tuple

#: Past its time, for the work to notice that by itself.
GRACE = 0.5


class Work(NamedTuple):
    key: Any
    #: Gives results one by one, so that a late crash loses few.
    run: Callable[[], Iterable[Any]]
    until: float


class _Child(NamedTuple):
    work: Work
    pid: int
    chunks: List[bytes]


def share_out(works: Iterable[Work], workers: int) -> Iterator[Tuple[Any, List[Any]]]:
    """Each work's key and results. A work is not taken from `works` until it can start."""
    if not hasattr(os, "fork"):
        yield from ((work.key, list(_results_of(work))) for work in works)
        return
    pending = iter(works)
    children: Dict[int, _Child] = {}
    while True:
        while len(children) < workers:
            work = next(pending, None)
            if work is None:
                break
            children.update([_start(work)])
        if not children:
            return
        wait = min(child.work.until for child in children.values()) + GRACE - time.monotonic()
        ready = select.select(list(children), [], [], max(0, wait))[0]
        for pipe, child in list(children.items()):
            if pipe in ready:
                child.chunks.append(os.read(pipe, 1 << 20))
            if not child.chunks[-1] if pipe in ready else time.monotonic() >= child.work.until + GRACE:
                os.kill(child.pid, signal.SIGKILL)
                os.waitpid(child.pid, 0)
                os.close(pipe)
                del children[pipe]
                yield child.work.key, list(_unpack(b"".join(child.chunks)))


def _results_of(work: Work) -> Iterator[Any]:
    try:
        yield from work.run()
    except GeneratorExit:
        raise
    except BaseException:
        traceback.print_exc()


def _start(work: Work) -> Tuple[int, _Child]:
    reading, writing = os.pipe()
    pid = os.fork()
    if pid == 0:
        try:
            with open(writing, "wb") as pipe:
                for result in _results_of(work):
                    data = pickle.dumps(result)
                    pipe.write(len(data).to_bytes(4, "big") + data)
                    pipe.flush()
        finally:
            os._exit(0)
    os.close(writing)
    return reading, _Child(work, pid, [])


def _unpack(data: bytes) -> Iterator[Any]:
    start = 0
    while start + 4 <= len(data):
        end = start + 4 + int.from_bytes(data[start : start + 4], "big")
        if end <= len(data):
            yield pickle.loads(data[start + 4 : end])
        start = end
