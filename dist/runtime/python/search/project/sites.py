"""Where each mutant is, and which functions show its effect."""

from __future__ import annotations

import ast
from typing import Any, Dict, Iterator, List, NamedTuple, Optional, Set, Tuple

from .catalogue import Catalogue, Entry, real_path

MOST_USERS = 12


class Definition(NamedTuple):
    """A function that is in no other function."""

    node: Any
    classes: Tuple[str, ...]
    lines: range


def _definitions(node: ast.AST, classes: Tuple[str, ...]) -> Iterator[Definition]:
    for child in ast.iter_child_nodes(node):
        if isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield Definition(child, classes, range(first_line_of(child), (child.end_lineno or 0) + 1))
        elif not isinstance(child, ast.expr):
            yield from _definitions(
                child, (*classes, child.name) if isinstance(child, ast.ClassDef) else classes
            )


def first_line_of(node: Any) -> int:
    return min(each.lineno for each in [node, *getattr(node, "decorator_list", [])])


class Source:
    def __init__(self, file: str, text: str, catalogue: Catalogue) -> None:
        self.module = catalogue.module_at(file)
        #: As its code objects spell it.
        self.file: str = getattr(self.module, "__file__", file)
        self.text = text
        self.lines = text.split("\n")
        self.tree = ast.parse(text)
        self.definitions = list(_definitions(self.tree, ()))
        self.entries = [
            entry
            for entry in catalogue.entries
            if real_path(entry.function.__code__.co_filename) == real_path(file)
        ]

    def definition_at(self, line: int) -> Optional[Definition]:
        return next((each for each in self.definitions if line in each.lines), None)

    def definition_of(self, entry: Entry) -> Optional[Definition]:
        code = entry.function.__code__
        return self.definition_at(code.co_firstlineno) if code.co_filename == self.file else None


class Site:
    def __init__(self, mutant: Dict[str, Any], source: Source, catalogue: Catalogue) -> None:
        self.id: str = mutant["id"]
        self.source = source
        self.start: int = mutant["start"]
        self.end: int = mutant["end"]
        self.replacement: str = mutant["replacement"]
        self.line = source.text.count("\n", 0, self.start) + 1
        self.last_line = self.line + source.text.count("\n", self.start, self.end)
        self.definition = source.definition_at(self.line)
        self.is_in_body = self._is_in_body()
        #: The functions that hold it, or that use the value that it is part of.
        self.users = self._find_users(catalogue)
        self.callers = catalogue.callers_of(self.users)
        if self.is_in_body and self._serves_only_the_import():
            self.is_in_body = False
            self.users = self.callers = [entry for entry in source.entries if entry.is_public][:MOST_USERS]
        self.user_lines = self._lines_of(self.users)
        self.caller_lines = self._lines_of(self.callers)
        #: A call that runs none of these can't show it. Empty if any call may.
        self.lines = (
            set(range(self.statement.lineno, self.last_line + 1)) if self.is_in_body else self.user_lines
        )
        #: Whether it is in the default value of a parameter.
        self.is_default = (
            self.definition is not None
            and self.definition.node.lineno <= self.line
            and not self._is_in_body()
        )

    @property
    def mutated_text(self) -> str:
        return self.source.text[: self.start] + self.replacement + self.source.text[self.end :]

    @property
    def statement(self) -> Any:
        """The innermost one around it."""
        found = self.definition.node if self.definition else self.source.tree
        while True:
            inner = [
                each
                for each in ast.iter_child_nodes(found)
                if isinstance(each, (ast.stmt, ast.ExceptHandler))
                and first_line_of(each) <= self.line <= (each.end_lineno or 0)
            ]
            if not inner:
                return found
            found = inner[0]

    def _is_in_body(self) -> bool:
        if not self.definition:
            return False
        first = self.definition.node.body[0]
        column = len(self.source.text[self.source.text.rfind("\n", 0, self.start) + 1 : self.start].encode())
        return (self.line, column) >= (first_line_of(first), first.col_offset)

    def _serves_only_the_import(self) -> bool:
        """As a function does that fills a table."""
        if any(entry.is_public for entry in self.callers):
            return False
        statements = [each for each in self.source.tree.body if not hasattr(each, "decorator_list")]
        return any(entry.ref.name in _read_in(each) for each in statements for entry in self.callers)

    def _find_users(self, catalogue: Catalogue) -> List[Entry]:
        entries = self.source.entries
        if self.definition:
            return [
                each for each in entries if each.function.__code__.co_firstlineno in self.definition.lines
            ]
        names = _assigned_in(self.statement)
        for statement in self.source.tree.body:
            if isinstance(statement, (ast.Assign, ast.AnnAssign)) and names & _read_in(statement):
                names |= _assigned_in(statement)
        users = [entry for name in sorted(names) for entry in catalogue.mentioning(name)]
        for node in self.source.tree.body:
            if isinstance(node, ast.ClassDef) and first_line_of(node) <= self.line <= (node.end_lineno or 0):
                own = [each for each in catalogue.entries if each.ref.owner.path == node.name]
                users += [each for each in own if each.kind == "constructor"]
        for entry in entries:
            definition = self.source.definition_of(entry)
            if definition and names & _read_in(definition.node.args):
                users.append(entry)
        return sorted(dict.fromkeys(users), key=lambda each: each not in entries)[:MOST_USERS]

    def _lines_of(self, entries: List[Entry]) -> Set[int]:
        definitions = [self.definition, *map(self.source.definition_of, entries)]
        return {line for each in definitions if each for line in each.lines}


def _assigned_in(node: ast.AST) -> Set[str]:
    return {
        each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
    }


def _read_in(node: ast.AST) -> Set[str]:
    return {
        each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Load)
    }
