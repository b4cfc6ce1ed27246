"""Python runs this as it starts. It turns imports of the user's repository to the copy that holds the mutant."""

from __future__ import annotations

import os
import sys

HOME = os.environ.get("MUTAGATE_HOME", "")
COPY = os.environ.get("MUTAGATE_COPY", "")
INSTALLED = ("site-packages", "dist-packages")


def in_copy(path: str) -> str:
    """Where the copy has this file or folder. Environments are only linked there, and stay where they are."""
    if not os.path.isabs(path):
        return path
    real = os.path.realpath(path) + os.sep
    if not real.startswith(HOME + os.sep) or real.startswith(COPY + os.sep):
        return path
    moved = os.path.normpath(COPY + real[len(HOME) :])
    is_copied = os.path.exists(moved) and os.path.realpath(moved) == moved
    return moved if is_copied and not any(name in real.split(os.sep) for name in INSTALLED) else path


class CopyFinder:
    """Editable installs may bring a finder that knows only the original's paths. This one corrects their answers."""

    @classmethod
    def find_spec(cls, name: str, path: list[str] | None = None, target: object = None) -> object:
        if name == "_pytest.config":
            plugins = filter(None, [os.environ.get("PYTEST_PLUGINS"), "mutagate_options"])
            os.environ["PYTEST_PLUGINS"] = ",".join(plugins)
        later = sys.meta_path[sys.meta_path.index(cls) + 1 :] if cls in sys.meta_path else []
        for finder in later:
            if not hasattr(finder, "find_spec"):
                return None
            spec = finder.find_spec(name, path, target)
            if spec is not None:
                return cls.moved(spec)
        return cls.built(name, path)

    @staticmethod
    def moved(spec: object) -> object:
        folders = spec.submodule_search_locations
        if isinstance(folders, list):
            folders[:] = map(in_copy, folders)
        if not spec.has_location or not spec.origin.startswith(HOME) or in_copy(spec.origin) == spec.origin:
            return spec
        from importlib.util import spec_from_file_location

        return spec_from_file_location(spec.name, in_copy(spec.origin), submodule_search_locations=folders)

    @staticmethod
    def built(name: str, path: list[str] | None) -> object:
        """A compiled or generated module of the project exists only where the project is installed."""
        if not any(str(folder).startswith(COPY) for folder in path or []):
            return None
        from importlib.machinery import PathFinder

        sites = [folder for folder in sys.path if str(folder).endswith(INSTALLED)]
        return PathFinder.find_spec(name, [os.path.join(site, *name.split(".")[:-1]) for site in sites])


def prefer_the_copy() -> None:
    sys.path[:] = map(in_copy, sys.path)
    # After the standard library, and before any installed release of the project.
    at = next((at for at, folder in enumerate(sys.path) if folder.endswith(INSTALLED)), len(sys.path))
    roots = os.environ.get("MUTAGATE_IMPORT_ROOTS", "").split(os.pathsep)
    sys.path[at:at] = [root for root in roots if root and root not in sys.path[:at]]
    sys.meta_path.insert(0, CopyFinder)


def run_the_hidden_one() -> None:
    """The system or the project may have a module of this name too."""
    from importlib.machinery import PathFinder

    here = os.path.dirname(os.path.abspath(__file__))
    spec = PathFinder.find_spec(__name__, [each for each in sys.path if os.path.abspath(each) != here])
    if spec is not None and spec.loader is not None:
        module = type(sys)(__name__)
        module.__file__ = spec.origin
        spec.loader.exec_module(module)


try:
    run_the_hidden_one()
finally:
    if HOME and COPY:
        prefer_the_copy()
