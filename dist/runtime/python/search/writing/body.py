"""Writes a test's statements: its set-up, its call and its assertions."""

from __future__ import annotations

import re
from typing import Dict, List, NamedTuple

from ..finding.checks import Check, Test, is_rounded
from ..running.runs import HEAD, Subject
from ..values.evaluate import is_statement
from ..values.terms import MEMBER_USES, Ref, scalar
from .imports import Imports
from .spelling import Speller, is_operation, snake_case

#: Marks a line that is one level deeper than the body.
DEEPER = "\t"


class Style(NamedTuple):
    is_unittest: bool
    #: Whether the test itself is a coroutine.
    is_async: bool
    #: Whether the file writes `is True`.
    spells_booleans: bool
    #: The columns that the body has.
    room: int


class Body:
    def __init__(self, test: Test, style: Style, imports: Imports, quote: str) -> None:
        self._test = test
        self._style = style
        self._imports = imports
        self._speller = Speller(imports, quote)
        self.fixtures: List[str] = []

    def lines(self) -> List[str]:
        test, speller = self._test, self._speller
        subjects: Dict[Subject, str] = {}
        checked = [check.subject for check in test.checks]
        parts = []
        for index, part in enumerate(test.term.parts):
            text = speller.spell(part)
            is_receiver = index == 0 and test.term.kind in MEMBER_USES
            # Only the call itself belongs in a block that expects an error.
            stands_apart = is_receiver and ("raises" in checked or is_statement(test.term) or len(text) > 24)
            if index in checked or stands_apart or len(text) > self._style.room * 0.6:
                wish = snake_case(test.term.label.owner.name) if is_receiver else speller.name_for(part)
                text = subjects[index] = speller.assign(wish, text)
            parts.append(text)
        act = self._finished(speller.call(test.term, parts))
        blocks = [self._block_for(check) for check in test.checks if check.subject in ("raises", "warned")]
        if "printed" in checked:
            subjects["printed"] = self._printed(blocks)
        checks = [check for check in test.checks if check.subject not in ("raises", "warned")]
        if len(checks) == 1 and checks[0].subject == "result" and not blocks:
            is_plain = not checks[0].path and checks[0].expected.kind == "bool"
            if is_plain or not (is_operation(test.term) or act.startswith("await ")) or not checks[0].path:
                line = self._assertion(checks[0], act)
                if len(line) <= self._style.room or is_plain:
                    return [*speller.statements, line]
        if "result" in checked:
            is_made = test.term.kind == "call" and test.term.label.name[:1].isupper()
            subjects["result"] = speller.assign(speller.name_for(test.term) if is_made else "result", act)
            act = speller.statements.pop()
        elif test.term.kind == "get" and not test.finish:
            act = f"_ = {act}"
        acting = [f"with {', '.join(blocks)}:", DEEPER + act] if blocks else [act]
        assertions = [self._assertion(check, subjects[check.subject]) for check in checks]
        return [*speller.statements, *acting, *assertions]

    def _name(self, module: str, path: str) -> str:
        return self._imports.spell(Ref(module, path))

    def _finished(self, call: str) -> str:
        finish = self._test.finish
        if finish == "list":
            return f"list({call})"
        if finish == "head":
            return f"list({self._name('itertools', 'islice')}({call}, {HEAD}))"
        if finish == "async-list":
            call = f"[item async for item in {call}]"
            if self._style.is_async:
                return call
            self._speller.statements += ["async def collect():", f"{DEEPER}return {call}", ""]
            call = "collect()"
        if not finish:
            return call
        return f"await {call}" if self._style.is_async else f"{self._name('asyncio', 'run')}({call})"

    def _block_for(self, check: Check) -> str:
        kind = self._speller.spell(check.expected)
        pattern = self._speller.text(check.detail)
        if re.search(r"[\\.^$*+?{}\[\]|()]", check.detail):
            pattern = f"{self._name('re', 'escape')}({pattern})"
        if self._style.is_unittest:
            method = "assertWarns" if check.subject == "warned" else "assertRaises"
            return f"self.{method}Regex({kind}, {pattern})" if check.detail else f"self.{method}({kind})"
        function = self._name("pytest", "warns" if check.subject == "warned" else "raises")
        return f"{function}({kind}, match={pattern})" if check.detail else f"{function}({kind})"

    def _printed(self, blocks: List[str]) -> str:
        if not self._style.is_unittest:
            self.fixtures.append("capsys")
            return "capsys.readouterr().out"
        blocks.append(
            f"{self._name('contextlib', 'redirect_stdout')}({self._name('io', 'StringIO')}()) as output"
        )
        return "output.getvalue()"

    def _assertion(self, check: Check, subject: str) -> str:
        speller, is_unittest = self._speller, self._style.is_unittest
        expected, kind = speller.spell(check.expected), check.expected.kind
        if check.path[-1:] == (("type", None),):
            actual = speller.view(subject, check.path[:-1])
            return (
                f"self.assertIsInstance({actual}, {expected})"
                if is_unittest
                else f"assert isinstance({actual}, {expected})"
            )
        actual = speller.view(subject, check.path)
        is_loose = (
            is_operation(self._test.term)
            and check.subject == "result"
            and not actual.isidentifier()
            and not check.path
        )
        if (
            kind == "bool"
            and not check.detail
            and (is_loose or is_unittest or not self._style.spells_booleans)
        ):
            if is_unittest:
                return f"self.assert{expected}({actual})"
            return (
                f"assert {actual}"
                if check.expected.label
                else f"assert not ({actual})"
                if is_loose
                else f"assert not {actual}"
            )
        if check.detail == "in":
            return f"self.assertIn({expected}, {actual})" if is_unittest else f"assert {expected} in {actual}"
        if check.detail == "is not":
            return f"self.assertIsNotNone({actual})" if is_unittest else f"assert {actual} is not None"
        if is_rounded(check.expected):
            value = check.expected.label
            if is_unittest:
                return f"self.assertAlmostEqual({actual}, {round(value, 8)!r})"
            return f"assert {actual} == {self._name('pytest', 'approx')}({speller.spell(scalar(float(f'{value:.7g}')))})"
        if is_unittest:
            method = {"none": "assertIsNone", "bool": "assertIs", "name": "assertIs"}.get(kind, "assertEqual")
            return f"self.{method}({actual})" if kind == "none" else f"self.{method}({actual}, {expected})"
        is_comparison = is_loose and kind in ("bool", "none")
        actual = f"({actual})" if is_comparison else actual
        return f"assert {actual} {'is' if kind in ('none', 'bool', 'name') else '=='} {expected}"
