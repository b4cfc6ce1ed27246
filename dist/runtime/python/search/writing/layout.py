"""Breaks long lines at their brackets, as Black and Ruff do."""

from __future__ import annotations

import re
from typing import List, Tuple

TOKEN = re.compile(r"""[rb]?"(?:\\.|[^"\\])*"|[rb]?'(?:\\.|[^'\\])*'|lambda[^:]*:|.""")


def wrap(line: str, indent: str, unit: str, width: int) -> List[str]:
    if len((indent + line).expandtabs(4)) <= width:
        return [indent + line]
    pairs = [(start, commas, end) for start, commas, end in _brackets(line) if end > start + 1]
    if not pairs:
        return [indent + line]
    fitting = [each for each in pairs if len(indent) + each[0] < width]
    start, commas, end = (fitting or pairs[:1])[-1]
    head, inside, tail = line[: start + 1], line[start + 1 : end], line[end:]
    is_call = bool(re.search(r"[\w\])]$", line[:start]))
    deeper = indent + unit
    if (
        (is_call and len((deeper + inside).expandtabs(4)) <= width)
        or not commas
        and (is_call or " for " in inside)
    ):
        middle = wrap(inside, deeper, unit, width)
    else:
        items = [line[left + 1 : right].strip() for left, right in zip([start, *commas], [*commas, end])]
        middle = [each for item in items if item for each in wrap(f"{item},", deeper, unit, width)]
        if not commas and line[start] == "(":
            middle = wrap(inside, deeper, unit, width)
    return [indent + head, *middle, *wrap(tail, indent, unit, width)]


def _brackets(line: str) -> List[Tuple[int, List[int], int]]:
    """The outermost pairs, with the commas that are directly inside."""
    pairs, commas, depth, start = [], [], 0, 0
    for token in TOKEN.finditer(line):
        text, at = token.group(), token.start()
        if text in ("(", "[", "{"):
            depth += 1
            start, commas = (at, []) if depth == 1 else (start, commas)
        elif text in (")", "]", "}") and depth > 0:
            depth -= 1
            pairs += [(start, commas, at)] * (depth == 0)
        elif text == "," and depth == 1:
            commas.append(at)
    return pairs
