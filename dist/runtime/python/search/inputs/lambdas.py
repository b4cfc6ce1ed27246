"""Stands in for the functions that tests pass."""

from __future__ import annotations

import ast
import builtins
import functools
import inspect
import linecache
from types import CodeType
from typing import Any, List, Optional

from ..values.terms import Term

RESUMABLE = inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR


def lambda_for(code: CodeType) -> Term:
    """One that does nothing will do too: the original says what to expect of the call."""
    names = ", ".join(code.co_varnames[: code.co_argcount])
    return Term("lambda", f"lambda {names}".strip() + f": {_expression_of(code)}")


@functools.lru_cache(maxsize=None)
def _functions_in(file: str) -> List[Any]:
    tree = ast.parse("".join(linecache.getlines(file)))
    return [node for node in ast.walk(tree) if isinstance(node, (ast.Lambda, ast.FunctionDef))]


def _expression_of(code: CodeType) -> Optional[str]:
    """What the function returns, if that is all it does and it needs nothing around it."""
    if code.co_freevars or code.co_flags & RESUMABLE:
        return None
    names = code.co_varnames[: code.co_argcount]
    for node in _functions_in(code.co_filename):
        if node.lineno != code.co_firstlineno or tuple(each.arg for each in node.args.args) != names:
            continue
        body = node.body if isinstance(node, ast.Lambda) else node.body[0]
        body = body.value if isinstance(body, ast.Return) else body
        if not isinstance(body, ast.expr) or body.lineno != body.end_lineno or node.args.defaults:
            continue
        used = [each.id for each in ast.walk(body) if isinstance(each, ast.Name)]
        if all(name in names or hasattr(builtins, name) for name in used):
            line = linecache.getline(code.co_filename, body.lineno)
            return line.encode()[body.col_offset : body.end_col_offset].decode()
    return None
