"""Tells the project's own code from the rest."""

from __future__ import annotations

import os
import sys
from functools import lru_cache
from types import ModuleType

ROOT = os.environ["MUTAGATE_COPY"] + os.sep
DIRECTORY = os.getcwd()


def file_of(module: object) -> str:
    """Asks no attribute, since that would wake a module that loads lazily."""
    is_module = issubclass(type(module), ModuleType)
    path = object.__getattribute__(module, "__dict__").get("__file__") if is_module else None
    return path if isinstance(path, str) else ""


def own_modules() -> dict[str, ModuleType]:
    return {name: module for name, module in list(sys.modules.items()) if file_of(module).startswith(ROOT)}


@lru_cache(maxsize=None)
def from_root(path: str | os.PathLike[str]) -> str:
    return os.path.relpath(os.path.realpath(os.path.join(DIRECTORY, path)), ROOT)


def loaded_files() -> set[str]:
    return {from_root(file_of(module)) for module in own_modules().values()}
