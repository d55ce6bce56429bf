"""A decoder as toml-test asks for one: TOML on standard input, tagged JSON on standard output."""

import json
import sys
import tomllib
from datetime import date, datetime, time
from typing import Any


def tagged(node: Any) -> Any:
    match node:
        case dict():
            return {key: tagged(child) for key, child in node.items()}
        case list():
            return [tagged(child) for child in node]
        case bool():
            kind, text = "bool", str(node).lower()
        case datetime():
            kind, text = "datetime" if node.tzinfo else "datetime-local", node.isoformat()
        case date() | time():
            kind, text = f"{'date' if isinstance(node, date) else 'time'}-local", node.isoformat()
        case _:
            kind, text = {int: "integer", float: "float", str: "string"}[type(node)], str(node)
    return {"type": kind, "value": text}


if __name__ == "__main__":
    try:
        print(json.dumps(tagged(tomllib.load(sys.stdin.buffer))))
    except ValueError as error:
        sys.exit(str(error))
