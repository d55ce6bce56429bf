"""Stands for your library in the guides: a first try at manifest conditions, with its bugs."""

import operator
from collections.abc import Callable

OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "&": lambda a, b: bool(a and b),
    "|": lambda a, b: bool(a or b),
}


def evaluate(expression: bytes, registers: tuple[int, ...] = (0,) * 5) -> float | None:
    """The value of an expression, or None if it is faulty."""
    stack: list[float] = []
    for token in expression.decode("ascii", "replace").split(","):
        if token.isdigit():
            stack.append(float(token))
        elif token in ("_0", "_1", "_2", "_3", "_4"):
            stack.append(registers[int(token[1])])
        elif token == "!" and stack:
            stack.append(float(not stack.pop()))
        elif token in OPERATORS and len(stack) >= 2:
            stack[-2:] = [float(OPERATORS[token](*stack[-2:]))]
        else:
            return None
    return stack[-1]
