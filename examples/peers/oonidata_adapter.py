"""Puts the measurement parser of OONI's oonidata package under test."""

import base64
import json
import sys
from importlib.metadata import version
from typing import Any

import orjson

# Only the data classes are imported: the package's other modules set up network clients.
from oonidata.dataformat import load_measurement  # type: ignore[import-untyped]

# oonidata refuses a record without these, which the spec leaves optional. They are filled in, or
# that one fault would pass for a correct rejection of every other.
DEMANDED: dict[str, object] = {"annotations": {}, "report_id": ""}


def forbid_network(event: str, _arguments: tuple[object, ...]) -> None:
    if event.startswith("socket."):
        raise SystemExit("oonidata must not reach the network")


def records(data: bytes) -> list[Any]:
    """One JSON document, or one a line, as oonidata reads its files."""
    try:
        return [orjson.loads(data)]
    except orjson.JSONDecodeError:
        return [orjson.loads(line) for line in data.splitlines()]


def answer(data: bytes) -> dict[str, str]:
    try:
        for record in records(data):
            load_measurement(DEMANDED | record if isinstance(record, dict) else record)
    # These are how orjson, the data classes and load_measurement's own guard refuse.
    except (ValueError, LookupError, AssertionError) as error:
        return {"verdict": "invalid", "message": str(error)[:200]}
    return {"verdict": "valid"}


def main() -> None:
    sys.addaudithook(forbid_network)
    hello = {"name": "oonidata", "version": version("oonidata"), "supports": {"ooni": ["check"]}}
    for request in map(json.loads, sys.stdin):
        if "hello" in request:
            reply = {"hello": 1, **hello}
        else:
            reply = {"id": request["id"], **answer(base64.b64decode(request["input"]))}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
