"""A second implementation of study manifests, which can make one common mistake on demand."""

import math
import re
import sys
from collections.abc import Callable
from typing import Any

from adapter_loop import Invalid, chosen_fault, serve

FAULT = chosen_fault(
    [
        "swapped-operands",  # the first value popped goes on the left
        "integer-division",  # quotients are cut to whole numbers
        "bitwise-logic",  # & and | work on bits
        "nan-is-true",  # truth is `value != 0`
        "greater-by-negation",  # `>` is "not at most", which NaN makes true
        "tolerant-equality",  # `=` allows for rounding
        "first-character",  # `<=` runs as `<`, as in the original
        "unlimited-stack",  # depth is not checked
        "id-off-by-one",  # 65536 passes for an id
        "universal-newlines",  # the file is read in text mode, which hides CRLF
        "blank-lines-skipped",  # an empty prelude is lost
        "mark-kept",  # a byte-order mark stays in the version
    ]
)

# What JavaScript trims.
SPACE = "\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff" + "".join(
    map(chr, range(0x2000, 0x200B))
)
KEYWORDS = {
    "output_type": ("none", "local", "remote"),
    "system_type": ("grid", "grid-numeric", "other"),
    "telemetry": ("on", "off"),
    "challenge_mode": ("static", "random"),
}
CONDITIONS = ["new_challenge", "new_secret", "end"]
HEADER = {
    "sections": ["version", "session_id", "output_type"],
    "flat": ["version", "output_type", "session_id"],
}
SECTION = {
    "sections": [
        "id",
        "system_type",
        "telemetry",
        "challenge_mode",
        "prelude",
        "html",
        *CONDITIONS,
    ],
    "flat": ["telemetry", "challenge_mode", "html", *CONDITIONS],
}

# None is the value of a register that does not exist.
Operand = float | None


def decode(data: bytes, _args: dict[str, Any]) -> dict[str, Any]:
    """The manifest as JSON."""
    lines = split_lines(data)
    layout = "flat" if len(lines) == 9 else "sections"
    size = len(SECTION[layout])
    if len(lines) < 3 or (len(lines) - 3) % size:
        raise Invalid(f"{len(lines)} lines")
    starts = range(3, len(lines), size)
    sections = [read_fields(SECTION[layout], lines[at : at + size]) for at in starts]
    return {"layout": layout, **read_fields(HEADER[layout], lines[:3]), "sections": sections}


def check(data: bytes, args: dict[str, Any]) -> None:
    """Raises Invalid unless the manifest conforms."""
    decode(data, args)


def encode(value: dict[str, Any], args: dict[str, Any]) -> bytes:
    """The manifest's text, if that reads back as the same value."""
    condition = "T{timer}{strictness}{expression}\n"
    try:
        fields = [value[name] for name in HEADER[value["layout"]]]
        fields += [part[name] for part in value["sections"] for name in SECTION[value["layout"]]]
        text = "".join(condition.format(**f) if isinstance(f, dict) else f"{f}\n" for f in fields)
    except KeyError as error:
        raise Invalid(f"no {error}") from error
    if decode(text.encode(), args) != value:
        raise Invalid("the value cannot be written")
    return text.encode()


def evaluate(data: bytes, args: dict[str, Any]) -> float | str:
    """The value of a bare expression."""
    value = run(data.decode(errors="replace"), args.get("registers", [0] * 5))
    if value is None:
        return "undefined"
    names = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}
    return names.get(str(value), value)


def split_lines(data: bytes) -> list[str]:
    """The lines, without the mark at the start and the white space at the end."""
    try:
        text = data.decode("utf-8" if FAULT == "mark-kept" else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise Invalid("not UTF-8") from error
    if FAULT == "universal-newlines":
        text = re.sub("\r\n?", "\n", text)
    lines = text.rstrip(SPACE).split("\n")
    return [line for line in lines if line or FAULT != "blank-lines-skipped"]


def read_fields(names: list[str], lines: list[str]) -> dict[str, Any]:
    """One member for each line."""
    return {name: read_field(name, line) for name, line in zip(names, lines, strict=True)}


def read_field(name: str, line: str) -> object:
    """The value of one line."""
    if name in CONDITIONS:
        if parts := re.fullmatch("T0*([0-9]+)([SL])(.*)", line, re.DOTALL):
            run(parts[3], [0] * 5)
            timer = int(parts[1]) if len(parts[1]) <= 20 else parts[1]
            return {"timer": timer, "strictness": parts[2], "expression": parts[3]}
    elif name in KEYWORDS:
        if line in KEYWORDS[name]:
            return line
    elif name in ("prelude", "html"):
        if line or name == "prelude":
            return line
    elif digits := re.fullmatch("0*([0-9]{1,5})", line):
        ids = range(65537 if FAULT == "id-off-by-one" else 65536)
        if int(digits[1]) in ([1] if name == "version" else ids):
            return int(digits[1])
    raise Invalid(f"bad {name}")


def run(expression: str, registers: list[int]) -> Operand:
    """Evaluates an expression, and so checks it."""
    stack: list[Operand] = []
    for token in expression.split(","):
        operator = token[:1] if FAULT == "first-character" else token
        if re.fullmatch("[0-9]+", token):
            stack.append(float(token))
        elif re.fullmatch("_[0-9]", token):
            stack.append(float(registers[int(token[1])]) if token < "_5" else None)
        elif operator == "!" and stack:
            stack.append(float(not truth(stack.pop())))
        elif operator in OPERATORS and len(stack) >= 2:
            right, left = stack.pop(), stack.pop()
            if FAULT == "swapped-operands":
                left, right = right, left
            stack.append(float(OPERATORS[operator](left, right)))
        else:
            raise Invalid(f"bad token {token!r}")
        if len(stack) > 256 and FAULT != "unlimited-stack":
            raise Invalid("the stack is full")
    return stack[-1]


def number(value: Operand) -> float:
    """The value in arithmetic."""
    return math.nan if value is None else value


def truth(value: Operand) -> bool:
    """The value in logic."""
    return bool(value) and (FAULT == "nan-is-true" or not math.isnan(number(value)))


def bits(value: Operand) -> int:
    """What `&` and `|` combine, which should be one bit."""
    if FAULT == "bitwise-logic" and math.isfinite(number(value)):
        return int(number(value)) % 2**32
    return truth(value)


def divide(left: float, right: float) -> float:
    """IEEE 754 division, which Python's operator is not."""
    if right == 0:
        return left * math.copysign(math.inf, right)
    return left // right if FAULT == "integer-division" else left / right


def greater(left: float, right: float) -> bool:
    """The `>` operator."""
    return not left <= right if FAULT == "greater-by-negation" else left > right


def equal(left: Operand, right: Operand) -> bool:
    """The `=` operator, under which one missing register equals another."""
    if FAULT == "tolerant-equality" and abs(number(left) - number(right)) < sys.float_info.epsilon:
        return True
    return left == right


OPERATORS: dict[str, Callable[[Operand, Operand], float]] = {
    "+": lambda a, b: number(a) + number(b),
    "-": lambda a, b: number(a) - number(b),
    "*": lambda a, b: number(a) * number(b),
    "/": lambda a, b: divide(number(a), number(b)),
    "<": lambda a, b: number(a) < number(b),
    ">": lambda a, b: greater(number(a), number(b)),
    "=": equal,
    "&": lambda a, b: bits(a) & bits(b),
    "|": lambda a, b: bits(a) | bits(b),
}

if __name__ == "__main__":
    serve("manifest", {"check": check, "decode": decode, "encode": encode, "eval": evaluate})
