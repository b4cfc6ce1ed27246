"""Examples for a parameter with no annotation, going by what the function does with it, and by its name."""

from __future__ import annotations

import ast
import re
from typing import Any, Callable, List, Set

from ..values.terms import Term, pair, scalar
from .annotations import EXAMPLES, FUNCTIONS, INTEGERS, TEXTS, terms

LISTS = terms([1, 2, 3], ["a", "b", "c"], [[1, 2], [3, 4]])
DICTS = terms({"a": 1, "b": 2})
BY_NAME = [
    (r"^(is|has|use|allow|with|include|should|ignore|keep|skip)_|^(strict|reverse|verbose|force|enabled)$", EXAMPLES["bool"]),
    (r"e?mail", terms("ann@example.com")),
    (r"(^|_)ur[li]$", terms("https://example.com/a?b=1")),
    (r"(^|_)(path|filename)$", terms("docs/notes.txt")),
    (r"(^|_)(sep|separator|delimiter)$", terms(",", "-")),
    (r"^(f|fn|func|function|callback|pred|predicate)$", FUNCTIONS),
    (r"(^|_)(name|text|word|string|label|title|message|msg|line|prefix|suffix|s|key|code|sku)$", TEXTS),
    (r"(^|_)(n|i|count|size|index|limit|width|length|total|amount|price|qty|quantity|number|age|days|seconds)$", INTEGERS),
    (r"(^|_)(mapping|options|config|settings|headers|params)$", DICTS),
    (r"^(iterable|seq|sequence)$|[a-z]{3}s$", LISTS),
]  # fmt: skip
TEXT_METHODS = set(dir(str)) - set(dir(list))
DICT_METHODS = {"get", "items", "keys", "values", "setdefault", "update"}
CONSUMERS = {
    "len",
    "sum",
    "sorted",
    "list",
    "set",
    "tuple",
    "enumerate",
    "zip",
    "any",
    "all",
    "iter",
    "reversed",
}


def by_name(name: str) -> List[Term]:
    return next((examples for pattern, examples in BY_NAME if re.search(pattern, name)), [])


def by_usage(
    name: str, function: ast.AST, having: Callable[[Set[str]], List[Term]], depth: int = 2
) -> List[Term]:
    """`having` gives objects of the project that have all of some attributes."""

    def is_it(node: Any) -> bool:
        return isinstance(node, ast.Name) and node.id == name

    found: List[Term] = []
    keys: List[Any] = []
    attributes: Set[str] = set()
    for node in ast.walk(function):
        if isinstance(node, ast.Attribute) and is_it(node.value):
            attributes.add(node.attr)
        elif isinstance(node, ast.Subscript) and is_it(node.value):
            key: Any = node.slice.value if type(node.slice).__name__ == "Index" else node.slice
            keys.append(getattr(key, "value", None))
        elif isinstance(node, (ast.For, ast.comprehension)) and is_it(node.iter):
            items = _items_for(node.target, function, having, depth)
            found[:0] = [Term("list", None, tuple(items[:3]))] if items else LISTS
        elif isinstance(node, ast.Call):
            if is_it(getattr(node.func, "value", None)) and node.func.attr == "get" and node.args:
                keys.append(getattr(node.args[0], "value", None))
            found += _by_call(node, is_it)
        elif isinstance(node, (ast.Compare, ast.BinOp)):
            sides = [node.left, *(node.comparators if isinstance(node, ast.Compare) else [node.right])]
            constants = [
                each.value for each in sides if isinstance(each, ast.Constant) and each.value is not None
            ]
            if any(map(is_it, sides)):
                found += EXAMPLES.get(type(constants[0]).__name__, []) if constants else []
                found += INTEGERS if isinstance(node, ast.BinOp) and not constants else []
    fields = list(dict.fromkeys(key for key in keys if isinstance(key, str)))
    if fields:
        rows = [
            [pair(scalar(key), _nth(by_name(key) or INTEGERS, turn)) for key in fields] for turn in (0, 1)
        ]
        return [Term("dict", None, tuple(row)) for row in rows]
    if attributes & DICT_METHODS and attributes <= set(dir(dict)):
        return DICTS
    if attributes & TEXT_METHODS and attributes <= set(dir(str)):
        return TEXTS
    if attributes:
        return LISTS if attributes <= set(dir(list)) else having(attributes)
    return list(dict.fromkeys(found or (LISTS if keys else [])))


def _by_call(node: ast.Call, is_it: Callable[[Any], bool]) -> List[Term]:
    name = getattr(node.func, "id", "")
    if is_it(node.func):
        return FUNCTIONS
    if not any(map(is_it, node.args)):
        return []
    if name == "isinstance":
        types = [getattr(each, "attr", None) or getattr(each, "id", "") for each in ast.walk(node.args[-1])]
        known = {**EXAMPLES, "list": LISTS, "dict": DICTS, "tuple": terms((1, 2)), "set": terms({1, 2})}
        return [term for each in types for term in known.get(each, [])[:1]]
    return LISTS if name in CONSUMERS else INTEGERS if name in ("range", "abs", "round", "divmod") else []


def _items_for(
    target: ast.AST, function: ast.AST, having: Callable[[Set[str]], List[Term]], depth: int
) -> List[Term]:
    if isinstance(target, ast.Tuple):
        columns = [_items_for(each, function, having, depth) or INTEGERS for each in target.elts]
        return [Term("tuple", None, tuple(_nth(each, turn) for each in columns)) for turn in (0, 1)]
    if not isinstance(target, ast.Name) or depth == 0:
        return []
    return by_usage(target.id, function, having, depth - 1) or by_name(target.id)


def _nth(examples: List[Term], index: int) -> Term:
    return examples[index % len(examples)]
