"""Shares the time out among the findings."""

from __future__ import annotations

import functools
import itertools
import time
from typing import Any, Callable, Dict, Iterator, List, Sequence, Set, Tuple

from ..inputs.capture import Seed
from ..inputs.invent import Inventor
from ..inputs.seeds import Reach, seeds_for
from ..inputs.vary import Variations
from ..project.clues import Clues
from ..project.sites import Site
from ..running.channel import note
from ..running.guard import limit_resources
from ..running.processes import Work, share_out
from .checks import Test
from .choose import MOST_TESTS, choose
from .explore import Exploration
from .harmless import is_harmless
from .judge import Judge

#: Every finding has a round's tries before any has the next round's.
ROUNDS = (130, 1_300, 6_000)
#: Where there are more, each gets one test before any gets a second.
FEW_FINDINGS = 10
MOST_EXPLORED = 10
SHORTEST_TURN = 0.25
CHOOSING_SECONDS = 0.3
HARMLESS, EXHAUSTED = "harmless", "exhausted"


class Search:
    def __init__(
        self,
        findings: Dict[str, List[Site]],
        reaches: Sequence[Tuple[Seed, Reach]],
        judge: Judge,
        inventor: Inventor,
    ) -> None:
        self._findings = findings
        self._reaches = reaches
        self._judge = judge
        self._inventor = inventor
        self._closed: Set[str] = set()
        self._killed: Set[str] = set()
        self.tests: Dict[str, List[Test]] = {finding: [] for finding in findings}
        self.harmless: Set[str] = set()

    def run(self, workers: int, end: Callable[[], float]) -> None:
        """`end` comes sooner as there is more to prove."""
        for tries in ROUNDS:
            for finding, results in share_out(self._turns(tries, workers, end), workers):
                for result in results:
                    if isinstance(result, Test):
                        self.tests[finding].append(result)
                        self._killed.update(result.kills)
                    else:
                        self._closed.add(finding)
                        self.harmless.update([finding] * (result == HARMLESS))
            note(f"{sum(map(bool, self.tests.values()))} findings have a test, with up to {tries} tries")

    def _open_sites(self, finding: str) -> List[Site]:
        return [site for site in self._findings[finding] if site.id not in self._killed]

    def _turns(self, tries: int, workers: int, end: Callable[[], float]) -> Iterator[Work]:
        def is_served(finding: str) -> bool:
            return len(self._open_sites(finding)) < len(self._findings[finding])

        waiting = [each for each in self._findings if each not in self._closed and self._open_sites(each)]
        waiting = [
            each
            for each in waiting
            if len(self.tests[each]) < MOST_TESTS and (tries != ROUNDS[-1] or not is_served(each))
        ]
        for index, finding in enumerate(sorted(waiting, key=is_served)):
            sites, until = self._open_sites(finding), end()
            left = until - time.monotonic()
            if left <= CHOOSING_SECONDS:
                return
            share = max(SHORTEST_TURN, 2 * left * workers / (len(waiting) - index))
            if sites:
                yield Work(
                    finding, functools.partial(self._search, finding, sites, tries, share, until), until
                )

    def _search(
        self, finding: str, sites: List[Site], tries: int, share: float, until: float
    ) -> Iterator[Any]:
        """
        The `share` is processor time, so that on a busy machine the first findings still get a whole turn.
        """
        limit_resources(share + 1)
        turn_end = time.process_time() + share

        def has_time() -> bool:
            return time.process_time() < turn_end and time.monotonic() < until - CHOOSING_SECONDS

        judge, first = self._judge, sites[0]
        explored = [
            site for site in sites[:MOST_EXPLORED] if site.source is first.source and judge.switches.of(site)
        ]
        if not explored:
            yield EXHAUSTED
            return
        source = first.source
        definitions = [*(site.definition for site in explored), *map(source.definition_of, first.callers[:6])]
        judge.runner.prepare()
        judge.runner.traced = {source.file: set().union(*(site.caller_lines for site in explored))}
        found = Exploration(judge, Variations(self._inventor, Clues(explored)), explored)
        with judge.switches.watching(source, list(filter(None, dict.fromkeys(definitions)))):
            found.run(seeds_for(explored, self._reaches, self._inventor, tries), tries, has_time)
        neighbours = [
            site
            for others in self._findings.values()
            for site in others
            if site not in sites and site.id not in self._killed and site.is_in_body and site.source is source
        ]
        neighbours.sort(key=lambda site: abs(site.line - first.line))
        is_hurried = tries == ROUNDS[0] and len(self._findings) > FEW_FINDINGS
        room = 1 if is_hurried else MOST_TESTS - len(self.tests[finding])
        has_found = all(found.tests[site.id] for site in explored)
        yield from itertools.islice(choose(found, sites, neighbours, judge, until), room)
        if explored[0] is self._findings[finding][0] and is_harmless(found, explored[0], judge):
            yield HARMLESS
        elif (found.is_exhausted and not is_hurried) or (has_found and tries != ROUNDS[0]):
            yield EXHAUSTED
