"""Keeps compiled modules by their text. Python's own cache goes by size and time, which a mutant may share."""

from __future__ import annotations

import marshal
import os
from importlib.machinery import SourceFileLoader
from importlib.util import source_hash
from io import FileIO
from os import getpid, replace
from types import CodeType
from typing import Any


def install(folder: str) -> None:
    cache = os.path.join(folder, "compiled")
    os.makedirs(cache, exist_ok=True)
    compile_source = SourceFileLoader.source_to_code

    def source_to_code(loader: Any, data: Any, path: Any, *more: Any, **options: Any) -> CodeType:
        if options or not isinstance(data, bytes):
            return compile_source(loader, data, path, *more, **options)
        # One entry for each file: the mutants of a large one would fill the disk.
        entry = f"{cache}/{source_hash(ascii(path).encode()).hex()}"
        stamp = source_hash(data)
        try:
            with FileIO(entry) as stored:
                content = stored.readall()
            if content.startswith(stamp):
                return marshal.loads(content[len(stamp) :])
        except (OSError, ValueError, EOFError):
            pass
        code = compile_source(loader, data, path, *more)
        try:
            with FileIO(f"{entry}.{getpid()}", "w") as partial:
                partial.write(stamp + marshal.dumps(code))
            replace(partial.name, entry)
        except OSError:
            pass
        return code

    SourceFileLoader.source_to_code = source_to_code
