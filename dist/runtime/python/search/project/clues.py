"""The values that the code around a mutant cares about."""

from __future__ import annotations

import ast
import itertools
import math
import re
from typing import Any, Dict, Iterator, List, Sequence

from ..inputs.patterns import samples_of
from .sites import Site

LONGEST_WORD = 24
MOST_MEMBERS = 14
PATTERN_SIGNS = re.compile(r"\(\?|\[.+\][+*?]|\[\^|\\[dwsb1]|^\^.|.\$$")
PATTERN_FUNCTIONS = ("compile", "match", "fullmatch", "search", "sub", "subn", "split", "findall", "finditer")


class Clues:
    """In each list, what stands nearest to the mutants comes first."""

    def __init__(self, sites: Sequence[Site]) -> None:
        self._numbers: Dict[Any, None] = {}
        self._words: Dict[str, None] = {}
        self._patterns: Dict[str, None] = {}
        site = sites[0]
        self._globals = vars(site.source.module) if site.source.module else {}
        #: The names in the mutated lines.
        self.names = {
            name
            for each in sites
            for name in re.findall(r"\w+", " ".join(each.source.lines[each.line - 1 : each.last_line]))
        }
        #: Whether the code is there to refuse values of the wrong type.
        self.checks_types = any(_checks_types(each) for each in sites)
        for each in sites:
            self._read(each.statement, each.line)
            self._read_mutated_pattern(each)
        for definition in [
            site.definition,
            *map(site.source.definition_of, site.callers[: len(site.users) + 3]),
        ]:
            if definition:
                owner = self._globals.get(definition.classes[0]) if definition.classes else None
                self._read(definition.node, site.line, owner)
        self.numbers = list(self._numbers)[:12]
        self.words = list(self._words)[:30]
        samples = itertools.zip_longest(*map(samples_of, list(self._patterns)[:8]))
        self.samples = list(dict.fromkeys(text for row in samples for text in row if text))[:60]

    def _read(self, root: ast.AST, line: int, owner: Any = None) -> None:
        nodes = list(_telling_nodes(root))
        searched = [
            each.comparators[0]
            for each in nodes
            if isinstance(each, ast.Compare) and isinstance(each.ops[0], (ast.In, ast.NotIn))
        ]
        alphabets = [
            each for each in searched if isinstance(each, ast.Constant) and isinstance(each.value, str)
        ]
        for node in sorted(nodes, key=lambda each: abs(getattr(each, "lineno", 0) - line)):
            if node in alphabets:
                self._add(list(node.value[:3]))
            elif isinstance(node, ast.Constant):
                self._add(node.value)
            elif isinstance(node, ast.Name):
                self._add(self._globals.get(node.id))
            elif isinstance(node, ast.Attribute) and isinstance(owner, type):
                self._add(
                    next((vars(base)[node.attr] for base in owner.__mro__ if node.attr in vars(base)), None)
                )
            elif isinstance(node, ast.Call) and node.args and isinstance(node.func, ast.Attribute):
                pattern = getattr(node.args[0], "value", None)
                if getattr(node.func.value, "id", "") == "re" and node.func.attr in PATTERN_FUNCTIONS:
                    self._add_pattern(pattern)

    def _read_mutated_pattern(self, site: Site) -> None:
        """A text that only one of the two patterns matches tells them apart."""
        for node in ast.walk(site.statement):
            text = (
                isinstance(node, ast.Constant)
                and node.lineno <= site.line <= (node.end_lineno or 0)
                and node.value
            )
            if isinstance(text, str) and re.search(r"[\\\[(^$+*?]", text):
                self._add_pattern(text)
                start = site.source.text.find(text, max(0, site.start - len(text)))
                if 0 <= start <= site.start and site.end <= start + len(text):
                    self._add_pattern(
                        text[: site.start - start] + site.replacement + text[site.end - start :]
                    )
        try:
            self._add_pattern(ast.literal_eval(site.replacement) if "\\" in site.replacement else None)
        except (SyntaxError, ValueError):
            pass

    def _add_pattern(self, pattern: Any) -> None:
        if isinstance(pattern, str):
            self._patterns[pattern] = None

    def _add(self, value: Any, depth: int = 2) -> None:
        kind = type(value)
        if (kind is int and abs(value) < 10**40) or (kind is float and math.isfinite(value)):
            self._numbers[value] = None
        elif kind in (str, bytes) and 0 < len(value) <= LONGEST_WORD:
            word = value if kind is str else value.decode("latin-1")
            (self._patterns if PATTERN_SIGNS.search(word) else self._words)[word] = None
        elif kind is re.Pattern:
            self._add_pattern(f"(?x){value.pattern}" if value.flags & re.VERBOSE else value.pattern)
        elif kind in (list, tuple, set, frozenset, dict) and depth > 0:
            members = sorted(value, key=repr) if kind in (set, frozenset) else value
            for member in itertools.islice(members, MOST_MEMBERS):
                self._add(member, depth - 1)


def _checks_types(site: Site) -> bool:
    around = " ".join(site.source.lines[max(0, site.line - 5) : site.last_line + 2])
    return "raise " in around and bool(re.search(r"\b(isinstance|callable|TypeError|is None)\b", around))


def _telling_nodes(root: ast.AST) -> Iterator[ast.AST]:
    """Messages, doc strings and annotations say nothing about inputs."""
    pending: List[ast.AST] = [root]
    for node in pending:
        is_prose = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if not is_prose and not isinstance(node, (ast.Raise, ast.arg, ast.JoinedStr)):
            yield node
            pending += [
                each for each in ast.iter_child_nodes(node) if each is not getattr(node, "returns", None)
            ]
