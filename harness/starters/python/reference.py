"""The reference of my-format. Replace `read` and `write` with what your spec says."""

from __future__ import annotations

import base64
import json
import sys
from typing import Any

Json = dict[str, Any]


def read(data: bytes) -> tuple[Json, list[Json]]:
    """The value of a file, and a finding for each rule that it breaks."""
    try:
        text = data.decode()
    except UnicodeDecodeError as error:
        return {}, [{"rule": "encoding", "message": "this is not UTF-8", "offset": error.start}]
    value: Json = {}
    findings = []
    for number, line in enumerate(text.split("\n"), 1):
        key, separator, rest = line.partition("=")
        if line and not separator:
            findings.append({"rule": "separator", "message": "the line has no `=`", "line": number})
        elif line and key in value:
            findings.append({"rule": "repeated-key", "message": "it is set twice", "line": number})
        elif line:
            value[key] = rest
    return value, findings


def write(value: Any) -> bytes | None:
    """The file for a value, or None if no file has that value."""
    if not isinstance(value, dict):
        return None
    data = "".join(f"{key}={text}\n" for key, text in value.items()).encode()
    return data if read(data) == (value, []) else None


def answer(request: Json) -> Json:
    if "hello" in request:
        return {"hello": 1, "supports": {"my-format": ["check", "decode", "encode"]}}
    if request["op"] == "encode":
        data = write(request["value"])
        if data is None:
            return {"verdict": "invalid", "message": "no file has this value"}
        return {"verdict": "valid", "output": base64.b64encode(data).decode()}
    value, findings = read(base64.b64decode(request["input"]))
    return {"verdict": "invalid" if findings else "valid", "findings": findings, "value": value}


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        request = json.loads(line)
        print(json.dumps({"id": request.get("id"), **answer(request)}), flush=True)
