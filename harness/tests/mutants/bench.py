"""Tries mutants in this process, each on only the cases that reach its change."""

import json
import signal
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from types import FrameType
from typing import Any

from program import Mutant, Program, answer

Line = tuple[str, int]
CRASH = json.dumps({"verdict": "crash"})


class Endless(BaseException):
    """No handler of an implementation catches this."""


@dataclass
class Case:
    id: str
    request: dict[str, Any]
    # As `conform export` writes it. A case from the fuzzer has none.
    expect: dict[str, Any] = field(default_factory=dict)
    # What the unchanged implementation replies, which lines it runs, and how long that takes.
    reply: str = ""
    lines: set[Line] = field(default_factory=set)
    seconds: float = 0


class Bench:
    def __init__(self, program: Program, cases: list[Case]) -> None:
        signal.signal(signal.SIGPROF, give_up)
        self.program = program
        self.at_start: set[Line] = set()
        self.trace(self.at_start)
        program.load()
        for case in cases:
            sys.settrace(None)
            # Loaded afresh, since a cache would hide the lines that a case needs.
            ops, start = program.load(), time.process_time()
            self.trace(case.lines)
            case.reply = ask(ops, case, 60)
            case.seconds = time.process_time() - start
        sys.settrace(None)
        self.cases = sorted(cases, key=lambda case: case.seconds)

    def trace(self, lines: set[Line]) -> None:
        def note(frame: FrameType, _event: str, _argument: object) -> Any:
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return note

        modules = self.program.trees
        sys.settrace(lambda frame, *_: note if frame.f_code.co_filename in modules else None)

    def start(self, mutant: Mutant) -> dict[str, Any] | None:
        """The mutant's ops, unless it fails before its hello."""
        try:
            return self.program.load(mutant)
        except Exception:  # noqa: BLE001 - a mutant may fail in any way
            return None

    def differences(self, mutant: Mutant, ops: dict[str, Any]) -> Iterator[tuple[Case, Any]]:
        """Each case to which the mutant gives another reply, with that reply."""
        lines = mutant.lines
        is_everywhere = not lines.isdisjoint(self.at_start)
        for case in list(self.cases):
            if is_everywhere or not lines.isdisjoint(case.lines):
                reply = ask(ops, case, 1 + 5 * case.seconds)
                if reply != case.reply:
                    yield case, json.loads(reply)

    def prefer(self, case: Case) -> None:
        """A case that has killed one mutant is likely to kill its neighbours."""
        self.cases = [case, *(other for other in self.cases if other is not case)]


def ask(ops: dict[str, Any], case: Case, seconds: float) -> str:
    request = case.request
    if "value" in request:
        request = request | {"value": json.loads(request["value"])}
    try:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        reply = answer(ops[request["op"]], request)
        signal.setitimer(signal.ITIMER_PROF, 0)
        return json.dumps(reply | {"message": None}, allow_nan=False)
    except (Exception, Endless):  # noqa: BLE001 - a mutant may fail in any way
        signal.setitimer(signal.ITIMER_PROF, 0)
        return CRASH


def give_up(*_: object) -> None:
    raise Endless
