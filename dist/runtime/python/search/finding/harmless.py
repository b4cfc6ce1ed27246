"""Tells when a failed search is evidence that a mutant changes nothing."""

from __future__ import annotations

import ast
from typing import Any

from ..project.sites import Site
from ..running.runs import Run
from ..values.fingerprint import fingerprint
from .explore import Exploration
from .judge import Judge

FEWEST_DIVERGED = 25
FEWEST_TRIES = 1_200
MOST_COMPARED = 60


def is_harmless(found: Exploration, site: Site, judge: Judge) -> bool:
    """
    It often sent the code another way, all of its function has run, and not even a private value has
    differed.
    """
    if found.has_differed or len(found.diverged) < FEWEST_DIVERGED or not site.definition:
        return False
    if found.tries < FEWEST_TRIES and found.has_untried:
        return False
    actions = (
        ast.Assign,
        ast.AugAssign,
        ast.Return,
        ast.Raise,
        ast.If,
        ast.For,
        ast.While,
        ast.Delete,
        ast.Expr,
    )
    for node in ast.walk(site.definition.node):
        if isinstance(node, actions) and not isinstance(getattr(node, "value", None), ast.Constant):
            if found.lines_run.isdisjoint(range(node.lineno, (node.end_lineno or 0) + 1)):
                return False

    def inner_state(run: Run) -> Any:
        return [fingerprint(value, 6) for value in run.subjects.values()]

    judge.runner.traced = {site.source.file: {site.definition.lines[0]}}
    for term in found.diverged[:: max(1, len(found.diverged) // MOST_COMPARED)]:
        original, mutant = (
            judge.run(term, each, inner_state, note_return=fingerprint) for each in (None, site)
        )
        if any(
            getattr(original, name) != getattr(mutant, name)
            for name in ("findings", "returns", "changed_globals")
        ):
            return False
    return True
