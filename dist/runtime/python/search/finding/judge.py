"""Runs calls and tests on the original and on mutants, and says what a test is worth."""

from __future__ import annotations

import contextlib
import re
from typing import Any, Callable, Optional, Set, Tuple

from ..inputs.capture import Seed
from ..inputs.pool import Pool
from ..project.catalogue import Catalogue, parameters_of
from ..project.sites import Site
from ..running.runs import Run, Runner
from ..running.switches import Switches
from ..values.evaluate import SPECIAL
from ..values.terms import ARGUMENTS, COLLECTIONS, NUMBERS, Ref, Term, size_of, walk
from .checks import Test, checks_between, cost_of, holds, is_rounded, observe, warning_in
from .worlds import is_steady, passes_at_other_times

MOST_CHECKS_TRIED = 5
CLOCK_NAMES = {"now", "utcnow", "today", "time", "monotonic", "localtime"}
COMFORTABLE_SIZE = 50
PLAIN_TYPES = {"str", "bytes", "int", "float", "bool"}


class Judge:
    def __init__(
        self, runner: Runner, switches: Switches, pool: Pool, catalogue: Catalogue, tended: Set[str]
    ) -> None:
        """`tended` are the globals that the project's own tests change, and so know how to deal with."""
        self._tended = tended
        self._reads_clock = any(not CLOCK_NAMES.isdisjoint(entry.names) for entry in catalogue.entries)
        self._last: Tuple[Optional[Term], Run] = None, Run()
        #: The parts of a function's results that have differed between two runs of the original.
        self._restless: Set[Any] = set()
        self.runner = runner
        self.switches = switches
        self._pool = pool
        self.catalogue = catalogue

    def run(
        self, term: Term, site: Optional[Site], examine: Callable[[Run], Any] = observe, **options: Any
    ) -> Run:
        """With no site, on the original."""
        with (site and self.switches.of(site)) or contextlib.nullcontext():
            return self.runner.run(term, examine, **options)

    def verdict(self, test: Test, site: Optional[Site] = None) -> Optional[bool]:
        """Whether it passes. None if it was stopped."""

        def examine(run: Run) -> bool:
            return all(holds(check, run) for check in test.checks)

        run = self.run(test.term, site, examine, finish=test.finish, traces=False)
        return None if run.was_stopped else bool(run.findings)

    def is_steady(self, test: Test) -> bool:
        return is_steady(test, lambda: self.verdict(test), self.catalogue)

    def is_killed(self, test: Test, site: Site) -> bool:
        return self.switches.of(site) is not None and self.verdict(test, site) is False

    def is_fair(self, run: Run) -> bool:
        """Whether the original took the input as a caller might give it, and did not trip over it."""
        is_tidy = run.changed_globals <= self._tended
        return (
            bool(run.findings)
            and not run.was_stopped
            and is_tidy
            and (run.error is None or run.is_deliberate)
        )

    def test_for(self, term: Term, site: Site, seed: Seed, distance: int) -> Optional[Test]:
        """The cheapest that passes on the original and fails on the mutant."""
        if term != self._last[0]:
            self._last = term, self.run(term, None, traces=False)
        original = self._last[1]
        is_misuse = (
            original.error is None
            and term != seed.term
            and any(_breaks_types(part) for _, part in walk(term))
        )
        if is_misuse or not self.is_fair(original):
            return None
        mutant = self.run(term, site, finish=original.finish, traces=False)
        if mutant.was_stopped or original.findings == mutant.findings:
            return None
        # A project may turn warnings into errors, so a test must expect them.
        warning = warning_in(original.findings)
        found = checks_between(original.findings, mutant.findings or {})
        for check in [each for each in found if (term.label, *each[:2], each.detail) not in self._restless][
            :MOST_CHECKS_TRIED
        ]:
            test = Test(
                term,
                original.finish,
                (check,) if warning in (None, check) else (warning, check),
                seed,
                distance,
            )
            if not self.verdict(test):
                self._restless.add((term.label, *check[:2], check.detail))
            elif self.verdict(test, site) is False:
                if not self._reads_clock or passes_at_other_times(lambda: self.verdict(test), self.catalogue):
                    return test
                self._restless.add((term.label, *check[:2], check.detail))
        return None

    def cost(self, test: Test, site: Site) -> float:
        """How unlike the test is to one that a person would write."""
        expected = test.checks[-1].expected
        is_echo = any(part.parts[:1] == (expected,) for part in test.term.parts)
        is_blank = expected.kind in ("str", *COLLECTIONS) and not expected.label and not expected.parts
        has_own_name = any(user.is_public and not user.ref.name.startswith("_") for user in site.users)
        is_detour = has_own_name and all(user.ref.name != test.term.label.name for user in site.users)
        flaws = 8 * is_echo + 8 * is_blank + 15 * is_detour + 15 * (test.finish == "head") + 4 * test.distance
        return self.cost_of_call(test.term) + sum(map(cost_of, test.checks)) + flaws

    def cost_of_call(self, term: Term) -> float:
        size = size_of(term)
        return (
            0.15 * size
            + 0.35 * max(0, size - COMFORTABLE_SIZE)
            + sum(self._oddness(part) for _, part in walk(term))
        )

    def _oddness(self, term: Term) -> float:
        """How much more a reader must wonder at it than at what the project's tests pass."""
        if isinstance(term.label, Ref):
            arguments = [part for part in term.parts if part.kind in ARGUMENTS]
            news = sum(part.parts[0] not in self._pool.passed(term.label, part.label) for part in arguments)
            return (
                6 + 3 * news + _oddness_of_use(term) + 15 * (term.label.module in self.catalogue.test_modules)
            )
        if term.kind == "keyword":
            return 4
        if term.kind in ("str", *COLLECTIONS) and not term.label and not term.parts:
            return 8
        if term in self._pool.scalars:
            return 0
        if term.kind in NUMBERS:
            return 3 + 5 * (term.label < 0) + 30 * is_rounded(term)
        if term.kind == "str":
            marks = sum(not each.isalnum() and each != " " for each in term.label)
            return (
                6
                + 4 * (len(term.label) < 3)
                + min(marks, 6)
                + 40 * (len(set(re.findall(r"[^\w\s]", term.label))) > 5)
                + 25 * (not term.label.replace("\n", "").isprintable())
            )
        return 0


def _oddness_of_use(term: Term) -> float:
    is_private = term.label.name.startswith("_") and term.label.name not in SPECIAL
    first = term.parts[0] if term.parts else None
    is_tangled = first is not None and first.kind == "method" and first.label.name in SPECIAL
    is_date = (
        first is not None and term.label.module == "datetime" and term.label.path in ("date", "datetime")
    )
    is_ancient = is_date and term.parts[0].parts[0].label not in range(1900, 2200)
    return 15 * is_tangled + 40 * is_private + 45 * _breaks_types(term) + 60 * is_ancient


def _breaks_types(term: Term) -> bool:
    """Whether a call has a plain argument that a plain annotation rules out."""
    if term.kind not in ("call", "method"):
        return False
    annotations = {each.name: each.annotation for each in parameters_of(term)}
    for part in term.parts:
        annotation = annotations.get(part.label) if part.kind in ARGUMENTS else None
        names = set(
            re.findall(
                r"\w+",
                getattr(annotation, "__name__", "") if isinstance(annotation, type) else str(annotation),
            )
        )
        kinds = names - {"typing", "Optional", "Union", "None", "NoneType"}
        if kinds and kinds <= PLAIN_TYPES and part.parts[0].kind in (*PLAIN_TYPES, *COLLECTIONS):
            if part.parts[0].kind not in kinds | ({"int"} if "float" in kinds else set()):
                return True
    return False
