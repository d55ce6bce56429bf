"""An evaluator of manifest conditions, with the adapter that lets conform test it.

conform run --format manifest --adapter 'python3 examples/adapters/conditions.py'
"""

import base64
import json
import math
import re
import sys
from collections.abc import Callable
from typing import Any

STACK_LIMIT = 256
NON_FINITE = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}


def is_true(value: float) -> bool:
    return value != 0 and not math.isnan(value)


OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b if b else a * math.copysign(math.inf, b),
    "<": lambda a, b: a < b,
    ">": lambda a, b: a > b,
    "=": lambda a, b: a == b,
    "&": lambda a, b: is_true(a) and is_true(b),
    "|": lambda a, b: is_true(a) or is_true(b),
}


def evaluate(expression: str, registers: list[int]) -> float:
    """Raises ValueError if the expression is faulty."""
    stack: list[float] = []
    for token in expression.split(","):
        if re.fullmatch("[0-9]+", token):
            stack.append(float(token))
        elif re.fullmatch("_[0-4]", token):
            stack.append(float(registers[int(token[1])]))
        elif token == "!" and stack:
            stack.append(float(not is_true(stack.pop())))
        elif token in OPERATORS and len(stack) >= 2:
            stack[-2:] = [float(OPERATORS[token](*stack[-2:]))]
        else:
            raise ValueError(f"cannot evaluate {token!r}")
        if len(stack) > STACK_LIMIT:
            raise ValueError("the stack overflows")
    return stack[-1]


def answer(request: dict[str, Any]) -> dict[str, Any]:
    # Any other exception ends the adapter, and conform reports the case as a crash.
    try:
        expression = base64.b64decode(request["input"]).decode()
        value = evaluate(expression, request["args"].get("registers", [0] * 5))
    except ValueError as error:
        return {"verdict": "invalid", "message": str(error)}
    return {"verdict": "valid", "value": NON_FINITE.get(str(value), value)}


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        if "hello" in request:
            reply = {"hello": 1, "name": "conditions.py", "supports": {"manifest": ["eval"]}}
        else:
            reply = {"id": request["id"], **answer(request)}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
