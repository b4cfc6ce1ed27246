"""Usage: python -m mutagate_server FOLDER ARGUMENTS..., where the arguments would make Python run the tests."""

from __future__ import annotations

import sys
import traceback

from . import compile_cache, forks


def run_tests(folder: str, arguments: list[str]) -> object:
    if arguments[:2] == ["-m", "pytest"]:
        from . import pytest_suite

        return pytest_suite.main(folder, arguments[2:])
    from . import unittest_suite

    return unittest_suite.main(folder, arguments)


def main() -> None:
    folder, *arguments = sys.argv[1:]
    compile_cache.install(folder)
    try:
        outcome = run_tests(folder, arguments)
    except SystemExit as error:
        outcome = error.code
    except BaseException:
        traceback.print_exc()
        outcome = 1
    forks.leave(1 if outcome else 0)


main()
