"""The assertions that tell two runs apart, and what each costs a reader."""

from __future__ import annotations

import math
import os
import re
from typing import Any, Dict, Iterator, List, NamedTuple, Optional, Tuple

from ..running.runs import Run, Subject
from ..values.encode import ref_of
from ..values.evaluate import evaluate
from ..values.fingerprint import fingerprint
from ..values.terms import NONE, Term, scalar, size_of, walk
from ..values.views import Path, Seen, differences, look, see

LARGEST_EXPECTED = 320
LONGEST_MESSAGE = 60
SHORT_TEXT = 40
DETAIL_COSTS = {"": 0, "in": 45, "is not": 45}
VIEW_COSTS = {"attribute": 14, "item": 30, "each": 24, "len": 60, "repr": 70, "type": 80, "str": 22}
SUBJECT_COSTS = {"result": 0, "raises": 0, "printed": 20, "warned": 10}
#: An address, or the name of something that has none.
ACCIDENTAL = re.compile(r"0x[0-9a-f]{6}|<(function|class|generator|built-in|lambda)|object at |Mock.* id=")
Outcome = Dict[Subject, Seen]


class Check(NamedTuple):
    #: `raises` too.
    subject: Subject
    path: Path
    expected: Term
    #: For `raises`, a part of the message. Otherwise how it compares, if not by `==` or truth: `is`, `is not`
    #: or `in`.
    detail: str = ""


def observe(run: Run) -> Outcome:
    if run.error is not None:
        kinds = filter(None, map(ref_of, type(run.error).__mro__))
        kind = next(ref for ref in kinds if not ref.name.startswith("_"))
        return {"raises": Seen(Term("name", kind), {("str", None): see(str(run.error))})}
    return {subject: see(value) for subject, value in run.subjects.items()}


def glance(run: Run) -> List[Any]:
    """Far cheaper than to observe, and differs whenever that would."""
    if run.error is not None:
        return [type(run.error).__name__, str(run.error)]
    return fingerprint(list(run.subjects.values()), 6, drains=True)


def is_rounded(term: Term) -> bool:
    """Whether it is a float whose last digits are an accident of arithmetic."""
    return term.kind == "float" and float(f"{term.label:.9g}") != term.label


def holds(check: Check, run: Run) -> bool:
    """As the written assertion would, except that floats must differ clearly to fail."""
    try:
        expected = evaluate(check.expected)
        if check.subject == "raises":
            return isinstance(run.error, expected) and check.detail in str(run.error)
        if run.error is not None:
            return False
        value = run.subjects[check.subject]
        if check.subject == "warned":
            return any(issubclass(each, expected) for each in value)
        for view in check.path:
            if view[0] == "type":
                return isinstance(value, expected)
            value = look(value, view)
        if is_rounded(check.expected):
            return math.isclose(value, expected, rel_tol=1e-5, abs_tol=1e-6)
        if check.detail == "in":
            return expected in value
        if check.expected.kind in ("none", "name") or check.detail:
            return (value is expected) != (check.detail == "is not")
        return bool(value) is expected if check.expected.kind == "bool" else bool(value == expected)
    except Exception:
        return False


def checks_between(original: Outcome, mutant: Outcome) -> List[Check]:
    """Cheapest first. They are only likely to fail on the mutant."""
    found = [check for check in _checks(original, mutant) if _is_writable(check.expected)]
    return sorted(found, key=cost_of)


def warning_in(outcome: Outcome) -> Optional[Check]:
    warned = outcome.get("warned")
    return Check("warned", (), warned.term.parts[0]) if warned and warned.term and warned.term.parts else None


def _checks(original: Outcome, mutant: Outcome) -> Iterator[Check]:
    if "raises" in original:
        yield from _error_checks(original["raises"], mutant.get("raises"))
        return
    warning = warning_in(original)
    if warning and warning != warning_in(mutant):
        yield warning
    for subject, seen in original.items():
        is_empty = seen.term is not None and not seen.term.label and seen.term.kind in ("none", "str")
        # That a call does not raise is best shown by what it does.
        if subject == "warned" or (subject == "printed" and is_empty and subject not in mutant):
            continue
        for path, expected in differences(seen, mutant.get(subject)):
            yield Check(subject, path, expected)
            if expected.kind == "bool":
                yield Check(subject, path, expected, "is")
            rival = _term_at(mutant.get(subject), path)
            # These serve where the whole value is too long, or holds the time of day.
            if rival == NONE:
                yield Check(subject, path, NONE, "is not")
            elif rival and expected.kind == rival.kind == "str" and len(expected.label) > SHORT_TEXT:
                yield from (
                    Check(subject, path, scalar(part), "in")
                    for part in _excerpts(expected.label, rival.label)
                )


def _term_at(seen: Optional[Seen], path: Path) -> Optional[Term]:
    for view in path:
        seen = seen and seen.views.get(view)
    return seen.term if seen else None


def _excerpts(text: str, rival: str) -> Iterator[str]:
    """Whole words around the first place, and the last, at which the two differ."""
    words, others = re.findall(r"\S+\s*", text), re.findall(r"\S+\s*", rival)
    first = len(os.path.commonprefix([words, others]))
    last = len(words) - 1 - len(os.path.commonprefix([words[::-1], others[::-1]]))
    for at in dict.fromkeys([first, last]):
        for start, end in ((at - 2, at + 2), (at - 2, at + 1)):
            part = "".join(words[max(0, start) : max(0, end)]).strip()
            if 4 < len(part) <= LONGEST_MESSAGE and part not in rival:
                yield part


def _error_checks(error: Seen, other: Optional[Seen]) -> Iterator[Check]:
    assert error.term
    if other is None or other.term != error.term:
        yield Check("raises", (), error.term)
    message, rival = (_message_of(each) for each in (error, other))
    if message != rival and not ACCIDENTAL.search(message):
        plain = [part.strip(" ,:;'=") for part in re.split(r"[^\w ,:;'=<>/%-]+", message)]
        starts = [" ".join(part.split(" ")[:count]) for part in plain for count in (12, 8, 5)]
        for part in [*starts, message]:
            if 8 <= len(part) <= LONGEST_MESSAGE and part not in rival:
                yield Check("raises", (), error.term, part)
                return


def _message_of(error: Optional[Seen]) -> str:
    term = error and error.views["str", None].term
    return term.label if term else ""


def _is_writable(expected: Term) -> bool:
    texts = [part.label for _, part in walk(expected) if part.kind == "str"]
    is_named = all(
        not part.label.name.startswith("_") for _, part in walk(expected) if part.kind in ("name", "call")
    )
    return is_named and size_of(expected) <= LARGEST_EXPECTED and not any(map(ACCIDENTAL.search, texts))


def cost_of(check: Check) -> float:
    size = size_of(check.expected)
    cost = SUBJECT_COSTS.get(check.subject, 12) + min(size, 70) * 0.15 + max(0, size - 70) * 0.9
    cost += sum(VIEW_COSTS.get(kind, 8) for kind, _ in check.path)
    cost += DETAIL_COSTS.get(check.detail, 12)
    cost += sum(60 for place, part in walk(check.expected) if place and is_rounded(part))
    # What is left as it was, or is nothing, says little.
    return cost + (20 if check.expected.kind == "none" else 0)


class Test(NamedTuple):
    term: Term
    finish: str
    checks: Tuple[Check, ...]
    #: The seed that it grew from.
    seed: Any
    #: How many changes it is from that.
    distance: int
    kills: Tuple[str, ...] = ()
    uses_sets: bool = False
