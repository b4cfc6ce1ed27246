"""Texts near a text. They change by whole tokens, so that they still look like real input."""

from __future__ import annotations

import itertools
import re
from typing import Iterable, Iterator, List, TypeVar

from ..project.clues import Clues

MOST_TOKENS = 14
Item = TypeVar("Item")


def in_turn(groups: Iterable[Iterable[Item]]) -> Iterator[Item]:
    """The first of each, then the second of each, and so on."""
    going = [iter(group) for group in groups]
    while going:
        for group in list(going):
            found = list(itertools.islice(group, 1))
            if found:
                yield found[0]
            else:
                going.remove(group)


def tokens_of(text: str) -> List[str]:
    return re.findall(r"[^\W\d_]+|\d+|\s+|.", text)


def resized(text: str, length: int) -> str:
    """Grows or shrinks at its last letters or digits, which keeps its punctuation."""
    runs = list(re.finditer(r"[^\W_]+", text))
    missing = length - len(text)
    if runs and missing > -len(runs[-1].group()):
        end = runs[-1].end()
        return text[: end + min(missing, 0)] + text[end - 1] * max(missing, 0) + text[end:]
    return (text + "a" * missing)[:length]


def texts_near(text: str, clues: Clues) -> Iterator[str]:
    tokens = tokens_of(text)
    places = list(range(len(tokens)))
    places = (
        places if len(places) <= MOST_TOKENS else places[: MOST_TOKENS // 2] + places[-MOST_TOKENS // 2 :]
    )
    words = [at for at in places if tokens[at].isalnum()]
    marks = [at for at in places if not tokens[at].isalnum()]
    digits = [at for at in places if tokens[at].isdecimal() and len(tokens[at]) < 20]

    def put(at: int, new: str, length: int = 1) -> str:
        return "".join([*tokens[:at], new, *tokens[at + length :]])

    def with_clue(word: str) -> Iterator[str]:
        yield word
        if word.isalnum():
            yield from (put(at, word) for at in words[:4] if tokens[at].isdigit() == word.isdigit())
            yield from (word + text, text + word, f"{text} {word}")
        else:
            yield from (text + word, word + text, text + word + (tokens[words[-1]] if words else "a"))
            yield from (put(at, word) for at in marks[:3])
            yield from (put(at, word, 0) for at in places[1:4])

    numbers = [
        0,
        1,
        *(each + step for each in clues.numbers[:3] if isinstance(each, int) for step in (0, 1, -1)),
    ]
    lines = text.splitlines(keepends=True)
    return in_turn(
        [
            [
                "",
                text.upper(),
                text.lower(),
                f" {text} ",
                text.title(),
                f"{text} {text}",
                text[:1],
                f"{text}\n",
                f"{text}é",
            ],
            in_turn(map(with_clue, clues.words[:4])),
            in_turn(map(with_clue, clues.words[4:])),
            clues.samples,
            (put(at, sample) for sample in clues.samples for at in words[-1:]),
            (put(at, str(number)) for number in numbers if number >= 0 for at in digits),
            in_turn([(put(at, "", 2) for at in reversed(places)), (put(at, "") for at in reversed(places))]),
            in_turn(
                [
                    (put(at, "".join(tokens[at : at + 2]), 0) for at in marks),
                    (put(at, tokens[at] * 2) for at in marks),
                ]
            ),
            (
                put(at, new)
                for at in words
                for new in (["0" + tokens[at], "10", "a"] if at in digits else ["a", "1"])
            ),
            (
                "".join(lines[:at] + [new] + lines[at + 1 :])
                for at in range(min(len(lines), 8))
                for new in ("", lines[at] * 2)
                if len(lines) > 1
            ),
        ]
    )
