"""Functions and values, in the words of a test's name."""

from __future__ import annotations

import re
from typing import List, Optional

from ..values.evaluate import SPECIAL
from ..values.terms import NUMBERS, Term
from .spelling import snake_case

LONGEST_WORDS = 22
MARKS = {
    " ": "space", "\n": "newline", "\t": "tab", "\r": "carriage_return", "-": "hyphen", "_": "underscore", ".": "dot",
    ",": "comma", ":": "colon", ";": "semicolon", "/": "slash", "\\": "backslash", "'": "apostrophe", '"': "quote",
    "+": "plus", "*": "star", "=": "equals_sign", "&": "ampersand", "#": "hash", "%": "percent_sign", "@": "at_sign",
    "?": "question_mark", "!": "exclamation_mark", "(": "parenthesis", "[": "bracket", "{": "brace", "|": "pipe",
    "<": "less_than_sign", ">": "greater_than_sign", "~": "tilde", "^": "caret", "$": "dollar_sign",
}  # fmt: skip
OPERATIONS = {
    "eq": "equality", "ne": "inequality", "lt": "less_than", "le": "less_or_equal", "gt": "greater_than",
    "ge": "greater_or_equal", "add": "addition", "sub": "subtraction", "mul": "multiplication", "getitem": "lookup",
    "setitem": "assignment", "delitem": "deletion", "contains": "membership", "iter": "iteration", "len": "length",
}  # fmt: skip


def subject_of(term: Term) -> List[str]:
    """The class, if any, and the function."""
    name = term.label.name
    own = OPERATIONS.get(name.strip("_"), name) if name in SPECIAL else name
    return [snake_case(each) for each in (term.label.owner.name, own) if each]


def words_for(text: str) -> Optional[str]:
    is_plain = re.fullmatch(r"[A-Za-z0-9]+([ _.-][A-Za-z0-9]+){0,2}", text) and len(text) <= LONGEST_WORDS
    return re.sub(r"\W", "_", text.lower()) if is_plain else None


def name_of(term: Term) -> Optional[str]:
    """In a word or two."""
    kind, value = term.kind, term.label
    if kind in ("none", "bool"):
        return str(value).lower()
    if kind in NUMBERS:
        text = "zero" if value == 0 else repr(int(value) if value == int(value) else value)
        return (
            text.replace("-", "minus_").replace(".", "_point_")
            if len(text) <= 7 and "e" not in text[1:2] + text[-4:-2] or value == 0
            else None
        )
    if kind in ("str", "bytes"):
        text = value if kind == "str" else value.decode("latin-1")
        return "empty" if not text else MARKS.get(text) or ("blank" if text.isspace() else words_for(text))
    if kind == "name":
        return snake_case(value.name)
    if (
        kind == "call"
        and len(term.parts) == 1
        and term.parts[0].kind == "arg"
        and not value.module == "builtins"
    ):
        return name_of(term.parts[0].parts[0])
    return "empty" if kind in ("list", "tuple", "set", "dict") and not term.parts else None


def count_of(items: int) -> str:
    return "one_item" if items == 1 else f"{items}_items"
