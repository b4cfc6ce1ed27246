"""Gathers real calls, and knows which lines each of them runs."""

from __future__ import annotations

import contextlib
import io
import re
import sys
import time
from collections import defaultdict
from typing import Any, Dict, FrozenSet, Iterator, List, NamedTuple, Sequence, Set, Tuple

from ..project.catalogue import Catalogue, Entry
from ..project.sites import Site
from ..running.frameworks import Case
from ..running.guard import Stopped, guard
from ..running.runs import Runner
from ..values.terms import size_of
from .capture import Recorder, Seed
from .invent import Inventor
from .vary_text import in_turn

MOST_FOR_A_CALLEE = 250
MOST_REAL = 24
MOST_INVENTED = 30
TRIES_FOR_A_SEED = 5
EXAMPLE_SECONDS = 0.1


class Reach(NamedTuple):
    #: By file.
    lines: Dict[str, FrozenSet[int]]
    changed_globals: Set[str]
    size: int


class Recording(NamedTuple):
    seeds: List[Seed]
    #: The modules that were imported on the way.
    imported: Sequence[str] = ()


def from_tests(cases: Sequence[Case], recorder: Recorder, until: float) -> Iterator[Recording]:
    for case, following in zip(cases, [*cases[1:], None]):
        if time.monotonic() >= until:
            following = None
        known = len(sys.modules)
        seeds = case.run(recorder.recording(case.origin), following)
        yield Recording(seeds, list(sys.modules)[known:])
        if following is None:
            return


def from_doc_strings(
    entries: Sequence[Entry], catalogue: Catalogue, recorder: Recorder
) -> Iterator[Recording]:
    owners = [
        each for entry in entries for each in (entry.function, catalogue.classes.get(entry.ref.owner)) if each
    ]
    for owner in dict.fromkeys(owners):
        examples = re.findall(r"^ *>>> (.*(?:\n *\.\.\. .*)*)", owner.__doc__ or "", re.MULTILINE)
        module = catalogue.modules.get(owner.__module__)
        scope = dict(vars(module)) if module and examples else {}
        with recorder.recording(None) as seeds, contextlib.redirect_stdout(io.StringIO()):
            for example in examples:
                with contextlib.suppress(Exception, Stopped, SystemExit), guard.limited(EXAMPLE_SECONDS):
                    exec(re.sub(r"\n *\.\.\. ", "\n", example), scope)
        yield Recording(seeds)


def likeliest_first(seeds: Sequence[Seed], sites: Sequence[Site]) -> List[Seed]:
    """One call on each function before a second on any, and those near the mutants before the others."""
    near = {
        name for site in sites for entry in site.callers for name in (entry.ref.name, entry.ref.owner.name)
    }
    groups: Dict[Any, List[Seed]] = defaultdict(list)
    for seed in {seed.term: seed for seed in sorted(seeds, key=lambda each: each.is_direct)}.values():
        groups[seed.term.label].append(seed)
    nearest = in_turn(group[:MOST_FOR_A_CALLEE] for callee, group in groups.items() if callee.name in near)
    others = in_turn(group[:MOST_FOR_A_CALLEE] for callee, group in groups.items() if callee.name not in near)
    return list(in_turn([nearest, nearest, others]))


def replay(seeds: Sequence[Tuple[int, Seed]], runner: Runner, until: float) -> Iterator[Tuple[int, Reach]]:
    for index, seed in seeds:
        if time.monotonic() >= until:
            return
        run = runner.run(seed.term)
        if not run.was_stopped and any(run.lines.values()):
            yield (
                index,
                Reach(
                    {file: frozenset(lines) for file, lines in run.lines.items()},
                    run.changed_globals,
                    size_of(seed.term),
                ),
            )


def seeds_for(
    sites: Sequence[Site], reaches: Sequence[Tuple[Seed, Reach]], inventor: Inventor, tries: int
) -> List[Seed]:
    site = sites[0]
    lines: Set[int] = set().union(*(each.lines for each in sites))
    ways: Dict[Any, List[Seed]] = defaultdict(list)
    for seed, reach in sorted(reaches, key=lambda each: max(each[1].size, 30) + 20 * (not each[0].is_direct)):
        ran = reach.lines.get(site.source.file, frozenset())
        remoteness = 0 if not lines or ran & lines else 1 if ran & site.user_lines else 2
        if ran & site.caller_lines or not lines:
            ways[remoteness, seed.term.label, ran & (site.user_lines or ran)].append(seed)
    # Calls that take different ways through the function teach more than many that take one.
    names = {entry.ref.name for entry in site.users}
    keys = sorted(ways, key=lambda key: key[1].name not in names)
    tiers = [list(in_turn(ways[key] for key in keys if key[0] == tier)) for tier in range(3)]
    real = (tiers[0][: MOST_REAL - 6] + tiers[1][:12] + tiers[2][:8])[:MOST_REAL]
    invented = list(in_turn(inventor.calls_on(entry) for entry in site.callers))
    spare = tiers[0][MOST_REAL - 6 : tries // TRIES_FOR_A_SEED]
    return [*real, *map(Seed, invented[: 6 if len(tiers[0]) >= 6 else MOST_INVENTED]), *spare]
