"""Writes terms as expressions, with the statements that must come before them."""

from __future__ import annotations

import builtins
import keyword
import re
from typing import List

from ..values.evaluate import SPECIAL
from ..values.terms import ARGUMENTS, MEMBER_USES, SCALAR_KINDS, Term
from ..values.views import Path
from .imports import Imports

LONGEST_RUN = 12
LONGEST_NAME = 14


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name).lower().strip("_")


def is_operation(term: Term) -> bool:
    form = SPECIAL.get(term.label.name, ("",))[0] if term.kind == "method" else ""
    return " " in form or form[:1] in ("-", "+", "~")


class Speller:
    def __init__(self, imports: Imports, quote: str) -> None:
        self._imports = imports
        self._quote = quote
        self._variables: List[str] = []
        self.statements: List[str] = []

    def text(self, value: str | bytes) -> str:
        run = re.search(r"(.)\1{%d,}" % LONGEST_RUN, value) if isinstance(value, str) else None
        if run and isinstance(value, str):
            parts = [value[: run.start()], None, value[run.end() :]]
            repeated = f"{self.text(run.group(1))} * {len(run.group())}"
            return " + ".join(repeated if part is None else self.text(part) for part in parts if part != "")
        spelled = repr(value)
        prefix, used, inside = (
            spelled[: isinstance(value, bytes)],
            spelled[-1],
            spelled[isinstance(value, bytes) + 1 : -1],
        )
        return (
            spelled
            if used == self._quote or self._quote in inside
            else f"{prefix}{self._quote}{inside}{self._quote}"
        )

    def assign(self, wish: str, expression: str) -> str:
        """Returns the variable's name."""
        if expression in self._variables:
            return expression
        wish = wish.rpartition("_")[2] if len(wish) > LONGEST_NAME else wish
        is_taken = keyword.iskeyword(wish) or hasattr(builtins, wish) or wish in ("self", *self._imports.used)
        base = f"the_{wish}" if is_taken else wish
        choices = [base, f"other_{wish}", *(f"{wish}_{number}" for number in range(3, 99))]
        name = next(each for each in choices if each not in self._variables)
        self._variables.append(name)
        self.statements.append(f"{name} = {expression}")
        return name

    def name_for(self, term: Term) -> str:
        if term.kind in ARGUMENTS:
            value = term.parts[0]
            return term.label if len(term.label) > 2 and value.kind != "after" else self.name_for(value)
        if term.kind == "after":
            return snake_case(term.parts[1].label.owner.name)
        if term.kind == "call":
            owner = term.label.owner.name
            return (
                snake_case(owner or term.label.name) if (owner or term.label.name)[:1].isupper() else "value"
            )
        return "items" if term.kind in ("list", "set") else "value"

    def spell(self, term: Term) -> str:
        kind = term.kind
        if kind in ("str", "bytes"):
            return self.text(term.label)
        if kind in SCALAR_KINDS:
            return f"{term.label:_}" if kind == "int" and abs(term.label) >= 10**6 else repr(term.label)
        if kind == "name":
            return self._imports.spell(term.label)
        if kind == "lambda":
            return term.label
        if kind == "after":
            name = self.assign(self.name_for(term), self.spell(term.parts[0]))
            for use in term.parts[1:]:
                self.statements.append(self.call(use, [name, *map(self.spell, use.parts[1:])]))
            return name
        parts = [self.spell(part) for part in term.parts]
        if kind in ARGUMENTS:
            return parts[0]
        if kind == "call" or kind in MEMBER_USES:
            return self.call(term, parts)
        inside = ", ".join(parts)
        forms = {
            "list": f"[{inside}]",
            "tuple": f"({inside}{',' * (len(parts) == 1)})",
            "pair": ": ".join(parts),
        }
        return forms.get(kind) or ("set()" if kind == "set" and not parts else f"{{{inside}}}")

    def call(self, term: Term, parts: List[str]) -> str:
        """`parts` are already spelled."""
        name = term.label.name
        listed = [text for part, text in zip(term.parts, parts) if part.kind != "keyword"]
        named = [(part.label, text) for part, text in zip(term.parts, parts) if part.kind == "keyword"]
        listed += [
            f"{key}={text}"
            if key.isidentifier() and not keyword.iskeyword(key)
            else f"**{{{self.text(key)}: {text}}}"
            for key, text in named
        ]
        if term.kind == "call":
            return f"{self._imports.spell(term.label)}({', '.join(listed)})"
        operands = [
            _operand(part, text, is_operation(term) or part is term.parts[0])
            for part, text in zip(term.parts, parts)
        ]
        if term.kind != "method":
            return f"{operands[0]}.{name}" + "".join(f" = {text}" for text in parts[1:])
        form = SPECIAL[name][0] if name in SPECIAL else f"{{0}}.{name}({{rest}})"
        return form.format(*operands, rest=", ".join(listed[1:]), all=", ".join(listed))

    def view(self, expression: str, path: Path) -> str:
        for kind, label in path:
            if kind == "attribute":
                expression = f"{expression}.{label}"
            elif kind == "item":
                expression = f"{expression}[{self.spell(label)}]"
            elif kind == "each":
                expression = f"[{self.view('item', (label,))} for item in {expression}]"
            else:
                expression = f"{expression}.getvalue()" if kind == "getvalue" else f"{kind}({expression})"
        return expression


def _operand(part: Term, text: str, is_tight: bool) -> str:
    value = part.parts[0] if part.kind in ARGUMENTS else part
    is_loose = is_operation(value) or value.kind == "lambda" or (value.kind == "str" and " * " in text)
    return f"({text})" if is_tight and is_loose and not text.isidentifier() else text
