"""An adapter for a Python library with `loads`: `python3 adapter.py tomllib`.

It also normalizes, so it can be the reference.
"""

import base64
import importlib
import json
import sys
from typing import Any

from decoder import tagged
from normalize import normal

NAME = sys.argv[1]
LIBRARY = importlib.import_module(NAME)


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if "hello" in request:
        supports = {"toml": ["decode", "normalize"]}
        return {"hello": 1, "name": NAME, "supports": supports, "profiles": {"toml": ["1.0.0"]}}
    if request["op"] == "normalize":
        return {"verdict": "valid", "value": normal(request["value"])}
    try:
        # TOML allows a byte-order mark, and leaves it to whoever reads the file.
        document = LIBRARY.loads(base64.b64decode(request["input"]).decode("utf-8-sig"))
    except ValueError as error:
        return {"verdict": "invalid", "message": str(error)}
    return {"verdict": "valid", "value": tagged(document)}


for request in map(json.loads, sys.stdin.buffer):
    print(json.dumps({"id": request.get("id"), **answer(request)}), flush=True)
