"""A term is an expression that builds a value or makes a call. It can be varied, run, and written as code."""

from __future__ import annotations

import importlib
import sys
from typing import Any, Iterable, Iterator, NamedTuple, Tuple

Place = Tuple[int, ...]


class Ref(NamedTuple):
    """Something that can be imported."""

    module: str
    path: str

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def owner(self) -> Ref:
        return Ref(self.module, self.path.rpartition(".")[0])

    def member(self, name: str) -> Ref:
        return Ref(self.module, f"{self.path}.{name}")

    def resolve(self) -> Any:
        found = sys.modules.get(self.module) or importlib.import_module(self.module)
        for name in self.path.split("."):
            found = getattr(found, name)
        return found


class Term(NamedTuple):
    """
    kind                     label        parts
    one of SCALARS           the value
    list, tuple, set                      the items
    dict                                  `pair` terms
    name                     a Ref
    lambda                   its source
    call                     a Ref        the arguments
    method, get, set-to      a Ref        the receiver, then the arguments
    arg, keyword             a parameter  the value
    after                                 an object, then calls on it, with ITSELF as their receiver
    """

    kind: str
    label: Any = None
    parts: Tuple[Term, ...] = ()

    def having(self, parts: Iterable[Term]) -> Term:
        return Term(self.kind, self.label, tuple(parts))


SCALARS = {type(None): "none", bool: "bool", int: "int", float: "float", str: "str", bytes: "bytes"}
SCALAR_KINDS = frozenset(SCALARS.values())
NUMBERS = ("int", "float")
COLLECTIONS = ("list", "tuple", "set", "dict")
MEMBER_USES = ("method", "get", "set-to")
ARGUMENTS = ("arg", "keyword")
ITSELF = Term("itself")
NONE = Term("none")


def scalar(value: Any) -> Term:
    return Term(SCALARS[type(value)], value)


def call(module: str, path: str, *values: Term, **named: Term) -> Term:
    arguments = [Term("arg", "", (value,)) for value in values]
    arguments += [Term("keyword", name, (value,)) for name, value in named.items()]
    return Term("call", Ref(module, path), tuple(arguments))


def pair(key: Term, value: Term) -> Term:
    return Term("pair", None, (key, value))


def arguments_of(term: Term) -> Tuple[Term, ...]:
    return term.parts[1:] if term.kind in MEMBER_USES else term.parts


def on(receiver: Term, use: Term) -> Term:
    """The same use of a member, on another receiver."""
    return use.having((receiver, *use.parts[1:]))


def then(receiver: Term, use: Term) -> Term:
    """The receiver, once this has been done to it."""
    earlier = receiver.parts if receiver.kind == "after" else (receiver,)
    return Term("after", None, (*earlier, on(ITSELF, use)))


def walk(term: Term, place: Place = ()) -> Iterator[Tuple[Place, Term]]:
    yield place, term
    for index, part in enumerate(term.parts):
        yield from walk(part, (*place, index))


def replace(term: Term, place: Place, new: Term) -> Term:
    if not place:
        return new
    parts = list(term.parts)
    parts[place[0]] = replace(parts[place[0]], place[1:], new)
    return term.having(parts)


def without(term: Term, index: int) -> Term:
    rest = term.parts[:index] + term.parts[index + 1 :]
    return rest[0] if term.kind == "after" and len(rest) == 1 else term.having(rest)


def size_of(term: Term) -> int:
    """About how many characters it takes to write."""
    if term.kind in SCALAR_KINDS:
        return len(repr(term.label))
    if isinstance(term.label, Ref):
        own = len(term.label.name) + 2
    else:
        own = len(term.label) + 1 if term.kind in ("keyword", "lambda") else int(term.kind != "arg")
    return own + sum(size_of(part) + 1 for part in term.parts)
