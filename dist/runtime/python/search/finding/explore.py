"""
Tries calls on one finding's mutants, and follows those that come nearer to telling them from the original.
"""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict
from typing import Any, Callable, Dict, Iterator, List, Sequence, Set, Tuple

from ..inputs.capture import Seed
from ..inputs.steer import is_number, steered
from ..inputs.vary import Variations
from ..project.sites import Site
from ..running.runs import Run
from ..running.switches import line_of_comparison
from ..values.terms import Term, size_of
from .checks import Test, glance
from .judge import Judge

BATCH = 8
FAVOURED_SEEDS = 12
FIRST_STEERED = 12
MOST_COMPARISONS = 6
LARGEST_CALL = 420
#: Once every mutant has a test, for a better one.
EXTRA_TRIES = 25
KEPT_TESTS = 4
MOST_STOPS = 3
MOST_ENDLESS = 5
#: How many tries may bring nothing new.
PATIENCE, PATIENCE_IF_DIVERGED = 900, 1_200
EAGER_LOOKS, LATER_LOOKS = 6, 5
#: How far back in the queue a call starts, by how near it came.
DIVERGED, REACHED, ENTERED, APPROACHED, NOT_NEW = 0, 2, 4, 7, 7


class Exploration:
    def __init__(self, judge: Judge, variations: Variations, sites: Sequence[Site]) -> None:
        self._judge = judge
        self._variations = variations
        self._sites = sites
        self._file = sites[0].source.file
        self._lines = set().union(*(site.lines for site in sites))
        self._queue: List[Tuple[float, int, Iterator[Term], Seed, int]] = []
        self._tried: Set[Term] = set()
        self._features: Set[Any] = set()
        self._gaps: Dict[int, Any] = {}
        self._stops: Dict[Any, int] = defaultdict(int)
        self._looks: Dict[Any, int] = defaultdict(int)
        self._last_news = 0
        self._endless = 0
        #: The cheapest tests for each mutant.
        self.tests: Dict[str, List[Tuple[float, Test]]] = defaultdict(list)
        #: The calls that the first mutant sent another way.
        self.diverged: List[Term] = []
        #: Whether any call, even an unfair one, ended otherwise with the first mutant.
        self.has_differed = False
        self.lines_run: Set[int] = set()

    @property
    def is_exhausted(self) -> bool:
        """Whether more tries are unlikely to find more."""
        patience = PATIENCE_IF_DIVERGED if self.diverged and not self.has_differed else PATIENCE
        return not self._queue or self.tries - self._last_news > patience or self._endless >= MOST_ENDLESS

    @property
    def has_untried(self) -> bool:
        return bool(self._queue)

    @property
    def tries(self) -> int:
        return len(self._tried)

    def run(self, seeds: Sequence[Seed], tries: int, has_time: Callable[[], bool]) -> None:
        pending = [(seed.term, seed, 0) for seed in seeds]
        has_all = False
        while self.tries < tries and has_time() and (pending or not self.is_exhausted):
            if pending:
                self._try(*pending.pop(0))
            else:
                rank, order, terms, seed, distance = heapq.heappop(self._queue)
                pending = [(term, seed, distance + 1) for term in itertools.islice(terms, BATCH)]
                if pending:
                    heapq.heappush(self._queue, (rank + 1, order, terms, seed, distance))
            if not has_all and all(
                self.tests[site.id] or self._stops[site.id] >= MOST_STOPS for site in self._sites
            ):
                has_all, tries = True, min(tries, self.tries + EXTRA_TRIES)

    def _try(self, term: Term, seed: Seed, distance: int) -> None:
        if term in self._tried or (
            distance > 0 and size_of(term) > max(LARGEST_CALL, size_of(seed.term) + 20)
        ):
            return
        self._tried.add(term)
        self._judge.switches.comparisons.clear()
        original = self._judge.run(term, None, glance)
        comparisons = list(self._judge.switches.comparisons)
        self._endless += original.has_overrun
        if original.was_stopped or not original.is_set_up:
            return
        path = original.lines[self._file]
        lines = set(path)
        self.lines_run |= lines
        reached = [site for site in self._sites if not site.lines or not site.lines.isdisjoint(lines)]
        features = set(zip(path, path[1:])) | lines | self._features_of(comparisons)
        diverged = [site for site in reached if self._compare(term, original, site, seed, distance)]
        if any(not self.tests[site.id] for site in diverged):
            rank = DIVERGED
            features.add(("diverged", min(len(self.diverged), 12), self._judge.is_fair(original)))
        else:
            is_inside = not self._sites[0].user_lines.isdisjoint(lines)
            rank = REACHED if reached else ENTERED if is_inside else APPROACHED
        is_new = (distance == 0 and self.tries <= FAVOURED_SEEDS) or not features <= self._features
        self._features |= features
        self._last_news = self.tries if is_new else self._last_news
        if is_new or (reached and original.error is None):
            rank += (0 if is_new else NOT_NEW) + distance * 0.5 + size_of(term) / 80
            rank += 0 if original.error is None else 1.5 if original.is_deliberate else 4
            heapq.heappush(self._queue, (rank, self.tries, self._next_to(term, comparisons), seed, distance))

    def _compare(self, term: Term, original: Run, site: Site, seed: Seed, distance: int) -> bool:
        """Keeps the test that the call makes, if any. Returns whether the mutant took another way."""
        kept = self.tests[site.id]
        if self._stops[site.id] >= MOST_STOPS or (
            kept and self._judge.cost_of_call(term) + 4 * distance + 2 >= kept[0][0]
        ):
            return False
        mutant = self._judge.run(term, site, glance, finish=original.finish)
        self._stops[site.id] += mutant.was_stopped
        has_differed = mutant.was_stopped or self._differ(term, original, mutant)
        # A difference in private state alone is costly to look into, and seldom shows at the next try.
        self._looks[site.id, term.label] += has_differed
        is_due = (
            self._looks[site.id, term.label] <= EAGER_LOOKS
            or self._looks[site.id, term.label] % LATER_LOOKS == 0
        )
        is_plain = type(original.error) is not type(mutant.error) or type(
            original.subjects.get("result")
        ) in (str, int, float, bool, list, tuple, dict)
        test = None
        if has_differed and (is_due or is_plain) and not mutant.was_stopped and self._judge.is_fair(original):
            test = self._judge.test_for(term, site, seed, distance)
        if test:
            kept.append((self._judge.cost(test, site), test))
            kept.sort(key=lambda each: each[0])
            del kept[KEPT_TESTS:]
        shift = site.last_line - site.line - site.replacement.count("\n")
        ways = [
            [line for line in original.lines[self._file] if not site.line <= line <= site.last_line],
            [
                line + shift * (line > site.line)
                for line in mutant.lines[self._file]
                if not site.line <= line <= site.last_line - shift
            ],
        ]
        has_diverged = ways[0] != ways[1]
        if site is self._sites[0]:
            self.has_differed |= has_differed
            self.diverged += [term] * has_diverged
        return has_diverged or has_differed

    def _differ(self, term: Term, original: Run, mutant: Run) -> bool:
        """What differs between two runs of the original, as a time stamp does, does not count."""
        own, other = original.findings or [], mutant.findings or []
        if own == other or len(own) != len(other):
            return own != other
        again = self._judge.run(term, None, glance, traces=False).findings or []
        return any(first == second != third for first, second, third in zip(own, again, other))

    def _features_of(self, comparisons: List[Tuple[int, Any, Any]]) -> Set[Any]:
        features: Set[Any] = set()
        for number, left, right in comparisons:
            if is_number(left) and is_number(right):
                gap = abs(float(left) - float(right))
                features.add((number, left > right, left < right))
                if (
                    gap <= self._gaps.setdefault(number, gap) / 2
                    and line_of_comparison(number) in self._lines
                ):
                    self._gaps[number] = gap
                    features.add((number, gap))
            elif type(left) is str and type(right) is str:
                features.add((number, left == right))
        return features

    def _next_to(self, term: Term, comparisons: List[Tuple[int, Any, Any]]) -> Iterator[Term]:
        line = self._sites[0].line

        def remoteness(comparison: Tuple[int, Any, Any]) -> float:
            """What stands above a line decides whether it runs."""
            number, left, right = comparison
            above = line - line_of_comparison(number)
            gap = abs(float(left) - float(right)) if is_number(left) and is_number(right) else 0
            return (above if above >= 0 else -3 * above) + gap / (gap + 1)

        counts: Dict[int, int] = defaultdict(int)
        nearest = []
        for number, left, right in sorted(comparisons, key=remoteness):
            counts[number] += 1
            nearest += [(left, right)] * (counts[number] <= 2)
        aimed = steered(term, nearest[:MOST_COMPARISONS])
        try:
            for each in itertools.chain(
                itertools.islice(aimed, FIRST_STEERED), _mixed(self._variations.of(term), aimed)
            ):
                if each not in self._tried:
                    yield each
        except (ArithmeticError, ValueError):
            return


def _mixed(plain: Iterator[Term], aimed: Iterator[Term]) -> Iterator[Term]:
    for count, term in enumerate(plain):
        yield term
        if count % 3 == 2:
            yield from itertools.islice(aimed, 1)
    yield from aimed
