"""Examples of a type. An annotation is read as text, since many name what only a type checker imports."""

from __future__ import annotations

import ast
import enum
import inspect
import itertools
from typing import Any, Callable, Dict, List

from ..values.encode import encode, try_encode
from ..values.terms import NONE, Term, call, pair, scalar

DEEPEST = 4


def terms(*values: Any) -> List[Term]:
    return [encode(value) for value in values]


def _calls(module: str, name: str, *rows: Any) -> List[Term]:
    return [call(module, name, *terms(*row)) for row in rows]


INTEGERS = terms(2, 3, 10)
TEXTS = terms("abc", "hello world", "a")
FUNCTIONS = [
    Term("lambda", text) for text in ("lambda x: x", "lambda x: x > 1", "lambda a, b: a + b", "lambda: 1")
]
EXAMPLES = {
    "int": INTEGERS,
    "float": terms(2.5, 10.0, 0.5),
    "str": TEXTS,
    "AnyStr": TEXTS,
    "bytes": terms(b"abc", b"a"),
    "bool": terms(True, False),
    "None": [NONE],
    "Decimal": _calls("decimal", "Decimal", ["10.00"], ["2.50"]),
    "Fraction": _calls("fractions", "Fraction", [1, 2], [3, 4]),
    "date": _calls("datetime", "date", [2020, 6, 15], [2020, 7, 1]),
    "datetime": _calls("datetime", "datetime", [2020, 6, 15, 12, 30], [2020, 7, 1, 9, 0]),
    "time": _calls("datetime", "time", [12, 30]),
    "timedelta": [
        call("datetime", "timedelta", days=scalar(2)),
        call("datetime", "timedelta", seconds=scalar(90)),
    ],
    "Path": _calls("pathlib", "Path", ["docs/notes.txt"]),
    "PurePath": _calls("pathlib", "PurePath", ["docs/notes.txt"]),
    "TextIO": _calls("io", "StringIO", ["a\nb\n"], []),
    "BinaryIO": _calls("io", "BytesIO", [b"abc"], []),
    "Pattern": _calls("re", "compile", ["a"]),
    "Callable": FUNCTIONS,
}
LISTS = "list List Sequence MutableSequence Iterable Collection Reversible Sized Container".split()
DICTS = "dict Dict Mapping MutableMapping".split()
SETS = "set Set AbstractSet MutableSet frozenset FrozenSet".split()


class Examples:
    def __init__(
        self, scope: Dict[str, Any], classes: Dict[str, type], instances_of: Callable[[type], List[Term]]
    ) -> None:
        """`classes` are the project's, by name."""
        self._scope = scope
        self._classes = classes
        self._instances_of = instances_of

    def of(self, annotation: Any, depth: int = 0) -> List[Term]:
        if annotation is inspect.Parameter.empty or depth > DEEPEST:
            return []
        annotation = getattr(annotation, "__supertype__", None) or getattr(
            annotation, "__value__", annotation
        )
        text = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
        try:
            return self._of_node(ast.parse(text.replace("~", ""), mode="eval").body, depth)
        except SyntaxError:
            return []

    def _of_node(self, node: Any, depth: int) -> List[Term]:
        if isinstance(node, ast.Constant):
            return [NONE] if node.value is None else self.of(str(node.value), depth + 1)
        if isinstance(node, ast.BinOp):
            return _in_turn([self._of_node(node.left, depth), self._of_node(node.right, depth)])
        if isinstance(node, ast.Call) and node.args:
            return self._of_node(node.args[0], depth)
        inner: Any = getattr(node, "slice", None)
        inner = inner.value if type(inner).__name__ == "Index" else inner
        parts = [] if inner is None else inner.elts if isinstance(inner, ast.Tuple) else [inner]
        head = node.value if parts else node
        name = getattr(head, "attr", None) or getattr(head, "id", "")
        if name == "Literal":
            return terms(*(each.value for each in parts if isinstance(each, ast.Constant)))
        examples = [self._of_node(each, depth + 1) for each in parts if getattr(each, "value", 0) is not ...]
        if name in ("Union", "Optional"):
            return _in_turn(examples) + [NONE] * (name == "Optional")
        if name in ("Annotated", "Final"):
            return examples[0] if examples else []
        return self._of_name(name, examples, len(examples) < len(parts), depth)

    def _of_name(self, name: str, inner: List[List[Term]], is_open: bool, depth: int) -> List[Term]:
        items = [each for each in (inner[-1] if inner else []) if each != NONE][:3] or terms(1, 2, 3)
        if name in ("tuple", "Tuple") and inner and not is_open:
            rows = [
                [(each or INTEGERS)[(at + turn) % len(each or INTEGERS)] for at, each in enumerate(inner)]
                for turn in (0, 1)
            ]
            return [Term("tuple", None, tuple(row)) for row in rows]
        if name in DICTS:
            keys = inner[0] if inner and inner[0] and inner[0] != TEXTS else terms("a", "b")
            pairs = tuple(map(pair, keys[:2], itertools.cycle(items)))
            return [Term("dict", None, pairs), Term("dict", None, pairs[:1])]
        if name in (*LISTS, *SETS, "tuple", "Tuple", "Iterator"):
            kind = "set" if name in SETS else "tuple" if name.lower() == "tuple" else "list"
            found = [Term(kind, None, tuple(items)), Term(kind, None, tuple(items[:1]))]
            return [call("builtins", "iter", each) for each in found] if name == "Iterator" else found
        target = self._classes.get(name) if name not in self._scope else self._scope[name]
        if isinstance(target, enum.EnumMeta):
            return [term for term in map(try_encode, list(target)[:8]) if term]
        if isinstance(target, type) and hasattr(target, "__total__"):
            fields = {
                key: self.of(each, depth + 1) or INTEGERS for key, each in target.__annotations__.items()
            }
            return [Term("dict", None, tuple(pair(scalar(key), values[0]) for key, values in fields.items()))]
        if isinstance(target, type) and target in self._classes.values():
            return self._instances_of(target)
        if name in EXAMPLES:
            return EXAMPLES[name]
        is_alias = (
            hasattr(target, "__args__") or hasattr(target, "__supertype__") or hasattr(target, "__value__")
        )
        return self.of(target, depth + 1) if is_alias else []


def _in_turn(lists: List[List[Term]]) -> List[Term]:
    found = [term for row in itertools.zip_longest(*lists) for term in row if term]
    return sorted(found, key=lambda each: each == NONE)
