"""What the measurement asks of conform: its cases, and its own judgement of a mutant."""

import base64
import functools
import json
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

from bench import Case
from program import Mutant, Program

VECTORS = Path(__file__).resolve().parents[3] / "vectors"
ABSENT = object()


class Judge:
    def __init__(self, conform: str, format_name: str, program: Program, scratch: Path) -> None:
        self.conform, self.format, self.program = conform, format_name, program
        self.scratch = scratch
        # Read from the repository, so that a new vector needs no build.
        self.run = ("run", str(VECTORS / format_name))

    def vectors(self) -> list[Case]:
        """The cases that `conform run` sends to the implementation, with what it demands."""
        sent = {identity(request) for request in self.record(*self.run)}
        folder = self.scratch / "vectors"
        export = [self.conform, "export", str(folder), str(VECTORS / self.format)]
        subprocess.run(export, check=True, capture_output=True)
        cases = []
        for entry in json.loads((folder / "index.json").read_text())["cases"]:
            data = (folder / entry["input"]).read_bytes()
            request = {name: entry[name] for name in ("format", "profile", "op", "args")}
            if entry["op"] == "encode":
                request["value"] = json.dumps(json.loads(data))
            else:
                request["input"] = base64.b64encode(data).decode()
            if identity(request) in sent:
                cases.append(Case(entry["id"], request, entry["expect"]))
        return cases

    def fuzz_cases(self, plan: list[str]) -> list[Case]:
        return [Case(str(request["id"]), request) for request in self.record("fuzz", *plan)]

    def record(self, *command: str) -> list[dict[str, Any]]:
        """The requests of a command, which the unchanged implementation must pass."""
        log = self.scratch / "requests"
        log.write_text("")
        script = f"tee -a {shlex.quote(str(log))} | {self.adapter(None)}"
        if self.fails(shlex.join(["sh", "-c", script]), command):
            sys.exit(f"{self.format}: the unchanged implementation fails `conform {command[0]}`")
        requests = [json.loads(line) for line in log.read_bytes().splitlines()]
        for request in requests:
            if "value" in request:
                request["value"] = json.dumps(request["value"])
        return [request for request in requests if "op" in request]

    def kills(self, mutant: Mutant, *command: str) -> bool:
        return self.fails(self.adapter(mutant), (*command, "--fail-fast"))

    def adapter(self, mutant: Mutant | None) -> str:
        return shlex.join([sys.executable, "-B", str(self.program.write(self.scratch, mutant))])

    def fails(self, adapter: str, command: tuple[str, ...]) -> bool:
        flags = ["--format", self.format, "--adapter", adapter, "--jobs", "1"]
        line = [self.conform, *command, *flags]
        done = subprocess.run(line, cwd=self.scratch, capture_output=True, text=True, check=False)
        if done.returncode not in (0, 1):
            sys.exit(f"conform {shlex.join(command)}: {done.stderr}")
        return done.returncode == 1

    def is_wrong(self, case: Case, reply: dict[str, Any]) -> bool:
        """Judges as `conform run` does, without starting a process for each mutant."""
        verdict, expect = str(reply["verdict"]), case.expect
        if verdict in ("crash", "unsupported"):
            return verdict == "crash"
        if expect["verdict"] not in (verdict, "either"):
            return True
        if verdict == "invalid":
            return False
        if case.request["op"] == "encode":
            model = self.refer(case, "encode", value=json.loads(case.request["value"]))
            expected = self.refer(case, "decode", input=model.get("output", ""))
            actual = self.refer(case, "decode", input=reply["output"])
            return "value" in expected and actual != expected
        parts = expect.get("at", {}) | ({"": expect["value"]} if "value" in expect else {})
        return not all(same(part, at(reply["value"], where)) for where, part in parts.items())

    @functools.cached_property
    def reference(self) -> Any:
        pipe = subprocess.PIPE
        return subprocess.Popen([self.conform, "serve"], stdin=pipe, stdout=pipe, text=True)

    def refer(self, case: Case, op: str, **data: object) -> Any:
        request = {"id": 0, "format": self.format, "profile": case.request["profile"], "op": op}
        print(json.dumps(request | data), file=self.reference.stdin, flush=True)
        return json.loads(self.reference.stdout.readline())


def identity(request: dict[str, Any]) -> str:
    parts = [request.get(name) for name in ("profile", "op", "args", "input", "value")]
    return json.dumps(parts, sort_keys=True)


def at(value: Any, pointer: str) -> Any:
    for step in pointer.split("/")[1:]:
        if isinstance(value, list):
            value = {str(index): item for index, item in enumerate(value)}
        if not isinstance(value, dict):
            return ABSENT
        value = value.get(step.replace("~1", "/").replace("~0", "~"), ABSENT)
    return value


def same(one: Any, other: Any) -> bool:
    """Equality of JSON values, in which numbers are doubles and `true` is not 1."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(one[name], other[name]) for name in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    if {type(one), type(other)} <= {int, float}:
        return float(str(one)) == float(str(other))
    return type(one) is type(other) and one == other
