"""A pytest plugin that turns off what would fail a mutant without a test, or by chance. PYTEST_DONT_REWRITE"""

from __future__ import annotations

import os
from typing import Any, Iterator

import pytest

LINTERS = "black flake8 flakes isort mypy pycodestyle pydocstyle pylint ruff ruff_format".split()
FIXED: dict[str, Any] = {
    **dict.fromkeys(LINTERS, False),
    "cov_source": [],
    "cov_fail_under": None,
    # What an earlier mutant failed must not choose or order the tests.
    **dict.fromkeys(["lf", "failedfirst", "newfirst", "stepwise", "testmon"], False),
    **dict.fromkeys(["update_snapshots", "snapshot_update"], False),
}
SEEDS = {"randomly_seed": 1, "random_order_seed": "1"}

# A process that a test starts may have a path on which this plugin is not.
_others = [name for name in os.environ.pop("PYTEST_PLUGINS", "").split(",") if name not in ("", __name__)]
if _others:
    os.environ["PYTEST_PLUGINS"] = ",".join(_others)


def settle(options: Any) -> None:
    if getattr(options, "hypothesis_seed", "") is None:
        options.hypothesis_seed = "1"
    for name, value in FIXED.items():
        if hasattr(options, name):
            setattr(options, name, value)
    for name, value in SEEDS.items():
        if str(getattr(options, name, "")).startswith(("default", "last")):
            setattr(options, name, value)


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_load_initial_conftests(early_config: Any) -> Iterator[None]:
    settle(early_config.known_args_namespace)
    yield


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_cmdline_main(config: Any) -> Iterator[None]:
    settle(config.option)
    yield
