"""Makes up calls that no test makes."""

from __future__ import annotations

import inspect
import itertools
import sys
from inspect import Parameter
from typing import Dict, List, Optional, Sequence, Set, Tuple

from ..project.catalogue import Catalogue, Entry, parameters_of
from ..project.sites import Source
from ..values.encode import ref_of, try_encode
from ..values.evaluate import SPECIAL
from ..values.terms import ITSELF, MEMBER_USES, NONE, Ref, Term, on
from .annotations import EXAMPLES, INTEGERS, TEXTS, Examples
from .pool import Pool, sort_of
from .usage import LISTS, by_name, by_usage

MOST_CALLS = 14


class Inventor:
    def __init__(self, catalogue: Catalogue, sources: Sequence[Source], pool: Pool) -> None:
        self.pool = pool
        self._catalogue = catalogue
        self._sources = sources
        self._classes = {ref.name: each for ref, each in catalogue.classes.items()}
        self._values: Dict[Tuple[Ref, str], List[Term]] = {}
        self._uses: Dict[Ref, List[Term]] = {}
        self._instances: Dict[type, List[Term]] = {}

    def calls_on(self, entry: Entry) -> List[Term]:
        owner = self._catalogue.classes.get(entry.ref.owner)
        if entry.kind == "constructor" and owner:
            return self.instances_of(owner)
        if entry.ref.name.startswith("_") and entry.ref.name not in SPECIAL:
            return []
        if entry.kind not in MEMBER_USES:
            return self._filled(Term("call", entry.ref)) if entry.is_public else []
        receivers = self.instances_of(owner)[:6] if owner else []
        uses = self._filled(Term(entry.kind, entry.ref, (ITSELF,)))
        pairs = sorted(
            itertools.product(enumerate(receivers), enumerate(uses)), key=lambda each: each[0][0] + each[1][0]
        )
        return [on(receiver, use) for (_, receiver), (_, use) in pairs[:MOST_CALLS]]

    def uses_of(self, owner: Ref) -> List[Term]:
        """What can be done to an object of the class. Real uses come first."""
        if owner not in self._uses:
            self._uses[owner] = self._find_uses(owner)
        return self._uses[owner]

    def _find_uses(self, owner: Ref) -> List[Term]:
        kind = self._catalogue.classes.get(owner)
        bases = [ref_of(base) for base in kind.__mro__] if kind else []
        entries = [
            each
            for each in self._catalogue.entries
            if each.kind in ("method", "set-to") and each.ref.owner in bases
        ]
        public = [
            each for each in entries if not each.ref.name.startswith("_") or each.ref.name.endswith("item__")
        ]
        invented = [
            use for each in public[:16] for use in self._filled(Term(each.kind, each.ref, (ITSELF,)))[:1]
        ]
        return list(dict.fromkeys([*self.pool.uses_of(owner)[:12], *invented]))

    def instances_of(self, kind: type) -> List[Term]:
        if kind not in self._instances:
            # A class may take one of its own.
            self._instances[kind] = []
            family = [
                kind,
                *(each for each in self._classes.values() if each is not kind and kind in each.__mro__),
            ]
            refs = [(each, ref) for each, ref in zip(family, map(ref_of, family)) if ref]
            rows = itertools.zip_longest(*(self.pool.instances_of(ref) for _, ref in refs))
            real = [term for row in rows for term in row if term]
            usable = [
                ref for each, ref in refs if not ref.name.startswith("_") and not inspect.isabstract(each)
            ]
            invented = [term for ref in usable[:3] for term in self._filled(Term("call", ref))[:3]]
            self._instances[kind] = list(dict.fromkeys(real[:10] + invented))
        return self._instances[kind]

    def values_for(self, callee: Ref, parameter: Parameter) -> List[Term]:
        """Values of the types that the parameter takes, likeliest first."""
        key = callee, parameter.name
        if key not in self._values:
            self._values[key] = []
            self._values[key] = list(dict.fromkeys(self._find_values(callee, parameter)))
        return self._values[key]

    def _find_values(self, callee: Ref, parameter: Parameter) -> List[Term]:
        name = parameter.name
        entry = self._entry_for(callee)
        scope = entry.function.__globals__ if entry else vars(sys.modules[callee.module])
        real = self.pool.passed(callee, name)[:8]
        typed = Examples(scope, self._classes, self.instances_of).of(parameter.annotation)
        default = None if parameter.default is parameter.empty else try_encode(parameter.default)
        if default and default != NONE and (default.kind in EXAMPLES or default.label):
            typed = [*(typed or EXAMPLES.get(default.kind, [])), default]
        namesakes = [*self.pool.passed(None, name)[:8], *by_name(name)]
        if name == "other" and callee.owner in self._catalogue.classes:
            typed = typed + self.instances_of(self._catalogue.classes[callee.owner])[:6]
        takes_several = entry is not None and "isinstance" in entry.names
        if all(each == NONE for each in typed) and (takes_several or all(each == NONE for each in real)):
            definition = next(
                filter(None, (each.definition_of(entry) for each in self._sources if entry)), None
            )
            typed = (by_usage(name, definition.node, self._having) if definition else []) + typed
        sorts = {sort_of(each) for each in real + typed} - {"none"}
        fitting = [each for each in namesakes if sort_of(each) in sorts or not sorts][:5]
        return real + fitting + typed or [INTEGERS[0], TEXTS[0], LISTS[0]]

    def _entry_for(self, callee: Ref) -> Optional[Entry]:
        kind = self._catalogue.classes.get(callee) or self._catalogue.classes.get(callee.owner)
        name = "__init__" if callee in self._catalogue.classes else callee.name
        refs = [ref.member(name) for ref in map(ref_of, kind.__mro__) if ref] if kind else [callee]
        return next((entry for ref in refs for entry in self._catalogue.entries if entry.ref == ref), None)

    def _having(self, attributes: Set[str]) -> List[Term]:
        for kind in self._classes.values():
            code = getattr(kind.__init__, "__code__", None)
            if attributes <= {
                *dir(kind),
                *getattr(kind, "__annotations__", ()),
                *getattr(code, "co_names", ()),
            }:
                return self.instances_of(kind)
        return next((EXAMPLES[name] for name, known in STANDARD_ATTRIBUTES if attributes <= known), [])

    def _filled(self, term: Term) -> List[Term]:
        """The call with several sets of its required arguments."""
        columns: List[List[Tuple[Term, ...]]] = []
        for each in parameters_of(term):
            if each.default is not each.empty or each.kind is each.VAR_KEYWORD:
                continue
            kind = "keyword" if each.kind is each.KEYWORD_ONLY else "arg"
            arguments = [Term(kind, each.name, (value,)) for value in self.values_for(term.label, each)]
            if each.kind is each.VAR_POSITIONAL:
                columns.append([tuple(arguments[:2]), (), *((argument,) for argument in arguments)])
            else:
                columns.append([(argument,) for argument in arguments])
        if not all(columns):
            return []
        # Two parameters of one type get different values, so that a test can tell them apart.
        first = [
            sum(other[0][0].parts == each[0][0].parts for other in columns[:at] if other[0] and each[0])
            for at, each in enumerate(columns)
        ]
        rows = [[start + turn for start in first] for turn in range(3)]
        rows += [
            [start + turn * (at == moved) for at, start in enumerate(first)]
            for turn in range(1, 10)
            for moved in range(len(first))
        ]
        calls = (
            term.having(
                [
                    *term.parts,
                    *(part for index, each in zip(row, columns) for part in each[index % len(each)]),
                ]
            )
            for row in rows
        )
        return list(dict.fromkeys(calls))[:MOST_CALLS]


STANDARD_ATTRIBUTES = [
    ("date", {"year", "month", "day", "weekday", "isoweekday", "isoformat", "strftime", "replace"}),
    (
        "datetime",
        {
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "second",
            "tzinfo",
            "date",
            "weekday",
            "strftime",
            "replace",
        },
    ),
    ("timedelta", {"days", "seconds", "microseconds", "total_seconds"}),
    ("TextIO", {"read", "readline", "readlines", "write", "seek", "flush"}),
]
