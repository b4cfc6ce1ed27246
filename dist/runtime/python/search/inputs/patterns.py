"""Makes texts that a regular expression matches."""

from __future__ import annotations

import re
import warnings
from typing import Any, Dict, List

# The parser has no public name in any version.
_parser: Any = getattr(re, "_parser", None) or re.sre_parse
MOST_SAMPLES = 24
_CATEGORIES = {"DIGIT": "1", "NOT_DIGIT": "a", "SPACE": " ", "NOT_SPACE": "a", "WORD": "a", "NOT_WORD": "-"}


def samples_of(pattern: str) -> List[str]:
    """The plainest match first. Each of the others takes another way at one place."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _sequence(_parser.parse(pattern), {})
    except (re.error, RecursionError, OverflowError):
        return []


def _sequence(nodes: Any, groups: Dict[int, str]) -> List[str]:
    choices = [_choices(str(kind), value, groups) or [""] for kind, value in nodes]
    plain = [each[0] for each in choices]
    texts = ["".join(plain)]
    for turn in range(1, MOST_SAMPLES):
        texts += [
            "".join([*plain[:at], each[turn], *plain[at + 1 :]])
            for at, each in enumerate(choices)
            if turn < len(each)
        ]
    return list(dict.fromkeys(texts))[:MOST_SAMPLES]


def _choices(kind: str, value: Any, groups: Dict[int, str]) -> List[str]:
    if kind == "LITERAL":
        return [chr(value)]
    if kind in ("ANY", "NOT_LITERAL"):
        return ["b" if value == ord("a") else "a"]
    if kind == "RANGE":
        return ["1", "0", "9"] if value == (ord("0"), ord("9")) else [chr(value[0]), chr(value[1])]
    if kind == "CATEGORY":
        return [_CATEGORIES.get(str(value)[len("CATEGORY_") :], "a")]
    if kind == "IN":
        members = [text for inner, each in value for text in _choices(str(inner), each, groups)]
        return [text for text in "xX5-" if text not in members] if str(value[0][0]) == "NEGATE" else members
    if kind == "BRANCH":
        branches = [_sequence(each, groups) for each in value[1]]
        return [each[0] for each in branches] + [text for each in branches for text in each[1:]]
    if kind == "SUBPATTERN":
        texts = _sequence(value[3], groups)
        groups[value[0]] = texts[0]
        return texts
    if kind.endswith("_REPEAT"):
        least, most, inner = value
        first, *others = _sequence(inner, groups)
        counts = [count for count in (least, least + 1, least + 2, most) if count <= min(most, 40)]
        return [first * count for count in counts] + [text * max(least, 1) for text in others]
    if kind == "ATOMIC_GROUP":
        return _sequence(value, groups)
    return [groups.get(value, "")] if kind == "GROUPREF" else []
