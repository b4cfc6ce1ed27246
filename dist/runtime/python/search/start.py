"""Usage: start.py <module> [arguments]. Loads this package under a name that hides none of the project's."""

import os
import sys

PACKAGE = "_mutagate_search"


def main() -> None:
    # As under `python -m pytest`.
    sys.path[0] = os.getcwd()
    import importlib.util

    folder = os.path.dirname(os.path.abspath(__file__))
    spec = importlib.util.spec_from_file_location(PACKAGE, os.path.join(folder, "__init__.py"))
    assert spec and spec.loader
    sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[PACKAGE])
    importlib.import_module(f"{PACKAGE}.{sys.argv[1]}").main(*sys.argv[2:])


if __name__ == "__main__":
    main()
