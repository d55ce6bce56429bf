"""The command line and the adapter protocol that the faulty implementations share."""

import argparse
import base64
import json
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any

# An op takes the input (the value, for `encode`) and the args. It gives a value or bytes.
Op = Callable[[Any, dict[str, Any]], Any]


class Invalid(Exception):
    """The input does not conform."""


class Unsupported(Exception):
    """The implementation does not handle this kind of input."""


class Faults:
    """The mistakes to make. It equals the name of each."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = frozenset(names)

    def __eq__(self, name: object) -> bool:
        return name in self.names

    def __hash__(self) -> int:
        return hash(self.names)


def chosen_fault(faults: Iterable[str]) -> Faults:
    """The mistakes that the command line asks for, if any."""
    names = list(faults)
    parser = argparse.ArgumentParser()
    parser.add_argument("--fault", choices=names, action="append", default=[])
    parser.add_argument("--list", action="store_true")
    arguments = parser.parse_args()
    if arguments.list:
        print("\n".join(names))
        sys.exit(0)
    return Faults(arguments.fault)


def serve(format_name: str, ops: Mapping[str, Op]) -> None:
    """Answers requests until standard input ends."""
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if "hello" in request:
            supports = {format_name: list(ops)}
            reply = {"hello": 1, "name": format_name, "version": "1", "supports": supports}
        else:
            reply = {"id": request["id"], **answer(ops[request["op"]], request)}
        print(json.dumps(reply), flush=True)


def answer(op: Op, request: dict[str, Any]) -> dict[str, Any]:
    """Runs one request."""
    args = request.get("args", {})
    try:
        if request["op"] == "encode":
            output = base64.b64encode(op(request["value"], args)).decode()
            return {"verdict": "valid", "output": output}
        return {"verdict": "valid", "value": op(base64.b64decode(request["input"]), args)}
    except Invalid as error:
        return {"verdict": "invalid", "message": str(error)}
    except Unsupported:
        return {"verdict": "unsupported"}
