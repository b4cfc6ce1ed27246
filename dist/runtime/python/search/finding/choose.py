"""Makes a few plain tests of all that an exploration has found."""

from __future__ import annotations

import time
from typing import Iterator, List, Optional, Sequence

from ..inputs.vary_text import tokens_of
from ..project.catalogue import parameters_of
from ..project.sites import Site
from ..values.terms import (
    COLLECTIONS,
    ITSELF,
    MEMBER_USES,
    NUMBERS,
    SCALAR_KINDS,
    Ref,
    Term,
    on,
    replace,
    scalar,
    walk,
    without,
)
from .checks import Test, cost_of, glance
from .explore import Exploration
from .hash_order import uses_sets
from .judge import Judge

MOST_TESTS = 3
MOST_CHECKS = 3
MOST_NEIGHBOURS = 16
SHRINK_TRIES = 40
#: Above this a test is more puzzle than help.
HIGHEST_COST = 230
SHORT_TEXT = 24


def choose(
    found: Exploration, sites: Sequence[Site], others: Sequence[Site], judge: Judge, until: float
) -> Iterator[Test]:
    """`sites` are the mutants to kill. A test may kill `others` by the way."""
    left = list(sites)
    for _ in range(MOST_TESTS):
        test = None
        for target in [site for site in left if found.tests[site.id]]:
            if time.monotonic() > until:
                return
            test = _best_for(target, found, left, judge)
            if test:
                break
            found.tests[target.id].clear()
        if not test:
            return
        test = _with_more_checks(test, [site for site in left if found.tests[site.id]], judge)
        ran = set(judge.run(test.term, None, glance, finish=test.finish).lines[target.source.file])
        near = [site for site in others if not site.lines.isdisjoint(ran)][:MOST_NEIGHBOURS]
        kills = [
            site.id for site in [*left, *near] if time.monotonic() < until and judge.is_killed(test, site)
        ]
        left = [site for site in left if site.id not in kills]
        yield test._replace(kills=tuple(dict.fromkeys([target.id, *kills])), uses_sets=uses_sets(test, judge))


def _best_for(target: Site, found: Exploration, left: Sequence[Site], judge: Judge) -> Optional[Test]:
    rivals = [site for site in left if site is not target and found.tests[site.id]][:6]

    def victims_of(test: Test) -> List[Site]:
        return [site for site in rivals if judge.is_killed(test, site)]

    ranked = sorted(found.tests[target.id], key=lambda each: each[0] - 12 * len(victims_of(each[1])))
    for _, test in ranked:
        small = _shrink(test, target, victims_of(test), judge)
        if judge.cost(small, target) <= HIGHEST_COST and judge.is_steady(small):
            return small
    return None


def _shrink(test: Test, target: Site, victims: List[Site], judge: Judge) -> Test:
    tried = {test.term}
    while len(tried) < SHRINK_TRIES:
        for term in _simpler(test.term, test.seed.term):
            if (
                term in tried
                or len(tried) >= SHRINK_TRIES
                or judge.cost_of_call(term) >= judge.cost_of_call(test.term)
            ):
                continue
            tried.add(term)
            other = judge.test_for(term, target, test.seed, test.distance)
            if not other or (other.checks[-1].subject == "raises" and test.checks[-1].subject != "raises"):
                continue
            if judge.cost(other, target) < judge.cost(test, target) and all(
                judge.is_killed(other, site) for site in victims
            ):
                test = other
                break
        else:
            break
    return test


def _simpler(term: Term, seed: Term) -> Iterator[Term]:
    if term.kind in MEMBER_USES:
        receiver = term.parts[0]
        if receiver.kind == "after":
            yield on(without(receiver, len(receiver.parts) - 1), receiver.parts[-1])
        elif receiver.kind == "call" or receiver.kind in MEMBER_USES:
            yield receiver
    real = dict(walk(seed))
    for place, part in walk(term):
        before = real.get(place)
        if part.kind not in NUMBERS or part != before:
            yield from (
                replace(term, place, each)
                for each in _smaller(part)
                if place or isinstance(each.label, Ref) and each.kind != "name"
            )
        if before and part.kind in SCALAR_KINDS and before.kind == part.kind:
            yield replace(term, place, before)


def _smaller(term: Term) -> Iterator[Term]:
    parts = term.parts
    if term.kind == "after":
        yield parts[0]
        yield from (without(term, index) for index in range(1, len(parts)))
    elif term.kind == "call" or term.kind in MEMBER_USES:
        if term.kind in MEMBER_USES and parts[0] != ITSELF:
            yield parts[0]
        required = {each.name for each in parameters_of(term) if each.default is each.empty}
        yield from (
            without(term, at)
            for at, part in enumerate(parts)
            if part.kind == "keyword" and part.label not in required
        )
    # A short list of plain values is as easy to read as a shorter one, and says more.
    elif term.kind in COLLECTIONS and len(parts) > (
        3 if all(part.kind in SCALAR_KINDS for part in parts) else 1
    ):
        if len(parts) > 5:
            yield from (term.having(parts[: len(parts) // 2]), term.having(parts[len(parts) // 2 :]))
        yield from (without(term, index) for index in reversed(range(len(parts))))
    elif term.kind in NUMBERS and (term.label < 0 or len(repr(term.label)) > 3):
        kind = type(term.label)
        yield from (scalar(kind(each)) for each in (abs(term.label), 2, 10, float(f"{term.label:.2g}")))
    elif term.kind == "str" and len(term.label) > SHORT_TEXT:
        lines = term.label.splitlines(keepends=True)
        pieces = lines if len(lines) > 1 else [each + " " for each in term.label.split(" ")]
        if len(pieces) == 1:
            pieces = tokens_of(term.label)
        for size in sorted({len(pieces) // 2, 2, 1} - {0}, reverse=True):
            for start in reversed(range(0, len(pieces), size)):
                text = "".join(pieces[:start] + pieces[start + size :])
                yield scalar(text if term.label.endswith(" ") else text.rstrip(" "))


def _with_more_checks(test: Test, sites: Sequence[Site], judge: Judge) -> Test:
    """One more assertion on the same call is better than one more test."""
    for site in sites:
        if len(test.checks) >= MOST_CHECKS:
            break
        other = (
            None if judge.is_killed(test, site) else judge.test_for(test.term, site, test.seed, test.distance)
        )
        if other and cost_of(other.checks[-1]) < 70:
            kept = [check for check in test.checks if check.subject != "raises"]
            longer = test._replace(checks=(*kept, other.checks[-1]))
            test = longer if judge.is_steady(longer) else test
    return test
