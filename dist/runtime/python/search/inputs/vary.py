"""
The calls that differ from a call in one thing. Every part gets its likeliest change before any gets its
second.
"""

from __future__ import annotations

import enum
import itertools
from typing import Iterator, List, Tuple

from ..project.catalogue import parameters_of
from ..project.clues import Clues
from ..values.encode import try_encode
from ..values.terms import (
    ARGUMENTS,
    COLLECTIONS,
    ITSELF,
    MEMBER_USES,
    NUMBERS,
    Place,
    Term,
    on,
    pair,
    replace,
    scalar,
    then,
    walk,
    without,
)  # fmt: skip
from .annotations import terms
from .invent import Inventor
from .steer import successor_of
from .vary_text import in_turn, texts_near

MOST_PLACES = 40
MOST_LINKS = 20
LONGEST_LIST = 8
LONGEST_HISTORY = 6
WRONG_TYPES = terms(42, "abc", [], None)
#: A wrong value of these makes no new case, only another error.
FIXED_CALLS = ("re", "builtins.float", "unittest.mock")


class Variations:
    def __init__(self, inventor: Inventor, clues: Clues) -> None:
        self._inventor = inventor
        self._clues = clues

    def of(self, term: Term) -> Iterator[Term]:
        places = [
            (place, part) for place, part in walk(term) if part.kind not in (*ARGUMENTS, "pair", "itself")
        ]
        places = sorted(places, key=lambda each: len(each[0]))[:MOST_PLACES]
        groups = [self._at(term, place, self._near(part)) for place, part in places]
        if term.kind in MEMBER_USES:
            groups.append(self._with_more_calls(term))
        return in_turn(groups)

    @staticmethod
    def _at(term: Term, place: Place, news: Iterator[Term]) -> Iterator[Term]:
        return (replace(term, place, new) for new in news)

    def _near(self, term: Term) -> Iterator[Term]:
        kind, value = term.kind, term.label
        if kind == "bool":
            yield scalar(not value)
        elif kind in NUMBERS:
            yield from map(scalar, self._numbers_near(value))
        elif kind == "str":
            yield from map(scalar, texts_near(value, self._clues))
        elif kind == "bytes":
            texts = texts_near(value.decode("latin-1"), self._clues)
            yield from (scalar(text.encode("latin-1", "ignore")) for text in texts)
        elif kind in COLLECTIONS:
            yield from self._collections_near(term)
        elif kind == "name" and isinstance(value.resolve(), enum.Enum):
            yield from filter(None, map(try_encode, list(type(value.resolve()))[:12]))
        elif kind == "after":
            for index in reversed(range(1, len(term.parts))):
                yield without(term, index)
                yield term.having([*term.parts, term.parts[index]])
        elif kind == "call" or kind in MEMBER_USES:
            yield from in_turn([*self._arguments_near(term), self._chains_near(term)])

    def _chains_near(self, term: Term) -> Iterator[Term]:
        """The call before this one is dropped or replaced, or another comes between."""
        receiver = term.parts[0] if term.kind in MEMBER_USES else ITSELF
        if receiver == ITSELF:
            return
        links = sorted(
            self._inventor.pool.links_of(term.label.owner),
            key=lambda each: each.label.name not in self._clues.words,
        )
        if receiver.kind in MEMBER_USES:
            yield on(receiver.parts[0], term)
        for link in links[:MOST_LINKS]:
            if receiver.kind in MEMBER_USES:
                yield on(on(receiver.parts[0], link), term)
            yield on(on(receiver, link), term)

    def _numbers_near(self, value: float) -> Iterator[float]:
        kind = type(value)
        edges = [each + step for each in self._clues.numbers for step in (0, 1, -1)]
        plain = [
            0,
            1,
            value + 1,
            value - 1,
            -1,
            2,
            value * 2,
            -value,
            value * 10,
            value // 2,
            100,
            value * 1000,
        ]
        if "abs" in self._clues.names:
            plain.insert(0, -value)
        fractions = [value + 0.5, value + 0.125, 0.5, -0.5] if kind is float else []
        numbers = in_turn([plain, edges, fractions])
        return (
            round(kind(each), 9)
            for each in numbers
            if abs(each) < 1e60 and (kind is float or each == int(each))
        )

    def _collections_near(self, term: Term) -> Iterator[Term]:
        items = term.parts
        yield term.having([])
        if term.kind == "dict":
            yield from self._dicts_near(term)
            return
        if len(items) < LONGEST_LIST:
            last = items[-1] if items else scalar(1)
            yield term.having([*items, successor_of(last)])
            if term.kind != "set":
                yield term.having([*items, last])
        yield from (term.having(each) for each in (items[:1], items[::-1], items[:-1], items[1:], items[:2]))
        if term.kind != "set" and 0 < len(items) < LONGEST_LIST:
            yield from (term.having(each) for each in ([*items, items[0]], items[1:] + items[:1], items * 2))
        yield from (without(term, index) for index in range(1, min(len(items), LONGEST_LIST)))

    def _dicts_near(self, term: Term) -> Iterator[Term]:
        keys = [each.parts[0] for each in term.parts]
        values = [*(each.parts[1] for each in term.parts[:1]), scalar(True), scalar(2), scalar("a")]
        words = [scalar(word) for word in self._clues.words if word.replace("-", "_").isidentifier()]
        new_keys = [
            key for key in [*words[:6], successor_of(keys[-1]) if keys else scalar("a")] if key not in keys
        ]
        yield from in_turn(
            [
                (without(term, index) for index in range(len(keys))),
                (term.having([*term.parts, pair(key, value)]) for value in values for key in new_keys),
            ]
        )

    def _arguments_near(self, term: Term) -> Iterator[Iterator[Term]]:
        if term.label.module in FIXED_CALLS or ".".join(term.label) in FIXED_CALLS:
            return
        parameters = parameters_of(term)
        has_rest = any(each.kind is each.VAR_POSITIONAL for each in parameters)
        for parameter in sorted(parameters, key=lambda each: each.name not in self._clues.names):
            given = [
                index
                for index, part in enumerate(term.parts)
                if part.kind in ARGUMENTS and part.label == parameter.name
            ]
            is_positional = any(part.kind == "arg" and not part.label for part in term.parts)
            if parameter.kind is parameter.VAR_KEYWORD or parameter.name.startswith("_") or is_positional:
                continue
            values = self._inventor.values_for(term.label, parameter)
            if self._clues.checks_types:
                values = [*values, *WRONG_TYPES]
            if given:
                others = [replace(term, (given[-1], 0), value) for value in values]
                if parameter.kind is parameter.VAR_POSITIONAL:
                    more = successor_of(term.parts[given[-1]])
                    others[:0] = [
                        without(term, given[-1]),
                        term.having([*term.parts[: given[-1] + 1], more, *term.parts[given[-1] + 1 :]]),
                    ]
                elif parameter.default is not parameter.empty and term.parts[given[0]].kind == "keyword":
                    others.insert(0, without(term, given[0]))
                yield iter(others)
            elif parameter.kind in (parameter.KEYWORD_ONLY, parameter.POSITIONAL_OR_KEYWORD):
                default = try_encode(parameter.default)
                near = (
                    list(itertools.islice(self._near(default), 12))
                    if default and default.kind in NUMBERS
                    else []
                )
                fresh = [value for value in in_turn([values, near]) if value != default]
                yield iter(
                    [term.having([*term.parts, Term("keyword", parameter.name, (value,))]) for value in fresh]
                )
            elif has_rest and not any(part.kind == "keyword" for part in term.parts):
                yield iter(
                    [term.having([*term.parts, Term("arg", parameter.name, (value,))]) for value in values]
                )

    def _with_more_calls(self, term: Term) -> Iterator[Term]:
        """Another call before this one, or after it; or another receiver."""
        receiver = term.parts[0]
        owner = term.label.owner
        uses: List[Term] = []
        # What is done to a global object would stay for the next test.
        if receiver.kind != "name" and (receiver.kind != "after" or len(receiver.parts) <= LONGEST_HISTORY):
            uses = [on(ITSELF, term), *self._inventor.uses_of(owner)]
        arguments = _arguments_in(term)
        yield from in_turn(
            [
                (on(then(receiver, use), term) for use in uses if use.kind != "get"),
                (on(then(receiver, term), use) for use in uses[1:] if term.kind != "get"),
                (
                    on(then(receiver, term), _sharing(use, arguments))
                    for use in uses[1:]
                    if term.kind != "get"
                ),
                (on(then(receiver, _sharing(use, arguments)), term) for use in uses[1:] if use.kind != "get"),
                (
                    on(term, use)
                    for use in uses[1:]
                    if on(ITSELF, term) in self._inventor.pool.links_of(owner)
                ),
                (on(other, term) for other in self._inventor.pool.instances_of(owner)[:20]),
            ]
        )


def _arguments_in(term: Term) -> List[Tuple[str, Term]]:
    return [(part.label, part.parts[0]) for part in term.parts if part.kind in ARGUMENTS]


def _sharing(use: Term, arguments: List[Tuple[str, Term]]) -> Term:
    """Two calls meet only if they are about the same key."""
    values = dict(arguments)
    return use.having(
        part.having([values[part.label]]) if part.kind in ARGUMENTS and part.label in values else part
        for part in use.parts
    )
