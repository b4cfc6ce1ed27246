"""Answers one request with drafts of killing tests."""

from __future__ import annotations

import contextlib
import functools
import gc
import importlib
import os
import sys
import time
import traceback
from collections import Counter
from typing import Any, Dict, Iterator, List, Tuple

from .finding.checks import Test
from .finding.hash_order import unsteady_among
from .finding.judge import Judge
from .finding.search import Search
from .inputs.capture import Recorder, Seed
from .inputs.invent import Inventor
from .inputs.pool import Pool
from .inputs.seeds import Reach, from_doc_strings, from_tests, likeliest_first, replay
from .project.catalogue import Catalogue, codes_in, real_path
from .project.sites import Site, Source
from .running.channel import Channel, note
from .running.frameworks import Case, import_file, with_tests
from .running.guard import Stopped, guard, limit_resources
from .running.processes import Work, share_out
from .running.runs import Runner
from .running.state import GlobalState
from .running.switches import Switches
from .writing.drafts import Writer

#: Shares of the time that is left once the tests are loaded.
CAPTURE_SHARE, REPLAY_SHARE = 0.18, 0.08
#: Shares of the whole budget that the proof gets, if there is anything to prove.
SMALLEST_RESERVE, LARGEST_RESERVE = 0.25, 0.65
#: What a run of one test takes, beside importing the project.
RUN_SECONDS = 0.04
RECORDING_SLOWNESS = 1.5
IMPORT_SECONDS = 3
WARMING_CALLS = 30
MOST_OTHER_DOCS = 60


class Drafting:
    def __init__(self, request: Dict[str, Any], channel: Channel) -> None:
        self._request = request
        self._channel = channel
        self._start = time.monotonic()
        self._processor_start = time.process_time()
        self._deadline = self._start + request["deadline"] / 1000 - time.time()

    def run(self, cases: List[Case]) -> None:
        request = self._request
        self._load_seconds = time.monotonic() - self._start
        # On a busy machine the proof's runs take longer too.
        self._slowness = max(1, self._load_seconds / max(0.01, time.process_time() - self._processor_start))
        self._catalogue = catalogue = self._load_sources()
        self._sources = {
            each["file"]: Source(each["file"], each["text"], catalogue) for each in request["sources"]
        }
        findings = {each["id"]: self._sites_of(each) for each in request["findings"]}
        findings = {finding: sites for finding, sites in findings.items() if sites}
        self._sites = [site for sites in findings.values() for site in sites]
        sources = list(self._sources.values())
        switches = Switches(catalogue, sources)
        runner = Runner(catalogue, GlobalState(catalogue, sources))
        guard.install(catalogue.root, catalogue.modules.values())
        # Forks then share the memory that is in use now.
        gc.freeze()
        note(f"loaded {len(cases)} tests")
        seeds = self._capture(cases)
        reaches = self._replay(seeds, runner)
        pool = Pool([*(seed for seed, _ in reaches), *seeds[:1500]])
        note(f"{len(reaches)} of {len(seeds)} calls come near")
        tended = {name for seed, reach in reaches if seed.origin for name in reach.changed_globals}
        search = Search(
            findings,
            reaches,
            Judge(runner, switches, pool, catalogue, tended),
            Inventor(catalogue, sources, pool),
        )
        search.run(request["workers"], lambda: self._deadline - self._reserve(search))
        tests = [(finding, test) for finding, found in search.tests.items() for test in found]
        note(f"found {len(tests)} tests")
        self._send(tests, Writer(request, catalogue, seeds))
        self._channel.send({"harmless": sorted(search.harmless)})
        note("done")
        # Neither the framework's report nor the project's threads are worth waiting for.
        os._exit(0)

    def _send(self, tests: List[Tuple[str, Test]], writer: Writer) -> None:
        """Two findings that have come to the same test get one draft of it, which settles both."""
        sites = {site.id: site for site in self._sites}
        suspects = [test for _, test in tests if test.uses_sets]
        unsteady = unsteady_among(suspects, self._catalogue.root, self._request["scratch"], self._share(0.35))
        twins: Dict[Any, List[Tuple[str, Test]]] = {}
        for finding, test in tests:
            if test not in unsteady:
                twins.setdefault((test.term, test.checks), []).append((finding, test))
        for group in twins.values():
            finding, first = group[0]
            kills = tuple(dict.fromkeys(mutant for _, test in group for mutant in test.kills))
            try:
                draft = writer.write(first._replace(kills=kills), sites[kills[0]])
            except Exception:
                traceback.print_exc()
            else:
                if draft:
                    self._channel.send({"draft": {**draft, "finding": finding}})

    def _load_sources(self) -> Catalogue:
        root, files = self._request["root"], [each["file"] for each in self._request["sources"]]
        loaded = {
            real_path(vars(each).get("__file__") or "")
            for each in list(sys.modules.values())
            if type(each) is type(sys)
        }
        missing = [
            file for file in files if real_path(file) not in loaded and not file.endswith("__main__.py")
        ]
        if missing:
            guard.install(root)
        for file in missing:
            # No test imports it, so it may be a script that sets to work at once.
            with contextlib.suppress(Exception, Stopped, SystemExit), guard.limited(IMPORT_SECONDS):
                import_file(file, False)
        return Catalogue(root, files)

    def _sites_of(self, finding: Dict[str, Any]) -> List[Site]:
        source = self._sources[finding["file"]]
        return (
            [Site(mutant, source, self._catalogue) for mutant in finding["mutants"]] if source.module else []
        )

    def _share(self, share: float) -> float:
        return time.monotonic() + share * (self._deadline - time.monotonic())

    def _capture(self, cases: List[Case]) -> List[Seed]:
        entries = list(dict.fromkeys(entry for site in self._sites for entry in site.callers))
        names = {name for entry in entries for name in (entry.ref.name, entry.ref.owner.name)}
        covering = set(self._request["coveringTests"])
        turns: Dict[Any, int] = Counter()

        def rank(case: Case) -> float:
            code = getattr(case.function, "__code__", None)
            is_named = code and any(names.intersection(each.co_names) for each in codes_in(code))
            remoteness = 0 if is_named else 1 if getattr(case.function, "__name__", "") in covering else 4
            turns[case.origin] += 1
            return remoteness + turns[case.origin] // 8 * 0.5

        ordered = sorted(cases, key=rank)
        recorder = Recorder(self._catalogue, entries)
        documented = [*entries, *(entry for source in self._sources.values() for entry in source.entries)][
            : len(entries) + MOST_OTHER_DOCS
        ]
        until = self._share(CAPTURE_SHARE)
        works = [
            Work(0, lambda: from_tests(ordered, recorder, until), until),
            Work(1, lambda: from_doc_strings(documented, self._catalogue, recorder), until),
        ]
        start = time.monotonic()
        found = dict(share_out(works, len(works)))
        files = len({case.origin.file for case in cases})
        self._file_seconds = (
            (time.monotonic() - start) * len(cases) / max(1, len(found[0]) * files) / RECORDING_SLOWNESS
        )
        seeds = [seed for recording in [*found[0], *found[1]] for seed in recording.seeds]
        # A call that imports a large library on first use would be cut off every time.
        for name in (name for recording in found[0] for name in recording.imported):
            with contextlib.suppress(Exception, Stopped, SystemExit), guard.limited(IMPORT_SECONDS):
                importlib.import_module(name)
        folder = os.path.basename(os.path.dirname(self._request["scratch"]))
        return likeliest_first([seed for seed in seeds if folder not in repr(seed.term)], self._sites)

    def _replay(self, seeds: List[Seed], runner: Runner) -> List[Tuple[Seed, Reach]]:
        workers, until = self._request["workers"], self._share(REPLAY_SHARE)
        for site in self._sites:
            runner.traced.setdefault(site.source.file, set()).update(
                site.caller_lines or range(len(site.source.lines))
            )

        def run(share: int) -> Iterator[Tuple[int, Reach]]:
            limit_resources(until - time.monotonic())
            runner.prepare()
            return replay(list(enumerate(seeds))[share::workers], runner, until)

        works = (Work(share, functools.partial(run, share), until) for share in range(workers))
        reaches = dict(result for _, results in share_out(works, workers) for result in results)
        # What these load or compile on first use, no fork need do again.
        for term in list({seeds[index].term.label: seeds[index].term for index in sorted(reaches)}.values())[
            :WARMING_CALLS
        ]:
            runner.run(term, traces=False)
        return [(seeds[index], reaches[index]) for index in sorted(reaches)]

    def _reserve(self, search: Search) -> float:
        budget = self._deadline - self._start
        runs = sum(1 + min(len(test.kills), 2) for tests in search.tests.values() for test in tests)
        likely = (
            3 * self._load_seconds
            + self._file_seconds
            + runs * RUN_SECONDS * self._slowness / self._request["workers"]
        )
        return min(max(likely, budget * SMALLEST_RESERVE), budget * LARGEST_RESERVE)


def main() -> None:
    channel = Channel()
    request = next(iter(channel))
    with_tests(request, Drafting(request, channel).run)
