"""Tells on whose behalf code ran before the first test."""

from __future__ import annotations

from importlib.machinery import SourceFileLoader
from types import ModuleType
from typing import Any

from . import project, state
from .trial import open_hits, take_hits


def state_of(module: ModuleType) -> str | None:
    try:
        # A package gains its modules as they are imported.
        values = {name: value for name, value in vars(module).items() if type(value) is not ModuleType}
        return state.Summary([values]).digest
    except Exception:
        return None


class Loading:
    """Credits each probe to the file of the project that was loading, or to "" if none was."""

    def __init__(self, hits_file: str) -> None:
        self._hits = open_hits(hits_file)
        self._stack = [""]
        self._loaders: dict[int, set[str]] = {}
        self._states: list[tuple[ModuleType, str | None]] = []
        run = SourceFileLoader.exec_module

        def exec_module(loader: Any, module: ModuleType) -> None:
            path = project.file_of(module)
            if not path.startswith(project.ROOT):
                return run(loader, module)
            self._credit()
            self._stack.append(project.from_root(path))
            try:
                run(loader, module)
            finally:
                self._credit()
                self._stack.pop()
            if "_mutagate_hits" in vars(module):
                self._states.append((module, state_of(module)))

        # `warnings` skips the frames of the import system when it looks for the importer.
        exec_module.__code__ = exec_module.__code__.replace(co_filename="<frozen importlib._bootstrap>")
        SourceFileLoader.exec_module = exec_module

    def finish(self) -> dict[int, list[str]]:
        del SourceFileLoader.exec_module
        self._credit()
        # What one file has left in a source's variables, all others can see.
        is_shared = any(before is None or before != state_of(module) for module, before in self._states)
        return {probe: [""] if is_shared else sorted(files) for probe, files in self._loaders.items()}

    def _credit(self) -> None:
        for probe in take_hits(self._hits):
            self._loaders.setdefault(probe, set()).add(self._stack[-1])
