"""The values that real calls have passed, and the objects that they have made."""

from __future__ import annotations

import itertools
from collections import defaultdict
from typing import Any, Dict, Iterable, List, Set

from ..values.terms import ARGUMENTS, ITSELF, MEMBER_USES, SCALAR_KINDS, Ref, Term, on, size_of, walk
from .capture import Seed

MOST_KEPT = 60
LARGEST_VALUE = 160


class Pool:
    def __init__(self, seeds: Iterable[Seed]) -> None:
        self._terms: Dict[Any, Dict[Term, None]] = defaultdict(dict)
        self._sorted: Dict[Any, List[Term]] = {}
        self.scalars: Set[Term] = set()
        for seed in seeds:
            for _, term in walk(seed.term):
                if term.kind in SCALAR_KINDS:
                    self.scalars.add(term)
                elif term.kind == "call" or term.kind in MEMBER_USES:
                    self._add_call(term)

    def _add_call(self, term: Term) -> None:
        self._add(("call", term.label), term)
        if term.kind in MEMBER_USES:
            self._add(("use", term.label.owner), on(ITSELF, term))
            receiver = term.parts[0]
            if receiver.kind in MEMBER_USES and receiver.label.owner == term.label.owner:
                self._add(("link", term.label.owner), on(ITSELF, receiver))
            if receiver != ITSELF:
                self._add(("call", term.label.owner), term.parts[0])
        for part in term.parts:
            if part.kind in ARGUMENTS and part.label:
                self._add(("value", term.label, part.label), part.parts[0])
                self._add(("value", None, part.label), part.parts[0])

    def _add(self, key: Any, term: Term) -> None:
        if len(self._terms[key]) < MOST_KEPT:
            self._terms[key][term] = None

    def _get(self, *key: Any) -> List[Term]:
        """Small ones first, and one of each sort before a second of any."""
        if key not in self._sorted:
            sorts: Dict[Any, List[Term]] = defaultdict(list)
            for term in sorted(self._terms.get(key, ()), key=lambda each: max(size_of(each), 12)):
                if size_of(term) <= LARGEST_VALUE:
                    sorts[sort_of(term)].append(term)
            self._sorted[key] = [
                term for row in itertools.zip_longest(*sorts.values()) for term in row if term
            ]
        return self._sorted[key]

    def passed(self, callee: Ref | None, parameter: str) -> List[Term]:
        """With no callee, to any parameter of that name."""
        return self._get("value", callee, parameter)

    def instances_of(self, owner: Ref) -> List[Term]:
        return self._get("call", owner)

    def links_of(self, owner: Ref) -> List[Term]:
        """The uses that give an object of the same class, and so can be chained."""
        return self._get("link", owner)

    def uses_of(self, owner: Ref) -> List[Term]:
        return self._get("use", owner)


def sort_of(term: Term) -> Any:
    """Terms of one sort can stand in for each other."""
    if term.kind == "after":
        return sort_of(term.parts[0])
    return term.label if term.kind == "call" or term.kind in MEMBER_USES else term.kind
