"""Names that state what a test shows: who, does what, and when."""

from __future__ import annotations

import re
from typing import Iterator, Tuple

from ..finding.checks import Check, Test
from ..project.sites import Site
from ..values.terms import ARGUMENTS
from .circumstances import circumstances_of
from .spelling import snake_case
from .words import count_of, name_of, subject_of

FILLERS = "a an the of to for in is be not or and must than with".split()


def titles_for(test: Test, site: Site, context: str) -> Iterator[str]:
    """
    The most telling first, without `test_`. What the `context`, a class or a file, already says is left out.
    """
    *owner, name = subject_of(test.term)
    said = snake_case(context).replace("_", "")
    subject = "_".join([each for each in owner if each.replace("_", "") not in said] + [name])
    cases = [*dict.fromkeys(circumstances_of(test, site))]
    exact, vague = _behaviours(
        next((each for each in test.checks if each.subject != "warned"), test.checks[0]), test
    )
    message = (
        re.findall(r"[a-z]+", test.checks[-1].detail.lower()) if test.checks[-1].subject == "raises" else []
    )
    if len(message) > 1:
        yield from (
            f"{subject}_reports_{'_'.join(message[:count])}"
            for count in (6, 4)
            if len(message) <= count or message[count - 1] not in FILLERS
        )
    if exact:
        yield from (f"{subject}_{exact}_{case}" for case in cases[:2])
    plain = f"{subject}_{vague}" if vague else subject
    yield from (f"{plain}_{case}" for case in cases[:2])
    if exact:
        yield f"{subject}_{exact}"
    yield from (f"{plain}_{case}" for case in cases[2:])
    yield f"{subject}_{vague or 'result'}"


def _behaviours(check: Check, test: Test) -> Tuple[str, str]:
    """With the expected value, if that is short; and without."""
    value, kind = name_of(check.expected), check.expected.kind
    if check.subject in ("raises", "warned"):
        verb = "raises" if check.subject == "raises" else "gives"
        return f"{verb}_{value}", "raises" if check.subject == "raises" else "warns"
    if check.subject == "printed":
        return "prints_nothing" if value == "empty" else "", "prints"
    labels = [
        label if view == "attribute" else name_of(label)
        for view, label in check.path
        if view == "attribute" or (view == "item" and label.kind == "str")
    ]
    field = next((snake_case(each) for each in reversed(labels) if each), None)
    if check.detail in ("in", "is not"):
        words = re.findall(r"[a-z]+", str(check.expected.label or "").lower())[:3]
        return "_".join(
            ["shows", *words]
        ) if words else "", f"sets_{field}" if field else "" if words else "returns_a_value"
    last = check.path[-1][0] if check.path else ""
    if last in ("len", "type"):
        return (
            f"gives_{check.expected.label}_{field or 'items'}" if last == "len" else f"returns_a_{value}"
        ), ""
    if check.subject != "result":
        changed = field or test.term.parts[check.subject].label
        changed = changed if isinstance(changed, str) and changed else "contents"
        return (
            f"leaves_{changed}_{value}"
            if value == "empty"
            else f"leaves_{changed}_at_{value}"
            if value
            else ""
        ), f"sets_{changed}"
    echoed = [
        part.label for part in test.term.parts if part.kind in ARGUMENTS and part.parts[0] == check.expected
    ]
    if echoed and echoed[0] and not check.path and kind != "bool" and value != "empty":
        return f"returns_{snake_case(echoed[0])}_unchanged", ""
    if field:
        if kind == "bool" and field.startswith(("is_", "has_")):
            return (
                field if value == "true" else field.replace("_", "_not_" if field[0] == "i" else "_no_", 1)
            ), field
        return (f"has_{field}_{value}" if value else ""), field
    if value == "empty":
        return (
            "yields_nothing"
            if test.finish == "list"
            else f"returns_empty_{'string' if kind == 'str' else kind}",
            "",
        )
    if test.finish == "list" and not check.path:
        return f"yields_{count_of(len(check.expected.parts))}", ""
    verb = "is" if kind == "bool" or test.term.kind == "get" else "returns"
    return (f"{verb}_{value}" if value and last != "item" else ""), ""
