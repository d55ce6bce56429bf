"""The benchmark's peers that are written in Python: `peers.py NAME [ARGUMENT...]`."""

import json
import subprocess
import sys
from contextlib import suppress
from importlib import import_module


def oonidata(parser: str, path: str) -> None:
    """Gives each line to OONI's own library, which takes it parsed by the module `parser`."""
    # This is all that its `load_measurement` does, whose module also holds a client for S3.
    nettests = import_module("oonidata.models.nettests")
    models, base = nettests.NETTEST_MODELS, nettests.BaseMeasurement
    loads = import_module(parser).loads
    with open(path, "rb") as lines:
        for line in lines:
            # It raises on some real records.
            with suppress(Exception):
                record = loads(line)
                models.get(record["test_name"], base).from_dict(record)


def simdjson(path: str) -> None:
    """Parses each line, and builds no Python value from it."""
    parse = import_module("simdjson").Parser().parse
    with open(path, "rb", buffering=1 << 20) as lines:
        for line in lines:
            parse(line)


def adapter() -> None:
    """Gives every request the same answer."""
    for line in sys.stdin:
        request = json.loads(line)
        if "hello" in request:
            reply = {"hello": 1, "name": "trivial", "supports": {"manifest": ["eval"]}}
        else:
            reply = {"id": request["id"], "verdict": "valid", "value": 5}
        print(json.dumps(reply), flush=True)


def ping_pong(cases: int) -> None:
    """Asks that adapter one question at a time, and reads each answer."""
    command = [sys.executable, __file__, "adapter"]
    request = {"format": "manifest", "profile": "deployed", "op": "eval", "input": "NywyLC0="}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdin and child.stdout
        for number in range(cases):
            child.stdin.write(json.dumps({"id": number, **request}).encode() + b"\n")
            child.stdin.flush()
            assert json.loads(child.stdout.readline())["id"] == number


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["oonidata", parser, path]:
            oonidata(parser, path)
        case ["simdjson", path]:
            simdjson(path)
        case ["adapter"]:
            adapter()
        case ["ping-pong", cases]:
            ping_pong(int(cases))
        case _:
            sys.exit(__doc__)
