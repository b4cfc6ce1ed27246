"""Lines of JSON to and from Mutagate, on streams that the tested code can't reach."""

from __future__ import annotations

import json
import os
import sys
import time
from typing import Any, Iterator

STARTED = time.monotonic()


class Channel:
    def __init__(self) -> None:
        self._input = os.fdopen(os.dup(0), encoding="utf8")
        self._output = os.fdopen(os.dup(1), "w", encoding="utf8")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def __iter__(self) -> Iterator[Any]:
        return map(json.loads, iter(self._input.readline, ""))

    def send(self, message: Any) -> None:
        print(json.dumps(message), file=self._output, flush=True)


def note(text: str) -> None:
    """For the debug log."""
    used = f"{time.monotonic() - STARTED:.2f} s ({sum(os.times()[:4]):.2f} s of processor time)"
    print(f"search: {text}, after {used}", file=sys.stderr, flush=True)
