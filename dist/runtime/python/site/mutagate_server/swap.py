"""Gives functions that are already defined the code that they would have had with another text."""

from __future__ import annotations

import __future__
import ast
import gc
import os
import warnings
from collections import Counter
from functools import lru_cache
from inspect import CO_ASYNC_GENERATOR, CO_COROUTINE, CO_GENERATOR
from types import AsyncGeneratorType, CodeType, CoroutineType, FunctionType, GeneratorType
from typing import Iterator, List, Tuple

from . import project
from .forks import Message
from .trial import open_hits

Key = Tuple[str, int]
Plan = List[Tuple[FunctionType, CodeType]]
KIND = CO_GENERATOR | CO_COROUTINE | CO_ASYNC_GENERATOR
SUSPENDED = {GeneratorType: "gi", CoroutineType: "cr", AsyncGeneratorType: "ag"}


class Unswappable(Exception):
    """Only loading the file anew gives the mutant."""


def key_of(code: CodeType) -> Key:
    return code.co_name, code.co_firstlineno


def inner(code: CodeType) -> list[CodeType]:
    return [each for each in code.co_consts if isinstance(each, CodeType)]


def family(code: CodeType) -> Iterator[CodeType]:
    for each in inner(code):
        yield each
        yield from family(each)


def pairs(old: CodeType, new: CodeType | None) -> Iterator[tuple[CodeType, CodeType | None]]:
    """Each function in the old code, with the one that takes its place if that is certain."""
    for name in {each.co_name for each in inner(old)}:
        before = [each for each in inner(old) if each.co_name == name]
        after = [each for each in inner(new) if each.co_name == name] if new else []
        for at, each in enumerate(before):
            successor = after[at] if len(after) == len(before) else None
            yield each, successor
            yield from pairs(each, successor)


@lru_cache(maxsize=16)
def compiled(source: str | ast.AST, path: str, flags: int) -> CodeType:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return compile(source, path, "exec", flags, dont_inherit=True)


def with_closures(text: str, wanted: dict[Key, tuple[str, ...]]) -> ast.AST:
    """A function's closure is fixed, so its new code must name the same outer variables, if only in dead code."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        tree = ast.parse(text)
    for node in ast.walk(tree):
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            line = min(each.lineno for each in [node, *node.decorator_list])
            names = wanted.get((node.name, line))
            if names:
                node.body += ast.parse("\n" * node.end_lineno + f"if 0: {', '.join(names)}").body
    return tree


class Swapper:
    """Knows the functions of the project that exist once the tests are collected."""

    def __init__(self) -> None:
        self._loaded = project.loaded_files()
        self._functions: dict[str, dict[Key, list[FunctionType]]] = {}
        self._running: set[tuple[str, Key]] = set()
        self._plan: Plan = []
        gc.unfreeze()
        for each in gc.get_objects():
            kind = type(each)
            if kind is FunctionType and each.__code__.co_filename.startswith(project.ROOT):
                own = self._functions.setdefault(project.from_root(each.__code__.co_filename), {})
                own.setdefault(key_of(each.__code__), []).append(each)
            elif kind in SUSPENDED and getattr(each, f"{SUSPENDED[kind]}_frame") is not None:
                code = getattr(each, f"{SUSPENDED[kind]}_code")
                self._running.add((project.from_root(code.co_filename), key_of(code)))

    def prepare(self, swap: Message | None) -> bool:
        """Before the fork, in which all memory that compiling touches would be copied."""
        try:
            self._plan = self._make_plan(swap) if swap else []
        except (Unswappable, SyntaxError, ValueError):
            return False
        return True

    def apply(self, hits_file: str | None) -> None:
        hits = open_hits(hits_file) if hits_file else None
        for function, code in self._plan:
            function.__code__ = code
            if hits is not None:
                function.__globals__["_mutagate_hits"] = hits

    def _make_plan(self, swap: Message) -> Plan:
        file, is_exact = swap["file"], swap["isExact"]
        live = self._functions.get(file, {})
        names = (functions[0].__code__.co_filename for functions in live.values())
        path = next(names, os.path.join(project.ROOT, file))
        flags = __future__.annotations.compiler_flag if swap["postponesAnnotations"] else 0
        old, new = compiled(swap["before"], path, flags), compiled(swap["after"], path, flags)
        if file not in self._loaded:
            # A test that imports it will read it from the disk.
            return []
        lost = {
            key_of(after): before.co_freevars
            for before, after in pairs(old, new)
            if after and key_of(before) in live and after.co_freevars != before.co_freevars
        }
        if lost:
            new = compiled(with_closures(swap["after"], lost), path, flags)

        plan: Plan = []
        counts = Counter(map(key_of, family(old)))
        for before, after in pairs(old, new):
            functions = live.get(key_of(before), [])
            fits = after is not None and counts[key_of(before)] == 1 and can_swap(functions, before, after)
            if is_exact and ((functions and not fits) or (file, key_of(before)) in self._running):
                raise Unswappable
            plan += [(function, after) for function in functions if fits]
        if is_exact and not plan:
            raise Unswappable
        return plan


def can_swap(functions: list[FunctionType], before: CodeType, after: CodeType) -> bool:
    """A decorator may have compiled the function anew, or chosen its wrapper by the function's kind."""
    return (
        after.co_freevars == before.co_freevars
        and after.co_flags & KIND == before.co_flags & KIND
        and all(
            (code.co_names, code.co_varnames, code.co_freevars, code.co_flags & KIND)
            == (before.co_names, before.co_varnames, before.co_freevars, before.co_flags & KIND)
            and (len(code.co_consts), code.co_argcount) == (len(before.co_consts), before.co_argcount)
            for code in (function.__code__ for function in functions)
        )
    )
