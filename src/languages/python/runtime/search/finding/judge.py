"""Runs calls and tests on the original and on mutants, and says what a test is worth."""

from __future__ import annotations

import contextlib
from typing import Any, Callable, Optional

from ..inputs.capture import Seed
from ..inputs.pool import Pool
from ..project.catalogue import Catalogue
from ..project.sites import Site
from ..running.runs import Run, Runner
from ..running.switches import Switches
from ..values.evaluate import SPECIAL
from ..values.terms import NUMBERS, Ref, Term, size_of, walk
from .checks import Test, checks_between, cost_of, holds, is_rounded, observe, warning_in

MOST_CHECKS_TRIED = 4


class Judge:
    def __init__(self, runner: Runner, switches: Switches, pool: Pool, catalogue: Catalogue) -> None:
        self.runner = runner
        self.switches = switches
        self._pool = pool
        self.catalogue = catalogue

    def run(self, term: Term, site: Optional[Site], examine: Callable[[Run], Any] = observe, **options: Any) -> Run:
        """With no site, on the original."""
        with (site and self.switches.of(site)) or contextlib.nullcontext():
            return self.runner.run(term, examine, **options)

    def verdict(self, test: Test, site: Optional[Site] = None) -> Optional[bool]:
        """Whether it passes. None if it was stopped."""

        def examine(run: Run) -> bool:
            return all(holds(check, run) for check in test.checks)

        run = self.run(test.term, site, examine, finish=test.finish, traces=False)
        return None if run.was_stopped else bool(run.findings)

    def is_killed(self, test: Test, site: Site) -> bool:
        return self.switches.of(site) is not None and self.verdict(test, site) is False

    @staticmethod
    def is_fair(run: Run) -> bool:
        """Whether the original took the input as a caller might give it, and did not trip over it."""
        return bool(run.findings) and not run.was_stopped and not run.leaves_state and (run.error is None or run.is_deliberate)

    def test_from(self, term: Term, original: Run, mutant: Run, site: Site, seed: Seed, distance: int) -> Optional[Test]:
        """The cheapest that passes on the original and fails on the mutant."""
        if mutant.was_stopped or not self.is_fair(original) or original.findings == mutant.findings:
            return None
        # A project may turn warnings into errors, so a test must expect them.
        warning = warning_in(original.findings)
        for check in checks_between(original.findings, mutant.findings or {})[:MOST_CHECKS_TRIED]:
            checks = (check,) if warning in (None, check) else (warning, check)
            test = Test(term, original.finish, checks, seed, distance)  # type: ignore[arg-type]
            if self.verdict(test, site) is False and self.verdict(test):
                return test
        return None

    def test_for(self, term: Term, site: Site, like: Test) -> Optional[Test]:
        original = self.run(term, None, traces=False)
        if not self.is_fair(original):
            return None
        mutant = self.run(term, site, finish=original.finish, traces=False)
        return self.test_from(term, original, mutant, site, like.seed, like.distance)

    def cost(self, test: Test) -> float:
        return self.cost_of_call(test.term) + sum(map(cost_of, test.checks)) + 5 * test.distance + 15 * (test.finish == "head")

    def cost_of_call(self, term: Term) -> float:
        return size_of(term) * 0.5 + sum(self._oddness(part) for _, part in walk(term))

    def _oddness(self, term: Term) -> float:
        """How much more a reader must wonder at it than at what the project's tests pass."""
        if isinstance(term.label, Ref):
            is_private = term.label.name.startswith("_") and term.label.name not in SPECIAL
            return 3 + 40 * is_private + 15 * (term.label.module in self.catalogue.test_modules)
        if term in self._pool.scalars:
            return 0
        if term.kind in NUMBERS:
            return 3 + 5 * (term.label < 0) + 30 * is_rounded(term)
        if term.kind == "str":
            marks = sum(not each.isalnum() and each != " " for each in term.label)
            return 4 + min(marks, 6) + 25 * (not term.label.replace("\n", "").isprintable())
        return 0
