"""
Finds the tests that depend on the order of a set. That is fixed when a process starts, so it takes other
processes.
"""

from __future__ import annotations

import dis
import os
import pickle
import re
import subprocess
import sys
import time
from types import CodeType, FrameType
from typing import Any, Dict, List, Sequence, Set

from ..project.catalogue import Catalogue
from ..running.guard import guard
from ..running.runs import Runner
from ..running.state import GlobalState
from ..values.terms import Ref, walk
from .checks import Test, holds
from .judge import Judge

#: Two items keep their order under all of these one time in 128.
SEEDS = range(1, 8)
SET_OPERATIONS = {dis.opmap["BUILD_SET"], dis.opmap["SET_ADD"]}


def uses_sets(test: Test, judge: Judge) -> bool:
    """Whether its input, or any of the project's code that it runs, has a set."""
    if test.checks[-1].subject == "raises" and not test.checks[-1].detail:
        return False
    scopes: Dict[CodeType, Dict[str, Any]] = {}

    def note_call(frame: FrameType, event: str, _value: Any) -> None:
        if event == "call" and frame.f_globals.get("__name__") in judge.catalogue.modules:
            scopes[frame.f_code] = frame.f_globals

    sys.setprofile(note_call)
    try:
        judge.verdict(test)
    finally:
        sys.setprofile(None)
    return any(part.kind == "set" for _, part in walk(test.term)) or any(
        not SET_OPERATIONS.isdisjoint(code.co_code[::2])
        or any(
            name in ("set", "frozenset", "hash", "keys") or isinstance(scope.get(name), (set, frozenset))
            for name in code.co_names
        )
        for code, scope in scopes.items()
    )


def unsteady_among(tests: Sequence[Test], root: str, scratch: str, until: float) -> List[Test]:
    """A process that fails to answer tells nothing."""
    path = os.path.join(scratch, "hash-order.pickle")
    with open(path, "wb") as file:
        pickle.dump((sys.path, root, [test._replace(seed=None) for test in tests]), file)
    command = [sys.executable, sys.argv[0], __name__.partition(".")[2], path]
    children = [
        subprocess.Popen(
            command, env={**os.environ, "PYTHONHASHSEED": str(seed)}, stdout=subprocess.PIPE, text=True
        )
        for seed in (SEEDS if tests else [])
    ]
    failed: Set[int] = set()
    for child in children:
        try:
            output = child.communicate(timeout=max(0.01, until - time.monotonic()))[0]
            failed.update(map(int, re.findall(r"^unsteady (\d+)$", output, re.MULTILINE)))
        except subprocess.TimeoutExpired:
            child.kill()
    return [tests[index] for index in failed]


def main(path: str) -> None:
    tests: List[Test]
    with open(path, "rb") as file:
        sys.path[:], root, tests = pickle.load(file)
    for test in tests:
        for term in [test.term, *(check.expected for check in test.checks)]:
            for _, part in walk(term):
                if isinstance(part.label, Ref):
                    __import__(part.label.module)
    catalogue = Catalogue(root, [])
    guard.install(root, catalogue.modules.values())
    runner = Runner(catalogue, GlobalState(catalogue, []))
    runner.prepare()
    for index, test in enumerate(tests):
        run = runner.run(
            test.term, lambda each: all(holds(check, each) for check in test.checks), test.finish, False
        )
        if not run.findings and not run.was_stopped:
            print(f"\nunsteady {index}")
