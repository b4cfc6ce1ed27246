"""The two places at which the process waits for requests, and forks for each: before and after collecting the tests."""

from __future__ import annotations

import atexit
import gc
import json
import mmap
import os
import signal
import sys
import threading
from contextlib import suppress
from os import _exit, pwrite
from typing import IO, Any, Callable, Dict, NoReturn

from . import project

Message = Dict[str, Any]
KEPT_OUTPUT = 16_000


def leave(code: int) -> NoReturn:
    """Ends as the interpreter would, but for the time that it takes to free every object."""
    with suppress(BaseException):
        threading._shutdown()
        atexit._run_exitfuncs()
        sys.stdout.flush()
        sys.stderr.flush()
    _exit(code)


def send(stream: IO[bytes], message: Message) -> None:
    stream.write(json.dumps(message).encode() + b"\n")
    stream.flush()


class Desk:
    """What a fork leaves for the process that waits for it. It outlives a crash."""

    def __init__(self, folder: str) -> None:
        self.log = os.open(os.path.join(folder, "log"), os.O_RDWR | os.O_CREAT | os.O_APPEND)
        self.result = os.open(os.path.join(folder, "result"), os.O_RDWR | os.O_CREAT)
        self.notes = memoryview(mmap.mmap(-1, 12)).cast("i")

    def clear(self) -> None:
        os.ftruncate(self.log, 0)
        os.ftruncate(self.result, 0)
        self.notes[0], self.notes[1], self.notes[2] = -1, 0, 0

    def note_test(self, index: int) -> None:
        self.notes[0] = index

    def note_write(self) -> None:
        self.notes[1] = 1

    def note_process(self) -> None:
        self.notes[2] = 1

    def report(self, result: Message) -> None:
        pwrite(self.result, json.dumps(result).encode(), 0)

    def wait_for(self, child: int) -> Message:
        _, status, usage = os.wait4(child, 0)
        with suppress(OSError):
            os.killpg(child, signal.SIGKILL)
        code = os.WEXITSTATUS(status) if os.WIFEXITED(status) else 128 + os.WTERMSIG(status)
        text = os.pread(self.result, os.fstat(self.result).st_size, 0)
        output = os.pread(self.log, KEPT_OUTPUT, max(0, os.fstat(self.log).st_size - KEPT_OUTPUT))
        return {
            "status": "passed" if code == 0 else "overran" if code == 128 + signal.SIGVTALRM else "failed",
            "exitCode": code,
            "cpuMs": 1000 * (usage.ru_utime + usage.ru_stime),
            "output": output.decode(errors="replace") if code else "",
            "lastTest": self.notes[0],
            "wrote": bool(self.notes[1]),
            "spawned": bool(self.notes[2]),
            **(json.loads(text) if text else {}),
        }


class Channel:
    """Requests come in lines, and each gets one line for a reply."""

    def __init__(self, requests: int, replies: int) -> None:
        self.incoming = open(requests, "rb")
        self.outgoing = open(replies, "wb")

    def receive(self) -> Message | None:
        line = self.incoming.readline()
        return json.loads(line) if line else None

    def close(self) -> None:
        self.incoming.close()
        self.outgoing.close()


def serve(channel: Channel, desk: Desk, answer: Callable[[Message], Message | None]) -> Message:
    """Returns only in a fork, with the request that it is for. `answer` may reply without one."""
    while True:
        request = channel.receive()
        if request is None:
            _exit(0)
        desk.clear()
        reply = answer(request)
        if reply is None:
            child = os.fork()
            if child == 0:
                channel.close()
                # The fork itself was noted as a process of the tests.
                desk.clear()
                os.setpgid(0, 0)
                signal.setitimer(signal.ITIMER_VIRTUAL, request.get("cpuMs", 0) / 1000)
                return request
            reply = desk.wait_for(child)
        send(channel.outgoing, reply)


class Warmed(Exception):
    """Leads the one fork that stays out of the loop that serves the others."""


class Start:
    """The process as it is before any of the project's code has run."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.desk = Desk(folder)
        self.request: Message = {}
        #: Set in the fork that collects the tests and then stays.
        self.upstream: Channel | None = None
        self._warm: tuple[int, Channel] | None = None

    def wait(self, prepare: Callable[[Message], None]) -> None:
        """Returns in each fork that is to collect the tests."""
        inbox = os.path.join(self.folder, "inbox")
        os.mkfifo(inbox)
        sys.stdout.flush()
        replies = os.dup(1)
        os.write(replies, b"\n" + json.dumps({"loaded": sorted(project.loaded_files())}).encode() + b"\n")
        channel = Channel(os.open(inbox, os.O_RDONLY), replies)
        os.unlink(inbox)
        os.dup2(self.desk.log, 1)
        os.dup2(self.desk.log, 2)
        # Else a fork's first full collection would copy every page.
        gc.freeze()
        try:
            self.request = serve(channel, self.desk, lambda request: prepare(request) or self._pass_on(request))
        except Warmed:
            channel.close()

    def _pass_on(self, request: Message) -> Message | None:
        if request["fork"] == "cold":
            return None
        child, channel = self._warm = self._warm or self._start_warm()
        with suppress(BrokenPipeError):
            send(channel.outgoing, request)
        reply = channel.receive()
        if reply is not None:
            return reply
        self._warm = None
        return {**self.desk.wait_for(child), "status": "unfit"}

    def _start_warm(self) -> tuple[int, Channel]:
        (their_in, our_out), (our_in, their_out) = os.pipe(), os.pipe()
        child = os.fork()
        for end in (their_in, their_out) if child else (our_in, our_out):
            os.close(end)
        if child:
            return child, Channel(our_in, our_out)
        self.upstream = Channel(their_in, their_out)
        raise Warmed
