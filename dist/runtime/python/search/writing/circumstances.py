"""The end of a test's name, which says what is special about its input."""

from __future__ import annotations

import re
from typing import Iterator, Optional

from ..finding.checks import Test
from ..inputs.vary_text import tokens_of
from ..project.sites import Site
from ..values.terms import ARGUMENTS, MEMBER_USES, NUMBERS, Term, walk
from .spelling import snake_case
from .words import MARKS, count_of, name_of, subject_of, words_for

TYPES = {"int": "an_int", "bytes": "bytes", "str": "a_string", "list": "a_list", "dict": "a_dict"}


def circumstances_of(test: Test, site: Site) -> Iterator[str]:
    real = {part.label: part.parts[0] for _, part in walk(test.seed.term) if part.kind in ARGUMENTS}
    mentioned = set(re.findall(r"\w+", " ".join(site.source.lines[site.line - 1 : site.last_line])))
    around = set(re.findall(r"\w+", " ".join(site.source.lines[max(0, site.line - 4) : site.line])))
    arguments = [(place, part) for place, part in walk(test.term) if part.kind in ARGUMENTS and part.label]
    ranked = []
    for place, part in arguments:
        before = real.get(part.label)
        is_new = test.distance > 0 and before != part.parts[0]
        rank = (
            -4 * is_new
            - 2 * (part.label in mentioned)
            - (part.label in around)
            - (part.kind == "keyword")
            + len(place) / 4
        )
        case = _case(part, before if is_new else None)
        ranked += [(rank, len(ranked), case)] if case else []
    receiver = test.term.parts[0] if test.term.kind in MEMBER_USES else None
    if receiver and receiver.kind == "after":
        step = subject_of(receiver.parts[-1])[-1]
        ranked.append((-3.5, 0, "when_repeated" if step == subject_of(test.term)[-1] else f"after_{step}"))
    if site.is_default:
        ranked.append((-9, 0, "by_default"))
    if (
        receiver
        and (receiver.kind in MEMBER_USES or receiver.kind == "call")
        and receiver.label.name[:1].islower()
    ):
        ranked.append((1, 0, f"after_{subject_of(receiver)[-1]}"))
    cases = [case for _, _, case in sorted(ranked)]
    yield from cases[:1]
    if len(cases) > 1:
        yield f"{cases[0]}_and_{re.sub('^(when|with|for)_', '', cases[1])}"
    yield from cases[1:]
    # These only tell like tests apart.
    for _, part in arguments:
        words = re.findall(r"[a-z]+|\d+", part.parts[0].label.lower()) if part.parts[0].kind == "str" else []
        yield from (f"for_{'_'.join(words[:count])}" for count in (2, 4) if words)


def _case(argument: Term, before: Optional[Term]) -> Optional[str]:
    name, term = snake_case(argument.label), argument.parts[0]
    if not name.isidentifier():
        return None
    if term.kind == "bool":
        return f"with_{name}" if term.label else f"without_{name}"
    if term.kind in NUMBERS and term.label < 0:
        return f"when_{name}_is_negative"
    if before and before.kind != term.kind and term.kind in TYPES and before.kind != "none":
        return f"when_{name}_is_{TYPES[term.kind]}"
    trait = (
        _trait(term.label, before.label if before and before.kind == "str" else "")
        if term.kind == "str"
        else None
    )
    value = name_of(term)
    if value and not (trait and before and trait.startswith("is_")):
        return f"when_{name}_is_{value}"
    if trait:
        return f"when_{name}_{trait}"
    if term.kind in ("list", "tuple", "set", "dict"):
        for item in (part for part in term.parts if before and part not in before.parts):
            is_text = item.kind == "str" and item.label
            trait = _trait(item.label, "") if is_text else None
            if trait:
                return f"when_an_item_{trait}"
            if not is_text and name_of(item) in ("empty", "zero", "none"):
                return f"when_an_item_is_{name_of(item)}"
        has_twins = len(set(term.parts)) < len(term.parts)
        return f"when_{name}_has_{'duplicates' if has_twins else count_of(len(term.parts))}"
    if (
        term.kind == "call"
        and not term.label.owner.name
        and not any(part.label for part in term.parts)
        and name != "other"
    ):
        return f"when_{name}_is_a_{snake_case(term.label.name)}"
    return f"with_{name}" if argument.kind == "keyword" else None


def _trait(text: str, before: str) -> Optional[str]:
    """What sets the text apart from the one that it was made of."""
    if text != before and text.lower() == before.lower():
        return "is_upper_case" if text.isupper() else "is_lower_case" if text.islower() else "is_capitalized"
    if not text.isascii() and before.isascii():
        return "is_not_ascii"
    if text.strip() and text != text.strip() and text.strip() == before:
        return "has_surrounding_whitespace"
    old = tokens_of(before)
    new = [token for token in tokens_of(text) if tokens_of(text).count(token) > old.count(token)]
    marks = [token for token in new if token[0] in MARKS and (before or token != " ")]
    for token in marks + [token for token in new if before and token.isalpha()]:
        word = MARKS.get(token[0]) or words_for(token)
        if word:
            return f"{'starts_with' if text.startswith(token) else 'ends_with' if text.endswith(token) else 'contains'}_{word}"
    lost = [token for token in old if token[0] in MARKS and token not in text]
    return f"has_no_{MARKS[lost[0][0]]}" if lost else None
