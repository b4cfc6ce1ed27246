"""Finds the term that builds a value again."""

from __future__ import annotations

import ast
import collections
import dataclasses
import enum
import inspect
import math
import re
import sys
import types
from typing import Any, Callable, Optional

from .terms import SCALARS, Ref, Term, call, pair, scalar

LONGEST_TEXT = 600
MOST_ITEMS = 40
DEEPEST = 6
PUBLIC_MODULES = {
    "_io": "io",
    "_operator": "operator",
    "_functools": "functools",
    "pathlib._local": "pathlib",
}
#: Their `repr` is a call with plain arguments.
SELF_DESCRIBING = (
    "decimal",
    "fractions",
    "uuid",
    "ipaddress",
    "itertools",
    "builtins",
    "pathlib",
    "datetime",
)


class Unwritable(Exception):
    """No test could spell this value."""


def ref_of(value: Any) -> Optional[Ref]:
    """For a class or a function."""
    module = getattr(value, "__module__", None) or getattr(
        getattr(value, "__objclass__", None), "__module__", None
    )
    path = getattr(value, "__qualname__", None)
    if not isinstance(path, str) or module not in sys.modules or "<" in path:
        return None
    ref = Ref(PUBLIC_MODULES.get(module, module), path)
    try:
        return ref if ref.resolve() is value else None
    except (AttributeError, ImportError):
        return None


def encode(value: Any, known: Callable[[Any], Optional[Term]] = lambda _: None, depth: int = 0) -> Term:
    """`known` has the terms of the objects that were seen being made."""
    kind = type(value)
    if kind in SCALARS:
        if kind is float and not math.isfinite(value):
            return call("builtins", "float", scalar(str(value)))
        if (kind in (str, bytes) and len(value) > LONGEST_TEXT) or (kind is int and value.bit_length() > 400):
            raise Unwritable
        return scalar(value)
    if depth > DEEPEST:
        raise Unwritable

    def inner(item: Any) -> Term:
        return encode(item, known, depth + 1)

    if kind in (list, tuple, set, frozenset, dict):
        if len(value) > MOST_ITEMS:
            raise Unwritable
        if kind is dict:
            return Term("dict", None, tuple(pair(inner(key), inner(item)) for key, item in value.items()))
        if kind in (list, tuple):
            return Term(kind.__name__, None, tuple(map(inner, value)))
        members = Term("set", None, tuple(sorted(map(inner, value), key=repr)))
        return members if kind is set else call("builtins", "frozenset", members)
    term = (
        _named(value)
        or known(value)
        or _standard(value, inner)
        or _by_fields(value, inner)
        or _by_repr(value)
    )
    if term is None:
        raise Unwritable
    return term


def try_encode(value: Any) -> Optional[Term]:
    try:
        return encode(value)
    except Exception:
        return None


def _named(value: Any) -> Optional[Term]:
    if isinstance(value, enum.Enum):
        owner = ref_of(type(value))
        return (
            Term("name", owner.member(value.name))
            if owner and value.name in type(value).__members__
            else None
        )
    ref = ref_of(value) if isinstance(value, type) or inspect.isroutine(value) else None
    return ref and Term("name", ref)


def _standard(value: Any, inner: Callable[[Any], Term]) -> Optional[Term]:
    kind = type(value)
    module, name = PUBLIC_MODULES.get(kind.__module__, kind.__module__), kind.__name__
    if kind in (collections.OrderedDict, collections.Counter):
        return call(module, name, inner(dict(value)))
    if kind is collections.defaultdict:
        return call(module, name, inner(value.default_factory), inner(dict(value)))
    if kind is collections.deque and value.maxlen is None:
        return call(module, name, inner(list(value)))
    if kind is bytearray:
        return call(module, name, inner(bytes(value)))
    if kind is complex:
        return call(module, name, inner(value.real), inner(value.imag))
    if kind is types.SimpleNamespace:
        return call("types", name, **{key: inner(item) for key, item in vars(value).items()})
    if kind is re.Pattern and not value.flags & ~re.UNICODE:
        return call("re", "compile", inner(value.pattern))
    if module == "io" and name in ("StringIO", "BytesIO"):
        return call(module, name, *([inner(value.getvalue())] if value.getvalue() else []))
    if module == "pathlib":
        if value.is_absolute() and not name.startswith("Pure"):
            raise Unwritable
        return call(module, name if name.startswith("Pure") else "Path", inner(value.as_posix()))
    if module == "builtins" and re.fullmatch(r"(list|tuple|range|str|str_ascii)_iterator", name):
        return call(module, "iter", inner(value.__reduce__()[1][0]))
    if module == "builtins" and isinstance(value, Exception):
        return call(module, name, *map(inner, value.args))
    return None


def _by_fields(value: Any, inner: Callable[[Any], Term]) -> Optional[Term]:
    kind = type(value)
    is_record = (
        dataclasses.is_dataclass(kind) or hasattr(kind, "__attrs_attrs__") or hasattr(kind, "model_fields")
    )
    ref = ref_of(kind) if is_record or (isinstance(value, tuple) and hasattr(kind, "_fields")) else None
    if ref is None:
        return None
    fields = {}
    for name, parameter in inspect.signature(kind).parameters.items():
        if not hasattr(value, name):
            return None
        item = getattr(value, name)
        is_fresh = repr(parameter.default) == "<factory>" and not item
        if not is_fresh and not (type(item) is type(parameter.default) and item == parameter.default):
            fields[name] = inner(item)
    return Term("call", ref, tuple(Term("keyword", name, (term,)) for name, term in fields.items()))


def _by_repr(value: Any) -> Optional[Term]:
    """Reads `Version('1.2')`, and runs nothing."""
    kind = type(value)
    ref = ref_of(kind)
    is_comparable = kind.__eq__ is not object.__eq__ or kind.__module__ in SELF_DESCRIBING
    if ref is None or not is_comparable or kind.__repr__ is object.__repr__:
        return None
    try:
        node = ast.parse(repr(value)[:LONGEST_TEXT].strip("<>"), mode="eval").body
        term = _read(node, ref.module)
    except (SyntaxError, ValueError, AttributeError):
        return None
    return term if term.kind == "name" or term.label == ref else None


def _read(node: ast.expr, module: str) -> Term:
    if isinstance(node, ast.Call):
        target = _read(node.func, module).label
        named = {keyword.arg or "": _read(keyword.value, module) for keyword in node.keywords}
        return call(*target, *(_read(each, module) for each in node.args), **named)
    if isinstance(node, (ast.Name, ast.Attribute)):
        names = []
        while isinstance(node, ast.Attribute):
            names.insert(0, node.attr)
            node = node.value
        first = node.id
        ref = Ref(module, ".".join(names if first == module and names else [first, *names]))
        ref.resolve()
        return Term("name", ref)
    return encode(ast.literal_eval(node))
