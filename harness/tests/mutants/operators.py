"""The small changes that can be made to one node of a syntax tree. They know no format."""

import ast
import copy
import re
from collections.abc import Iterator
from typing import Any, TypeVar

Node = TypeVar("Node", bound=ast.AST)

COMPARISONS: dict[type, list[type]] = {
    ast.Lt: [ast.LtE, ast.Gt, ast.NotEq],
    ast.LtE: [ast.Lt, ast.GtE, ast.Eq],
    ast.Gt: [ast.GtE, ast.Lt, ast.NotEq],
    ast.GtE: [ast.Gt, ast.LtE, ast.Eq],
    ast.Eq: [ast.NotEq, ast.LtE, ast.GtE],
    ast.NotEq: [ast.Eq, ast.Lt, ast.Gt],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
}
ARITHMETIC: dict[type, type] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.Div: ast.FloorDiv,
    ast.FloorDiv: ast.Mod,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
    ast.LShift: ast.RShift,
    ast.RShift: ast.LShift,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.BitXor: ast.BitOr,
}
ORDERED = (ast.Sub, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow, ast.LShift, ast.RShift)
# Functions and methods that are easily taken for each other.
CONFUSED = {
    "all": "any",
    "any": "all",
    "min": "max",
    "max": "min",
    "fullmatch": "match",
    "match": "search",
    "search": "match",
    "rstrip": "strip",
    "lstrip": "strip",
    "strip": "rstrip",
    "startswith": "endswith",
    "endswith": "startswith",
    "rjust": "ljust",
    "partition": "rpartition",
}
QUANTIFIERS = {"+": ["*", ""], "*": ["+", "?"], "?": [""]}


def changes(node: ast.AST) -> Iterator[ast.AST]:
    """Each node that may stand in for this one. The node itself is left as it is."""
    match node:
        case ast.Constant(value):
            yield from map(ast.Constant, constants(value))
        case ast.Compare(ops=ops):
            for at, op in enumerate(ops):
                for other in COMPARISONS[type(op)]:
                    yield but(node, ops=[*ops[:at], other(), *ops[at + 1 :]])
        case ast.BoolOp(op, values):
            yield but(node, op=ast.And() if isinstance(op, ast.Or) else ast.Or())
            for rest in each_left_out(values):
                yield but(node, values=rest) if len(rest) > 1 else rest[0]
        case ast.BinOp(left, op, right):
            yield from (but(node, op=ARITHMETIC[type(op)]()), left, right)
            if isinstance(op, ORDERED):
                yield but(node, left=right, right=left)
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.IfExp(body=body, orelse=orelse):
            yield from (body, orelse)
        case ast.If():
            yield from (but(node, test=ast.Constant(value)) for value in (True, False))
        case ast.comprehension(ifs=ifs):
            yield from (but(node, ifs=rest) for rest in each_left_out(ifs))
        case ast.List(items, ast.Load()) | ast.Tuple(items, ast.Load()):
            yield from (but(node, elts=rest) for rest in each_left_out(items))
        case ast.Dict(keys, values):
            for names, rest in zip(each_left_out(keys), each_left_out(values), strict=True):
                yield but(node, keys=names, values=rest)
        case ast.Slice():
            yield from (but(node, **{part: None}) for part in ("lower", "upper", "step"))
        case ast.Call():
            yield from calls(node)
        case ast.Expr() | ast.Raise() | ast.AugAssign() | ast.Continue() | ast.Break():
            yield ast.Pass()
        case ast.Assign(targets) if not isinstance(targets[0], ast.Name | ast.Tuple):
            yield ast.Pass()


def calls(node: ast.Call) -> Iterator[ast.AST]:
    match node.func:
        case ast.Name(name) if name in CONFUSED:
            yield but(node, func=but(node.func, id=CONFUSED[name]))
        case ast.Attribute(attr=name) if name in CONFUSED:
            yield but(node, func=but(node.func, attr=CONFUSED[name]))
    match node:
        case ast.Call(ast.Attribute(owner, name)) if hasattr(str, name):
            yield owner
        case ast.Call(args=[only]) if not isinstance(only, ast.Starred):
            yield only
    yield from (but(node, keywords=rest) for rest in each_left_out(node.keywords))


def constants(value: Any) -> Iterator[Any]:
    if isinstance(value, bool):
        yield not value
    elif isinstance(value, int | float):
        yield from (value + 1, value - 1)
    elif isinstance(value, str):
        yield from texts(value)
    elif isinstance(value, bytes):
        yield from (text.encode("latin-1") for text in texts(value.decode("latin-1")))


def texts(text: str) -> Iterator[str]:
    if re.fullmatch(r"[\w-]+( [\w-]+)+", text):
        yield from map(" ".join, each_left_out(text.split()))
    elif len(text) > 1 and not any(map(str.isalnum, text)):
        yield from map("".join, each_left_out(list(text)))
    else:
        yield text + "X"
        yield from patterns(text)


def patterns(text: str) -> Iterator[str]:
    """Changes to the quantifiers and classes of what may be a regular expression."""
    for found in re.finditer(r"\\.|\(\?|\[[^]]+\]|\{[\d,]+\}|(?<=.)[+*?]", text):
        part = found[0]
        if part[0] == "[":
            members = re.findall(r"\\.|.-.|.", part[1:-1], re.DOTALL)
            others = [".", *(f"[{''.join(rest)}]" for rest in each_left_out(members) if rest)]
        elif part[0] == "{":
            others = [
                f"{part[: count.start()]}{int(count[0]) + step}{part[count.end() :]}"
                for count in re.finditer(r"\d+", part)
                for step in (1, -1)
            ]
        else:
            others = QUANTIFIERS.get(part, [])
        yield from (text[: found.start()] + other + text[found.end() :] for other in others)


def each_left_out(items: list[Any]) -> Iterator[list[Any]]:
    return (items[:at] + items[at + 1 :] for at in range(len(items)))


def but(node: Node, **fields: object) -> Node:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed
