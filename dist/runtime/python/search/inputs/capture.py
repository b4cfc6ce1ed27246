"""Records the calls by which tests enter the project, as terms."""

from __future__ import annotations

import contextlib
import inspect
import sys
from collections import Counter
from types import FrameType, FunctionType
from typing import Any, Dict, Iterator, List, NamedTuple, Optional, Set, Tuple

from ..project.catalogue import Catalogue, Entry, parameters_of
from ..values.encode import Unwritable, encode, ref_of
from ..values.evaluate import SPECIAL
from ..values.fingerprint import fingerprint
from ..values.terms import SCALARS, Ref, Term, size_of, then
from .lambdas import RESUMABLE, lambda_for

MOST_IN_A_TEST = 40
MOST_INNER = 30
LONGEST_HISTORY = 8
LONGEST_CHAIN = 160
LARGEST_TERM = 700


class Origin(NamedTuple):
    """The test that made a call."""

    file: str
    line: int


class Seed(NamedTuple):
    term: Term
    origin: Optional[Origin] = None
    #: Whether the test made the call itself, as against the project's code on its behalf.
    is_direct: bool = False


class Recorder:
    def __init__(self, catalogue: Catalogue, wanted: List[Entry]) -> None:
        """Calls on `wanted` are recorded even when the project makes them itself."""
        self._catalogue = catalogue
        entries = [*catalogue.entries, *catalogue.fake_constructors()]
        self._entries = {id(entry.function.__code__): entry for entry in reversed(entries)}
        self._inner = {id(entry.function.__code__): MOST_INNER for entry in wanted if entry.is_public}
        self._made: Dict[int, Tuple[Any, Term]] = {}
        for module, scope in {**catalogue.test_modules, **catalogue.modules}.items():
            for name, value in vars(scope).items():
                is_own = type(value) is object or type(value).__module__ in catalogue.modules
                if is_own and not name.startswith("_") and not isinstance(value, type):
                    self._made[id(value)] = value, Term("name", Ref(module, name))
        self._starts: Dict[int, int] = {}
        self._recorded: Set[Term] = set()
        self._is_inside = False

    @contextlib.contextmanager
    def recording(self, origin: Optional[Origin]) -> Iterator[List[Seed]]:
        self._origin = origin
        self._seeds: List[Seed] = []
        self._counts: Dict[int, int] = Counter()
        self._is_inside = False
        sys.settrace(self._enter)
        try:
            yield self._seeds
        finally:
            sys.settrace(None)

    def _enter(self, frame: FrameType, _event: str, _value: Any) -> Any:
        key = id(frame.f_code)
        if key not in self._entries or (self._is_inside and not self._inner.get(key)):
            return None
        entry, term, receiver = self._entries[key], None, None
        is_start = (
            not frame.f_code.co_flags & RESUMABLE
            or self._starts.setdefault(key, frame.f_lasti) == frame.f_lasti
        )
        self._counts[key] += 1
        if is_start and self._counts[key] <= MOST_IN_A_TEST:
            with contextlib.suppress(Exception):
                term, receiver = self._read_call(entry, frame)
                self._record(entry, term, frame)
        if self._is_inside:
            return None
        self._is_inside = True
        frame.f_trace_lines = False
        before = _state_of(receiver) if term and term.kind in ("method", "set-to") else None

        def leave(_frame: FrameType, event: str, result: Any) -> Any:
            if event == "return":
                self._is_inside = False
                if term and not frame.f_code.co_flags & RESUMABLE:
                    self._note_effect(entry, term, receiver, before, result)
            return leave

        return leave

    def _record(self, entry: Entry, term: Term, frame: FrameType) -> None:
        caller = frame.f_back.f_code.co_filename if frame.f_back else ""
        is_by_test = self._catalogue.owns(caller) and self._catalogue.is_test(caller)
        is_private = (
            not entry.is_public and term.label.name.startswith("_") and term.label.name not in SPECIAL
        )
        is_special = term.label.name.endswith("__") and term.label.name not in SPECIAL
        if (
            is_special
            or (is_private and not is_by_test)
            or term in self._recorded
            or size_of(term) > LARGEST_TERM
        ):
            return
        if self._is_inside:
            self._inner[id(frame.f_code)] -= 1
        else:
            self._recorded.add(term)
        self._seeds.append(Seed(term, self._origin, not self._is_inside))

    def _note_effect(self, entry: Entry, term: Term, receiver: Any, before: Any, result: Any) -> None:
        if entry.kind == "constructor" and entry.ref.name != "__new__":
            self._made[id(receiver)] = receiver, term
        elif (
            result is receiver is not None
            and term.kind in ("get", "method")
            and term.label.name not in SPECIAL
        ):
            if size_of(term) <= LONGEST_CHAIN:
                self._made[id(receiver)] = receiver, term
        elif before is not None and _state_of(receiver) != before:
            if term.parts[0].kind == "name":
                return
            if len(term.parts[0].parts) <= LONGEST_HISTORY or term.parts[0].kind != "after":
                self._made[id(receiver)] = receiver, then(term.parts[0], term)
        if type(result) not in SCALARS and id(result) not in self._made and size_of(term) <= LARGEST_TERM:
            self._made[id(result)] = result, term

    def _read_call(self, entry: Entry, frame: FrameType) -> Tuple[Term, Any]:
        values, code = frame.f_locals, frame.f_code
        is_bound = entry.kind not in ("function", "static")
        receiver = values[code.co_varnames[0]] if is_bound and code.co_argcount else None
        if is_bound:
            is_class = entry.kind == "class" or entry.ref.name == "__new__"
            owner = ref_of(receiver if is_class else type(receiver))
            if owner is None or entry.ref.name == "__post_init__":
                raise Unwritable
            ref = owner if entry.kind == "constructor" else owner.member(entry.ref.name)
        else:
            ref = entry.ref
        if entry.kind in ("method", "get", "set-to"):
            term = Term(entry.kind, ref, (self._encode(receiver),))
        else:
            term = Term("call", ref)
        own = (
            list(inspect.signature(entry.function).parameters.values())[is_bound:]
            if entry.kind == "constructor"
            else None
        )
        return term.having([*term.parts, *self._arguments(own or parameters_of(term), values)]), receiver

    def _arguments(self, parameters: Any, values: Dict[str, Any]) -> Iterator[Term]:
        has_rest = any(each.kind is each.VAR_POSITIONAL and values[each.name] for each in parameters)
        for each in parameters:
            value = values[each.name]
            if each.kind is each.VAR_POSITIONAL:
                yield from (Term("arg", each.name, (self._encode(item),)) for item in value)
            elif each.kind is each.VAR_KEYWORD:
                yield from (Term("keyword", name, (self._encode(item),)) for name, item in value.items())
            elif each.kind is not each.KEYWORD_ONLY and (has_rest or each.default is each.empty):
                yield Term("arg", each.name, (self._encode(value),))
            elif value is not each.default:
                try:
                    yield Term(
                        "arg" if each.kind is each.POSITIONAL_ONLY else "keyword",
                        each.name,
                        (self._encode(value),),
                    )
                except Unwritable:
                    if each.default is each.empty:
                        raise

    def _encode(self, value: Any) -> Term:
        return encode(value, self._known)

    def _known(self, value: Any) -> Optional[Term]:
        if id(value) in self._made:
            return self._made[id(value)][1]
        if type(value) is FunctionType:
            return lambda_for(value.__code__)
        if type(value).__module__ == "unittest.mock":
            return None if value._mock_children else Term("call", Ref("unittest.mock", "Mock"))
        # Without a constructor of its own, it was not seen being made.
        ref = ref_of(type(value))
        is_bare = type(value).__init__ is object.__init__ and type(value).__new__ is object.__new__
        return Term("call", ref) if ref and is_bare and ref != Ref("builtins", "object") else None


def _state_of(value: Any) -> Any:
    try:
        return fingerprint(value, 3)
    except Exception:
        return None
