"""An adapter for a reader with two bugs: it takes any kind but 0, and any length."""

import base64
import json
import sys
import zlib


def is_valid(data: bytes) -> bool:
    rest = data[4:]
    while rest:
        end = 3 + int.from_bytes(rest[1:3], "big")
        if rest[0] == 0 or rest[end : end + 4] != zlib.crc32(rest[:end]).to_bytes(4, "big"):
            return False
        rest = rest[end + 4 :]
    return data.startswith(b"PKT1")


for request in map(json.loads, sys.stdin.buffer):
    if "hello" in request:
        reply = {"hello": 1, "name": "reader", "supports": {"packets": ["check"]}}
    else:
        verdict = "valid" if is_valid(base64.b64decode(request["input"])) else "invalid"
        reply = {"id": request["id"], "verdict": verdict}
    print(json.dumps(reply), flush=True)
