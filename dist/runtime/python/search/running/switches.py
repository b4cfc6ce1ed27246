"""Turns a mutant on and off in the loaded program."""

from __future__ import annotations
import __future__

import ast
import builtins
import contextlib
import gc
import importlib
import sys
from importlib.machinery import SourceFileLoader
from types import CodeType, FunctionType
from typing import Any, ContextManager, Dict, Iterator, List, Optional, Sequence, Tuple

from ..project.catalogue import Catalogue, codes_in, real_path
from ..project.sites import Definition, Site, Source
from .guard import Stopped, guard

MOST_COMPARISONS = 80
IMPORT_SECONDS = 1.5
WATCHER = "__mutagate_operand__"


class Swap:
    """Gives functions other code while it is entered."""

    def __init__(self, codes: List[Tuple[FunctionType, CodeType]]) -> None:
        self.codes = codes

    def __enter__(self) -> None:
        self._before = [function.__code__ for function, _ in self.codes]
        for function, code in self.codes:
            function.__code__ = code

    def __exit__(self, *_: Any) -> None:
        for (function, _), code in zip(self.codes, self._before):
            function.__code__ = code


class Reimport:
    """Puts a second import of the project in place. It serves a mutant in code that runs on import."""

    def __init__(self, modules: Dict[str, Any]) -> None:
        self.modules = modules

    def __enter__(self) -> None:
        self._before = {name: sys.modules[name] for name in self.modules}
        sys.modules.update(self.modules)

    def __exit__(self, *_: Any) -> None:
        sys.modules.update(self._before)


class Switches:
    def __init__(self, catalogue: Catalogue, sources: Sequence[Source]) -> None:
        self._catalogue = catalogue
        self._made: Dict[str, Optional[ContextManager[None]]] = {}
        self._compiled: Dict[str, CodeType] = {}
        self._functions: Dict[Tuple[str, int, str], List[FunctionType]] = {}
        #: The number and both sides of each watched comparison that has run.
        self.comparisons: List[Tuple[int, Any, Any]] = []
        self._operands: Dict[int, Any] = {}
        files = {source.file for source in sources}
        for each in gc.get_objects():
            if type(each) is FunctionType and each.__code__.co_filename in files:
                self._functions.setdefault(_key_of(each.__code__), []).append(each)
        setattr(builtins, WATCHER, self._note_operand)

    def of(self, site: Site) -> Optional[ContextManager[None]]:
        """None if the mutant can't be loaded."""
        if site.id not in self._made:
            try:
                self._made[site.id] = self._swap_for(site) or self._reimport_for(site)
            except (Exception, Stopped, SystemExit):
                self._made[site.id] = None
        return self._made[site.id]

    def watching(self, source: Source, definitions: Sequence[Definition]) -> Swap:
        """The same functions, which tell what they compare."""
        codes = []
        for definition in definitions:
            node = _Watcher().visit(
                _parse(source.lines[definition.lines[0] - 1 : definition.lines[-1]], definition)
            )
            codes += self._pair(source, definition, ast.fix_missing_locations(node)) or []
        return Swap(codes)

    def _note_operand(self, number: int, value: Any) -> Any:
        if number - 1 in self._operands and len(self.comparisons) < MOST_COMPARISONS:
            self.comparisons.append((number, self._operands[number - 1], value))
        self._operands[number] = value
        return value

    def _swap_for(self, site: Site) -> Optional[Swap]:
        definition = site.definition
        if not definition or not site.is_in_body:
            return None
        lines = site.mutated_text.split("\n")
        last = definition.lines[-1] + len(lines) - len(site.source.lines)
        codes = self._pair(site.source, definition, _parse(lines[definition.lines[0] - 1 : last], definition))
        return Swap(codes) if codes else None

    def _pair(
        self, source: Source, definition: Definition, node: ast.stmt
    ) -> Optional[List[Tuple[FunctionType, CodeType]]]:
        """None if a function's closure does not fit its new code."""
        news = list(codes_in(_compile(node, definition, source)))
        pairs = []
        for old in codes_in(_compile(definition.node, definition, source)):
            new = next((each for each in news if each.co_name == old.co_name), None)
            if new is None:
                continue
            news.remove(new)
            for function in self._functions.get(_key_of(old), []):
                if function.__code__.co_freevars != new.co_freevars:
                    return None
                pairs.append((function, new))
        return pairs

    def _reimport_for(self, site: Site) -> Reimport:
        mutated = compile(site.mutated_text, site.source.file, "exec", dont_inherit=True)
        get_code = SourceFileLoader.get_code

        def get_own_code(loader: SourceFileLoader, name: str) -> Any:
            if real_path(loader.path) == real_path(site.source.file):
                return mutated
            if loader.path not in self._compiled:
                self._compiled[loader.path] = get_code(loader, name)
            return self._compiled[loader.path]

        names = list(self._catalogue.modules)
        with _set_aside(names), guard.limited(IMPORT_SECONDS):
            SourceFileLoader.get_code = get_own_code
            try:
                return Reimport({name: importlib.import_module(name) for name in names})
            finally:
                SourceFileLoader.get_code = get_code


@contextlib.contextmanager
def _set_aside(names: List[str]) -> Iterator[None]:
    modules = {name: sys.modules.pop(name) for name in names}
    try:
        yield
    finally:
        sys.modules.update(modules)


class _Watcher(ast.NodeTransformer):
    def visit_Compare(self, node: ast.Compare) -> ast.Compare:
        self.generic_visit(node)
        if any(isinstance(each, (ast.Is, ast.IsNot)) for each in node.ops):
            return node
        first = (node.lineno * 1000 + node.col_offset) * 10
        node.left, *node.comparators = [
            ast.copy_location(
                ast.Call(ast.Name(WATCHER, ast.Load()), [ast.Constant(first + index), operand], []), operand
            )
            for index, operand in enumerate([node.left, *node.comparators])
        ]
        return node


def line_of_comparison(number: int) -> int:
    return number // 10_000


def _key_of(code: CodeType) -> Tuple[str, int, str]:
    return code.co_filename, code.co_firstlineno, code.co_name


def _parse(lines: List[str], definition: Definition) -> ast.stmt:
    """Parsing the whole file for each mutant would take longer than the search."""
    is_indented = definition.node.col_offset > 0
    head = "\n" * (definition.lines[0] - 1 - is_indented) + "if 1:\n" * is_indented
    node: Any = ast.parse(head + "\n".join(lines) + "\n").body[0]
    return node.body[0] if is_indented else node


def _compile(node: ast.stmt, definition: Definition, source: Source) -> CodeType:
    # Private names and `super()` depend on the class around them.
    for name in reversed(definition.classes):
        outer: Any = ast.parse(f"class {name}: pass").body[0]
        outer.body = [node]
        node = outer
    is_lazy = getattr(source.module, "annotations", None) is __future__.annotations
    flags = __future__.annotations.compiler_flag if is_lazy else 0
    return compile(ast.Module([node], []), source.file, "exec", flags, dont_inherit=True)
