"""Says which TOML values are equal: each gets one spelling, with times cut to the millisecond."""

import contextlib
import json
import sys
from datetime import UTC, datetime, time
from typing import Any


def normal(node: Any) -> Any:
    match node:
        case {"type": str(kind), "value": str(text), **rest} if not rest:
            with contextlib.suppress(ValueError, OverflowError):
                if kind == "float":
                    text = repr(float(text) + 0.0)
                elif kind == "time-local":
                    text = time.fromisoformat(text).isoformat("milliseconds")
                elif kind in ("datetime", "datetime-local"):
                    at = datetime.fromisoformat(text.upper())
                    text = (at.astimezone(UTC) if at.tzinfo else at).isoformat("T", "milliseconds")
            return {"type": kind, "value": text}
        case dict():
            return {key: normal(child) for key, child in node.items()}
    return [normal(child) for child in node] if isinstance(node, list) else node


if __name__ == "__main__":
    for request in map(json.loads, sys.stdin.buffer):
        reply = {"id": request.get("id"), "verdict": "valid", "value": normal(request.get("value"))}
        hello = {"hello": 1, "supports": {"toml": ["normalize"]}}
        print(json.dumps(hello if "hello" in request else reply), flush=True)
