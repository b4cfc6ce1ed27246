"""Names that state what a test shows: who, does what, and when."""

from __future__ import annotations

import re
from typing import Iterator, List, Optional, Tuple

from ..finding.checks import Check, Test
from ..inputs.vary_text import tokens_of
from ..project.sites import Site
from ..values.evaluate import SPECIAL
from ..values.terms import ARGUMENTS, MEMBER_USES, NUMBERS, Term, walk
from .spelling import snake_case

LONGEST_WORDS = 22
FILLERS = "a an the of to for in is be not or and must than with".split()
TYPES = {"int": "an_int", "bytes": "bytes", "str": "a_string", "list": "a_list", "dict": "a_dict"}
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


def titles_for(test: Test, site: Site, context: str) -> Iterator[str]:
    """The most telling first, without `test_`. What the `context`, a class or a file, already says is left out."""
    *owner, name = subject_of(test.term)
    said = snake_case(context).replace("_", "")
    subject = "_".join([each for each in owner if each.replace("_", "") not in said] + [name])
    cases = [*dict.fromkeys(_circumstances(test, site))]
    exact, vague = _behaviours(next((each for each in test.checks if each.subject != "warned"), test.checks[0]), test)
    message = re.findall(r"[a-z]+", test.checks[-1].detail.lower()) if test.checks[-1].subject == "raises" else []
    if len(message) > 1:
        yield from (f"{subject}_reports_{'_'.join(message[:count])}" for count in (6, 4) if len(message) <= count or message[count - 1] not in FILLERS)
    if exact:
        yield from (f"{subject}_{exact}_{case}" for case in cases[:2])
    plain = f"{subject}_{vague}" if vague else subject
    yield from (f"{plain}_{case}" for case in cases[:2])
    if exact:
        yield f"{subject}_{exact}"
    yield from (f"{plain}_{case}" for case in cases[2:])
    yield f"{subject}_{vague or 'result'}"


def _words(text: str) -> Optional[str]:
    is_plain = re.fullmatch(r"[A-Za-z0-9]+([ _.-][A-Za-z0-9]+){0,2}", text) and len(text) <= LONGEST_WORDS
    return re.sub(r"\W", "_", text.lower()) if is_plain else None


def _value(term: Term) -> Optional[str]:
    """In a word or two."""
    kind, value = term.kind, term.label
    if kind in ("none", "bool"):
        return str(value).lower()
    if kind in NUMBERS:
        text = "zero" if value == 0 else repr(int(value) if value == int(value) else value)
        return text.replace("-", "minus_").replace(".", "_point_") if len(text) <= 7 and "e" not in text[1:2] + text[-4:-2] or value == 0 else None
    if kind in ("str", "bytes"):
        text = value if kind == "str" else value.decode("latin-1")
        return "empty" if not text else MARKS.get(text) or ("blank" if text.isspace() else _words(text))
    if kind == "name":
        return snake_case(value.name)
    if kind == "call" and len(term.parts) == 1 and term.parts[0].kind == "arg" and not value.module == "builtins":
        return _value(term.parts[0].parts[0])
    return "empty" if kind in ("list", "tuple", "set", "dict") and not term.parts else None


def _behaviours(check: Check, test: Test) -> Tuple[str, str]:
    """With the expected value, if that is short; and without."""
    value, kind = _value(check.expected), check.expected.kind
    if check.subject in ("raises", "warned"):
        verb = "raises" if check.subject == "raises" else "gives"
        return f"{verb}_{value}", "raises" if check.subject == "raises" else "warns"
    if check.subject == "printed":
        return "prints_nothing" if value == "empty" else "", "prints"
    labels = [label if view == "attribute" else _value(label) for view, label in check.path if view == "attribute" or (view == "item" and label.kind == "str")]
    field = next((snake_case(each) for each in reversed(labels) if each), None)
    if check.detail in ("in", "is not"):
        words = re.findall(r"[a-z]+", str(check.expected.label or "").lower())[:3]
        return "_".join(["shows", *words]) if words else "", f"sets_{field}" if field else "" if words else "returns_a_value"
    last = check.path[-1][0] if check.path else ""
    if last in ("len", "type"):
        return (f"gives_{check.expected.label}_{field or 'items'}" if last == "len" else f"returns_a_{value}"), ""
    if check.subject != "result":
        changed = field or test.term.parts[check.subject].label  # type: ignore[index]
        changed = changed if isinstance(changed, str) and changed else "contents"
        return (f"leaves_{changed}_{value}" if value == "empty" else f"leaves_{changed}_at_{value}" if value else ""), f"sets_{changed}"
    echoed = [part.label for part in test.term.parts if part.kind in ARGUMENTS and part.parts[0] == check.expected]
    if echoed and echoed[0] and not check.path and kind != "bool" and value != "empty":
        return f"returns_{snake_case(echoed[0])}_unchanged", ""
    if field:
        if kind == "bool" and field.startswith(("is_", "has_")):
            return (field if value == "true" else field.replace("_", "_not_" if field[0] == "i" else "_no_", 1)), field
        return (f"has_{field}_{value}" if value else ""), field
    if value == "empty":
        return "yields_nothing" if test.finish == "list" else f"returns_empty_{'string' if kind == 'str' else kind}", ""
    if test.finish == "list" and not check.path:
        return f"yields_{_count(len(check.expected.parts))}", ""
    verb = "is" if kind == "bool" or test.term.kind == "get" else "returns"
    return (f"{verb}_{value}" if value and last != "item" else ""), ""


def _count(items: int) -> str:
    return "one_item" if items == 1 else f"{items}_items"


def _circumstances(test: Test, site: Site) -> Iterator[str]:
    real = {part.label: part.parts[0] for _, part in walk(test.seed.term) if part.kind in ARGUMENTS}
    mentioned = set(re.findall(r"\w+", " ".join(site.source.lines[site.line - 1 : site.last_line])))
    around = set(re.findall(r"\w+", " ".join(site.source.lines[max(0, site.line - 4) : site.line])))
    arguments = [(place, part) for place, part in walk(test.term) if part.kind in ARGUMENTS and part.label]
    ranked = []
    for place, part in arguments:
        before = real.get(part.label)
        is_new = test.distance > 0 and before != part.parts[0]
        rank = -4 * is_new - 2 * (part.label in mentioned) - (part.label in around) - (part.kind == "keyword") + len(place) / 4
        case = _case(part, before if is_new else None)
        ranked += [(rank, len(ranked), case)] if case else []
    receiver = test.term.parts[0] if test.term.kind in MEMBER_USES else None
    if receiver and receiver.kind == "after":
        step = subject_of(receiver.parts[-1])[-1]
        ranked.append((-3.5, 0, "when_repeated" if step == subject_of(test.term)[-1] else f"after_{step}"))
    if site.is_default:
        ranked.append((-9, 0, "by_default"))
    if receiver and (receiver.kind in MEMBER_USES or receiver.kind == "call") and receiver.label.name[:1].islower():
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
    trait = _trait(term.label, before.label if before and before.kind == "str" else "") if term.kind == "str" else None
    value = _value(term)
    if value and not (trait and before and trait.startswith("is_")):
        return f"when_{name}_is_{value}"
    if trait:
        return f"when_{name}_{trait}"
    if term.kind in ("list", "tuple", "set", "dict"):
        has_twins = len(set(term.parts)) < len(term.parts)
        return f"when_{name}_has_{'duplicates' if has_twins else _count(len(term.parts))}"
    if term.kind == "call" and not term.label.owner.name and not any(part.label for part in term.parts) and name != "other":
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
    marks = [token for token in new if token[0] in MARKS and (before or not token.isspace())]
    for token in marks + [token for token in new if before and token.isalpha()]:
        word = MARKS.get(token[0]) or _words(token)
        if word:
            return f"{'starts_with' if text.startswith(token) else 'ends_with' if text.endswith(token) else 'contains'}_{word}"
    lost = [token for token in old if token[0] in MARKS and token not in text]
    return f"has_no_{MARKS[lost[0][0]]}" if lost else None
